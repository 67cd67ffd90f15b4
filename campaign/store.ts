/** Shard files in a campaign's folder. The name holds a digest of the plan and of our code, so none overwrites another. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../problem/digest.js";
import { readText } from "../problem/files/read.js";
import { writeFileAtomic } from "../problem/files/write.js";
import { parseStored } from "../problem/json/stored.js";
import { packageDigest } from "./code.js";
import type { Plan } from "./job.js";
import { type Result, SHARD_FORMAT, storedSchema, toStored, VERSION } from "./result.js";

export const SHARD_FILE = /^[a-z-]+-[0-9a-f]{8}-seed-(-?\d+)-shard-\d+-of-\d+\.json$/;

export function shardPath(folder: string, plan: Plan): string {
  const { job, seed, shard, ...rest } = plan;
  const settings = digest({ ...rest, VERSION, code: packageDigest() }).slice(0, 8);
  return join(folder, `${job}-${settings}-seed-${seed}-shard-${shard.index}-of-${shard.count}.json`);
}

export function saveResult(folder: string, result: Result): void {
  writeFileAtomic(shardPath(folder, result.plan), `${JSON.stringify(toStored(result))}\n`);
}

export async function readResult(file: string): Promise<Result> {
  return parseStored(await readText(file), { file, ...SHARD_FORMAT, schema: storedSchema() }).result;
}

/** What the folder holds of this plan. With `anySeed`, an unfinished one that differs only in its seed will do. */
export async function findSaved<S>(folder: string, plan: Plan<S>, anySeed: boolean): Promise<Result<S> | null> {
  for (const name of readdirSync(folder).sort()) {
    const seed = SHARD_FILE.exec(name)?.[1];
    if (seed === undefined) continue;
    const path = join(folder, name);
    if (path !== shardPath(folder, anySeed ? { ...plan, seed: Number(seed) } : plan)) continue;
    const saved = (await readResult(path)) as Result<S>;
    if (!anySeed || saved.state === "running") return saved;
  }
  return null;
}
