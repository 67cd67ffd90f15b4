import { createContext, Script } from "node:vm";
import { errorCode } from "../../problem/files/io-error.js";

const context = createContext({ work: null });
const call = new Script("work()");

/**
 * Runs synchronous work, JavaScript or WebAssembly, that no timer or signal handler could stop. V8 ends it wherever it
 * is, even within one long multiplication. Its `finally` blocks do not run, so what it was changing must be thrown away.
 */
export function runWithin<T>(
  work: () => T,
  { milliseconds, breakOnSigint }: { readonly milliseconds?: number; readonly breakOnSigint?: boolean },
): T | "timed out" | "interrupted" {
  const timeout = milliseconds === undefined ? undefined : Math.min(Math.ceil(milliseconds), 2 ** 31 - 1);
  context.work = work;
  try {
    return call.runInContext(context, { timeout, breakOnSigint, displayErrors: false });
  } catch (error) {
    if (errorCode(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT") return "timed out";
    if (errorCode(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return "interrupted";
    throw error;
  } finally {
    context.work = null;
  }
}
