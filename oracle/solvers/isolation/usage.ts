import { readdirSync, readFileSync } from "node:fs";

export interface Usage {
  readonly processorMs: number;
  readonly megabytes: number;
}

const TICK_MS = 10;

/** The fields of a Linux `stat` file that follow the program's name; null if there is no such file. */
function statFields(entry: string): number[] | null {
  try {
    return readFileSync(`/proc/${entry}/stat`, "latin1")
      .replace(/^.*\) /s, "")
      .split(" ")
      .map(Number);
  } catch {
    return null;
  }
}

/** Milliseconds of processor time that this thread has had. Where the system does not tell, those on the clock. */
export function threadTime(): number {
  const fields = statFields("thread-self");
  return fields === null ? performance.now() : (fields[11] + fields[12]) * TICK_MS;
}

/** What the processes of a group use together. Zero where the system does not tell. */
export function groupUsage(group: number): Usage {
  let processorMs = 0;
  let megabytes = 0;
  for (const entry of process.platform === "linux" ? readdirSync("/proc") : []) {
    const fields = /^\d+$/.test(entry) ? statFields(entry) : null;
    if (fields?.[2] !== group) continue;
    processorMs += (fields[11] + fields[12] + fields[13] + fields[14]) * TICK_MS;
    // In pages of 4 KB. Larger pages make this too low, which accuses nobody.
    megabytes += fields[21] / 256;
  }
  return { processorMs, megabytes };
}
