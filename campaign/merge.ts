import { digest } from "../problem/digest.js";
import { InputError } from "../problem/input-error.js";
import { positionsIn } from "./job.js";
import { sizeOf } from "./ranges.js";
import type { Result } from "./result.js";
import { addTally, emptyTally } from "./tally.js";

export interface ShardFile {
  readonly file: string;
  readonly result: Result;
}

const MISSING_SHOWN = 20;

/** The whole campaign. Refuses anything but each of its shards, once and finished. */
export function mergeShards(shards: readonly ShardFile[]): Result {
  const [first] = shards;
  const { count } = first.result.plan.shard;
  const files = new Map<number, string>();
  for (const { file, result } of shards) {
    const { index } = result.plan.shard;
    const differs = difference(first.result, result);
    if (differs !== null) throw new InputError(`mismatched shard: ${differs} in ${first.file}`, { file });
    if (files.has(index))
      throw new InputError(`shard ${index}/${count} is repeated: ${files.get(index)} holds it too`, { file });
    const done = sizeOf(result.covered);
    const isShort = result.plan.seconds === null && result.state === "complete" && done !== positionsIn(result.plan);
    if (result.state === "running" || isShort) {
      throw new InputError(
        `shard ${index}/${count} is cut off after ${done} problems. Run its command again to finish it`,
        { file },
      );
    }
    files.set(index, file);
  }
  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < MISSING_SHOWN; index++) {
    if (!files.has(index)) missing.push(`${index}/${count}`);
  }
  if (missing.length > 0) {
    const more = count - files.size - missing.length;
    throw new InputError(
      `missing shard${missing.length > 1 ? "s" : ""} ${missing.join(", ")}${more > 0 ? ` and ${more} more` : ""}`,
    );
  }

  const results = shards.map(({ result }) => result);
  const tally = emptyTally();
  for (const result of results) addTally(tally, result.tally);
  const outOfMemory = results.flatMap((result) => result.outOfMemory ?? []).sort((a, b) => a - b);
  const done = results.reduce((sum, result) => sum + sizeOf(result.covered), 0);
  return {
    gomory: first.result.gomory,
    code: first.result.code,
    ...(outOfMemory.length > 0 && { outOfMemory }),
    plan: { ...first.result.plan, shard: { index: 1, count: 1 } },
    state: results.some(({ state }) => state === "halted") ? "halted" : "complete",
    // Shards that a time limit ended stop at different places, so together they cover no unbroken range.
    covered: done === first.result.plan.runs ? [[0, done]] : [],
    seconds: results.reduce((sum, { seconds }) => sum + seconds, 0),
    tally,
  };
}

function difference(expected: Result, found: Result): string | null {
  const facts = ({ gomory, code, plan: { job, settings, shard, ...limits } }: Result): Record<string, unknown> => ({
    command: job,
    version: gomory,
    "build of gomory": code?.slice(0, 12),
    "number of shards": shard.count,
    ...limits,
    ...(settings as object),
  });
  const [ours, theirs] = [facts(expected), facts(found)];
  const name = Object.keys({ ...ours, ...theirs }).find(
    (key) => digest(ours[key] ?? null) !== digest(theirs[key] ?? null),
  );
  const show = (value: unknown): string => JSON.stringify(value ?? null).slice(0, 200);
  return name === undefined ? null : `its ${name} is ${show(theirs[name])}, but ${show(ours[name])}`;
}
