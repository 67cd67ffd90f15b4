import { writeSync } from "node:fs";
import { InputError } from "../../problem/input-error.js";

const PAUSE = new Int32Array(new SharedArrayBuffer(4));

const CAUSES: Readonly<Record<string, string>> = { EPIPE: "the pipe was closed", ENOSPC: "the disk is full" };

/** Writes a line to standard output before it returns, so that a long run learns of a closed pipe at once. */
export function print(text: string): void {
  let rest = Buffer.from(`${text}\n`);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(1, rest));
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      if (code !== "EAGAIN") throw new InputError(`cannot write to standard output: ${CAUSES[code] ?? message}`);
      Atomics.wait(PAUSE, 0, 0, 1);
    }
  }
}

/** A line that is no part of the result, on standard error. */
export function tell(text: string): void {
  process.stderr.write(`${text}\n`);
}
