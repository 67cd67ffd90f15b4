/**
 * What the pool loads. It tries `require` first, and Node aborts the whole process if a thread is ended while it is
 * requiring an ES module. So this file is CommonJS, and imports the worker.
 */
export = async ({ module, task }: { module: string; task: unknown }): Promise<unknown> =>
  (await import(module)).runTask(task);
