/** What a campaign needs to know of the work that it spreads over workers and shards. */
import type { Pulse } from "./pulse.js";
import type { Finding, Tally } from "./tally.js";

/** Lives in a worker. A job's module exports `openJob`. */
export interface Job {
  /** Plain JSON about a user's module, which is loaded nowhere but in a worker. */
  readonly description?: unknown;
  /** Examines the problems with these numbers in order, and may leave out the last ones once `expired` says so. */
  examine(numbers: readonly number[], expired: () => boolean, deadline: number): Promise<Examined>;
  /** The finding's detail for a problem as small as can be had. `expired` turns true at `deadline`, by `Date.now()`. */
  shrink?(kind: string, finding: Finding, expired: () => boolean, deadline: number): Promise<unknown>;
  close?(): Promise<void>;
}

export interface Examined {
  readonly tally: Tally;
  readonly examined: number;
}

export type OpenJob = (settings: never, payload: never, pulse: Pulse) => Promise<Job>;

/** Shard `index` of `count`, from 1, takes every problem k with k mod count = index − 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Everything that decides a campaign's result, as plain JSON. Shards of one campaign differ in `shard` alone. */
export interface Plan<Settings = unknown> {
  readonly job: string;
  readonly settings: Settings;
  readonly seed: number;
  /** Problems `from` to `from + runs − 1`, over all shards; without end if `runs` is null. */
  readonly from: number;
  readonly runs: number | null;
  readonly seconds: number | null;
  readonly shard: Shard;
}

/** A shard's problems have positions 0, 1, …. This is the number of the problem at one of them. */
export function numberAt({ from, shard }: Plan, position: number): number {
  return from + position * shard.count + shard.index - 1;
}

export function positionsIn({ runs, shard }: Plan): number {
  return runs === null ? Number.POSITIVE_INFINITY : Math.max(0, Math.ceil((runs - shard.index + 1) / shard.count));
}
