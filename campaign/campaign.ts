/** Runs one shard of a job on several workers. Problems go out in blocks, and a block counts once, when it comes back. */
import { moduleError } from "../problem/files/io-error.js";
import { type Examined, numberAt, type Plan, positionsIn } from "./job.js";
import { Lane, type LaneLimits, type Loss } from "./lane.js";
import { LOADING } from "./pulse.js";
import { firstGap, type Range, sizeOf, withRange } from "./ranges.js";
import { freshResult, type Result } from "./result.js";
import { addTally, type Tally } from "./tally.js";

export interface CampaignOptions<Settings> extends LaneLimits {
  /** The built file that exports the job's `openJob`. */
  readonly module: string;
  /** The user's file that the job loads, if there is one. */
  readonly ownModule?: string;
  readonly payload?: unknown;
  readonly workers: number;
  /** Saved progress to go on from. */
  readonly resume?: Result<Settings> | null;
  /** Ends the campaign at once, with what it has. */
  readonly signal?: AbortSignal;
  /** Called with the result so far, whenever it has grown. */
  readonly onProgress?: (result: Result<Settings>) => void;
  /** Tallies a problem that stalled a worker, filled its heap or killed two, and says whether the campaign goes on without it. */
  readonly onLoss: (loss: Loss, problem: number, tally: Tally) => "halt" | "go on";
  /** For a job whose problems are long, and need not all be done: they go out one at a time, and each is put to this. */
  readonly steer?: (tally: Tally, problem: number) => Course;
  /** Under a time limit, the share of it that is left for shrinking. If it is absent, shrinking comes on top. */
  readonly shrinkingShare?: number;
}

/** The milliseconds that a problem may take; or that it is not needed; or that none is any more. */
export type Course = number | "skip" | "end";

const BLOCK_MS = 300;
const LARGEST_BLOCK = 20_000;
/** A block that is under way at the time limit may finish, so that the problems covered have no gaps. */
const GRACE_MS = 1500;
/** Of a limit on the whole run, for the process to start and to report. */
const ENDS_MS = 1500;
const SHRINKING_MS = 60_000;

export async function runCampaign<S>(plan: Plan<S>, options: CampaignOptions<S>): Promise<Result<S>> {
  const { module, payload, signal, shrinkingShare } = options;
  const result = options.resume ?? freshResult(plan);
  const started = Date.now() - result.seconds * 1000;
  const limit = plan.seconds === null ? Number.POSITIVE_INFINITY : plan.seconds * 1000;
  const workers = Math.max(1, Math.min(options.workers, positionsIn(plan)));
  const setup = { module, payload, settings: { ...plan.settings, seed: plan.seed } };
  const lanes = Array.from({ length: workers }, () => new Lane(setup, options));
  const closeLanes = (): Promise<unknown> => Promise.all(lanes.map((lane) => lane.close()));
  const progress = (): void => {
    result.seconds = (Date.now() - started) / 1000;
    options.onProgress?.(result);
  };

  const failed = new AbortController();
  const stopped = (): boolean => failed.signal.aborted || signal?.aborted === true;
  signal?.addEventListener("abort", closeLanes);
  try {
    // While nothing is found, less is held back: only what a late finding would need.
    const heldBack = (): number => (shrinkingShare ?? 0) / (Object.keys(result.tally.findings).length > 0 ? 1 : 3);
    const searchEnd = (): number => started + limit * (1 - heldBack());
    const blockEnd = (): number => searchEnd() + Math.min(GRACE_MS, shrinkingShare ? limit * heldBack() : GRACE_MS);
    const halted = await search({ result, lanes, searchEnd, blockEnd, stopped, progress, options });
    const bounded = shrinkingShare !== undefined && plan.seconds !== null;
    await shrinkFindings(result, lanes, bounded ? started + limit - Math.min(ENDS_MS, limit / 20) : null, stopped);
    if (!stopped()) result.state = halted ? "halted" : "complete";
    progress();
    return result;
  } finally {
    failed.abort();
    signal?.removeEventListener("abort", closeLanes);
    await closeLanes();
  }
}

/** The job's description. */
export async function describeJob<T>(
  settings: unknown,
  options: Pick<CampaignOptions<unknown>, "module" | "ownModule" | "stallSeconds">,
): Promise<T> {
  const lane = new Lane({ module: options.module, settings, payload: null }, options);
  const outcome = await lane
    .run<T>({ task: "describe", deadline: Number.POSITIVE_INFINITY })
    .finally(() => lane.close());
  if ("loss" in outcome) throw moduleError(outcome.loss.message, options.ownModule ?? options.module);
  return outcome.value;
}

interface Search {
  readonly result: Result;
  readonly lanes: readonly Lane[];
  readonly searchEnd: () => number;
  readonly blockEnd: () => number;
  readonly stopped: () => boolean;
  readonly progress: () => void;
  readonly options: Pick<CampaignOptions<unknown>, "module" | "ownModule" | "onLoss" | "steer">;
}

/** True if a problem that takes a worker down ended the search: the next such problem would do so too. */
async function search(given: Search): Promise<boolean> {
  const { result, lanes, searchEnd, blockEnd, stopped, progress, options } = given;
  const { plan } = result;
  const { steer } = options;
  const end = positionsIn(plan);
  const inHand = new Set<Range>();
  const deaths = new Map<number, number>();
  let halted = false;

  const blame = (loss: Loss, block: Range): void => {
    if (loss.cause === "time") return;
    const problem = loss.problem ?? numberAt(plan, block[0]);
    deaths.set(problem, (deaths.get(problem) ?? 0) + 1);
    // A first death may have come from outside, and then the block simply goes out again.
    if (loss.cause === "crash" && deaths.get(problem) === 1) return;
    if (loss.problem === LOADING) throw moduleError(loss.message, options.ownModule ?? options.module);
    if (loss.cause === "memory") {
      // Unless the worker names the problem, the block goes out again, a problem at a time.
      if (loss.problem === null && block[1] - block[0] > 1) return;
      result.outOfMemory = [...(result.outOfMemory ?? []), problem];
    }
    if (options.onLoss(loss, problem, result.tally) === "halt") {
      halted = true;
      return;
    }
    const position = block[0] + (problem - numberAt(plan, block[0])) / plan.shard.count;
    result.covered = withRange(result.covered, [position, position + 1]);
  };

  const work = async (lane: Lane): Promise<void> => {
    let size = 1;
    while (!halted && !stopped() && Date.now() < searchEnd()) {
      const taken = [...inHand].reduce(withRange, result.covered);
      const fairShare = Math.ceil((end - sizeOf(taken)) / (2 * lanes.length));
      const block = firstGap(taken, end, steer ? 1 : Math.min(size, fairShare));
      if (block === null) return;
      const numbers = Array.from({ length: block[1] - block[0] }, (_, i) => numberAt(plan, block[0] + i));
      const course = steer?.(result.tally, numbers[0]) ?? Number.POSITIVE_INFINITY;
      if (course === "end") {
        if (Number.isFinite(end)) result.covered = [[0, end]];
        return;
      }
      if (course === "skip") {
        result.covered = withRange(result.covered, block);
        continue;
      }
      const sent = Date.now();
      inHand.add(block);
      const outcome = await lane.run<Examined>({
        task: "examine",
        numbers,
        deadline: Math.min(steer ? searchEnd() : blockEnd(), sent + course),
      });
      inHand.delete(block);
      if ("loss" in outcome) {
        if (!stopped()) blame(outcome.loss, block);
        size = 1;
        continue;
      }
      addTally(result.tally, outcome.value.tally);
      result.covered = withRange(result.covered, [block[0], block[0] + outcome.value.examined]);
      progress();
      const growth = Math.min(2, Math.max(0.7, BLOCK_MS / (Date.now() - sent + 1)));
      size = Math.min(LARGEST_BLOCK, Math.ceil(size * growth));
    }
  };
  await Promise.all(lanes.map(work));
  return halted;
}

/** A finding stays as it was found if its worker is lost on the way. */
async function shrinkFindings(
  result: Result,
  lanes: readonly Lane[],
  end: number | null,
  stopped: () => boolean,
): Promise<void> {
  // A hang is the slowest to shrink, so it goes last, and has all the time that the others leave.
  const waiting = Object.entries(result.tally.findings).sort(([a], [b]) => Number(a === "hang") - Number(b === "hang"));
  const work = async (lane: Lane): Promise<void> => {
    for (let next = waiting.shift(); next !== undefined && !stopped(); next = waiting.shift()) {
      const [kind, finding] = next;
      const rounds = 1 + Math.floor(waiting.length / lanes.length);
      const deadline = Date.now() + (end === null ? SHRINKING_MS : (end - Date.now()) / rounds);
      const outcome = await lane.run({ task: "shrink", kind, finding, deadline });
      if ("value" in outcome) finding.detail = outcome.value;
    }
  };
  await Promise.all(lanes.map(work));
}
