/**
 * What the pool loads. It tries `require` first, and Node aborts the whole process if a thread is ended while it is
 * requiring an ES module. So this file is CommonJS, and imports the worker.
 */
import type { Task, TaskResult } from "./worker.js" with { "resolution-mode": "import" };

export = async (task: Task): Promise<TaskResult> => (await import("./worker.js")).runTask(task);
