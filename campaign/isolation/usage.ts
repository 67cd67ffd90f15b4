import { readdirSync, readFileSync } from "node:fs";

export interface Usage {
  readonly processorMs: number;
  readonly megabytes: number;
  /** One of them is running, or waiting for a processor or the disk. */
  readonly runnable: boolean;
}

const TICK_MS = 10;

function milliseconds(ticks: readonly string[]): number {
  return ticks.reduce((sum, count) => sum + Number(count), 0) * TICK_MS;
}

/** The fields of a Linux `stat` file that follow the program's name; null if there is no such file. */
function statFields(entry: string): string[] | null {
  try {
    return readFileSync(`/proc/${entry}/stat`, "latin1")
      .replace(/^.*\) /s, "")
      .split(" ");
  } catch {
    return null;
  }
}

/** Milliseconds of processor time that this thread has had. Where the system does not tell, those on the clock. */
export function threadTime(): number {
  const fields = statFields("thread-self");
  return fields === null ? performance.now() : milliseconds(fields.slice(11, 13));
}

/** What the processes of a group use together. Zero where the system does not tell. */
export function groupUsage(group: number): Usage {
  let processorMs = 0;
  let megabytes = 0;
  let runnable = false;
  for (const entry of process.platform === "linux" ? readdirSync("/proc") : []) {
    const fields = /^\d+$/.test(entry) ? statFields(entry) : null;
    if (fields?.[2] !== `${group}`) continue;
    processorMs += milliseconds(fields.slice(11, 15));
    runnable ||= "RD".includes(fields[0]);
    // In pages of 4 KB. Larger pages make this too low, which accuses nobody.
    megabytes += Number(fields[21]) / 256;
  }
  return { processorMs, megabytes, runnable };
}
