import { createContext, Script } from "node:vm";

const context = createContext({ work: null });
const call = new Script("work()");

/**
 * Runs synchronous work, JavaScript or WebAssembly, and says whether it ended in time. If not, V8 stops it wherever it
 * is, as it would to end a thread, and whatever it was changing must be thrown away.
 */
export function endsWithin(milliseconds: number, work: () => void): boolean {
  context.work = work;
  try {
    call.runInContext(context, { timeout: Math.min(Math.ceil(milliseconds), 2 ** 31 - 1), displayErrors: false });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException | null)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  } finally {
    context.work = null;
  }
}
