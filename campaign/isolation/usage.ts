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

function readOrNull(path: string): string | null {
  try {
    return readFileSync(path, "latin1");
  } catch {
    return null;
  }
}

/** The fields of a Linux `stat` file that follow the program's name; null if there is no such file. */
function statFields(entry: string): string[] | null {
  const text = readOrNull(`/proc/${entry}/stat`);
  return text === null ? null : text.replace(/^.*\) /s, "").split(" ");
}

/** Milliseconds of processor time that this thread has had. Where the system does not tell, those on the clock. */
export function threadTime(): number {
  const fields = statFields("thread-self");
  return fields === null ? performance.now() : milliseconds(fields.slice(11, 13));
}

/** Those that may have started after the leader. Their ids are higher, unless the ids have wrapped round since. */
function processesSince(leader: number): string[] {
  const ids = readdirSync("/proc").filter((entry) => /^\d+$/.test(entry));
  const latest = Number(readOrNull("/proc/loadavg")?.split(" ")[4]);
  return latest >= leader ? ids.filter((id) => Number(id) >= leader) : ids;
}

/** What the processes of a group use together. Zero where the system does not tell. */
export function groupUsage(group: number): Usage {
  let processorMs = 0;
  let megabytes = 0;
  let runnable = false;
  for (const entry of process.platform === "linux" ? processesSince(group) : []) {
    const fields = statFields(entry);
    if (fields?.[2] !== `${group}`) continue;
    processorMs += milliseconds(fields.slice(11, 15));
    runnable ||= "RD".includes(fields[0]);
    // In pages of 4 KB. Larger pages make this too low, which accuses nobody.
    megabytes += Number(fields[21]) / 256;
  }
  return { processorMs, megabytes, runnable };
}
