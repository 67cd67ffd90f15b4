import { writeSync } from "node:fs";
import { InputError } from "../input-error.js";

const PAUSE = new Int32Array(new SharedArrayBuffer(4));

const CAUSES: Readonly<Record<string, string>> = { EPIPE: "the pipe was closed", ENOSPC: "the disk is full" };

export function writeAtOnce(stream: "output" | "error", data: string | Uint8Array): void {
  let rest = Buffer.from(data);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(stream === "output" ? 1 : 2, rest));
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      if (code !== "EAGAIN") throw new InputError(`cannot write to standard ${stream}: ${CAUSES[code] ?? message}`);
      Atomics.wait(PAUSE, 0, 0, 1);
    }
  }
}
