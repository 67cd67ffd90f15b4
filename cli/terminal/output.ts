import { writeAtOnce } from "../../problem/files/streams.js";

/** Writes a line to standard output before it returns, so that a long run learns of a closed pipe at once. */
export function print(text: string): void {
  writeAtOnce("output", `${text}\n`);
}

/** A line that is no part of the result, on standard error. */
export function tell(text: string): void {
  process.stderr.write(`${text}\n`);
}
