/** The trial of a claim. */
import { randomInt } from "node:crypto";
import { z } from "zod";
import { checkShape } from "../../problem/json/parse.js";
import type { Model } from "../../problem/model.js";
import { VARIANTS } from "../../problem/run.js";
import { modelOf, standardize } from "../../problem/standard-form.js";
import { problems } from "../generators/problems.js";
import type { Timed } from "../variants/define.js";
import { type Claim, defineClaim, type Example } from "./claim.js";
import { type Bearing, type Hit, probeClaim } from "./probe.js";
import { type ClaimResult, counterexampleOf, headingOf, lpOf, type Obstacle } from "./result.js";
import { createRunner, EXAMPLE_CYCLES, type Runner, SECOND_LOOK_CYCLES } from "./runner.js";
import { firstHit, leastHit, type Probe, shrunk } from "./search.js";

/** "Holds" needs this many different problems in which the premise was met. */
export const LEAST_CASES = 100;
export const DEFAULT_RUNS = 500;
/** With a rare premise, the search goes on for up to this many times the default. */
const MOST_ROUNDS = 40;
const HITS_SHRUNK = 4;
const SECOND_LOOKS = 20;
/** "Holds" is not said of a variant that has more of its runs set aside. */
const SET_ASIDE_PERCENT = 25;

export interface ClaimOptions {
  /** A fresh one unless given. */
  readonly seed?: number;
  /** How many random problems. Unless given, 500, and more while the premise has been met too seldom. */
  readonly runs?: number;
  /** For each run. */
  readonly maxCycles?: number;
}

const OPTIONS = z.strictObject({ seed: z.int(), runs: z.int().min(1), maxCycles: z.int().min(1) }).partial();

/** Tries the claim on random problems, in this thread. */
export function checkClaim(claim: Claim, options: ClaimOptions = {}): ClaimResult & { readonly seed: number } {
  const { seed = randomInt(2 ** 31), runs, maxCycles } = checkShape(OPTIONS, options);
  const trial = { seed, runs, maxCycles, runner: createRunner(maxCycles), patient: patientRunner(maxCycles) };
  return { ...tryClaim(defineClaim(claim), trial), seed };
}

/** A user's claim may be false only of the runs that the limit sets aside. A higher limit never sees less. */
export function patientRunner(maxCycles = 0): Runner | undefined {
  return maxCycles < SECOND_LOOK_CYCLES ? createRunner(SECOND_LOOK_CYCLES) : undefined;
}

export interface Attempt {
  readonly seed: number;
  readonly runs?: number;
  readonly maxCycles?: number;
  readonly runner: Runner;
  /** With a longer limit. Before the claim holds, it gets some of the problems that had a run set aside. */
  readonly patient?: Runner;
  readonly timed?: Timed;
  /** Called before the claim's code sees a problem. */
  readonly onProblem?: (model: Model, counts: Counts) => void;
}

export type Counts = Pick<ClaimResult, "problems" | "checked" | "undecidedRuns">;

export function tryClaim(claim: Claim, trial: Attempt): ClaimResult {
  const { seed, runs, patient, onProblem } = trial;
  const counts = { problems: 0, checked: 0, undecidedRuns: 0 };
  const setAside: Model[] = [];
  const supporting = new Set<string>();
  const variants = claim.variants ?? VARIANTS;
  const outcomes = variants.map(
    (): Record<Bearing, number> => ({ supports: 0, "premise not met": 0, unfinished: 0, untold: 0 }),
  );
  let { runner } = trial;
  const look = (model: Model): ReturnType<typeof probeClaim> => {
    onProblem?.(model, counts);
    return probeClaim(claim, model, runner, trial.timed);
  };
  const counting: Probe = (model) => {
    const { form, runs, hit } = look(model);
    const undecided = runs.filter((outcome) => outcome === "unfinished" || outcome === "untold").length;
    for (const [k, outcome] of runs.entries()) outcomes[k][outcome]++;
    counts.problems++;
    counts.undecidedRuns += undecided;
    if (undecided > 0 && setAside.length < SECOND_LOOKS) setAside.push(model);
    if (runs.includes("supports") || hit?.kind === "refuted") {
      const { c, A, b } = form;
      counts.checked = supporting.add([c, ...A, b].join(";")).size;
    }
    return hit;
  };
  const only =
    (kind: Hit["kind"]): Probe =>
    (model) => {
      const { hit } = look(model);
      return hit?.kind === kind ? hit : null;
    };

  const arbitrary = problems(claim.families);
  const examples = (claim.examples ?? []).map(modelOfExample);
  const hits = examples.flatMap((model) => counting(model) ?? []);
  let openExample: Model | undefined;
  if (hits.length === 0 && setAside.length > 0) {
    // An example is there to be decided, however long its run. The limit stays, since only so can its hit be shrunk.
    runner = createRunner(Math.max(EXAMPLE_CYCLES, trial.maxCycles ?? 0));
    for (const model of examples) {
      const { runs, hit } = look(model);
      if (hit !== null) return verdictOn([hit]);
      if (runs.includes("unfinished") || runs.includes("untold")) openExample ??= model;
    }
    runner = trial.runner;
  }
  for (let round = 0; round < MOST_ROUNDS && hits.length < HITS_SHRUNK; round++) {
    const left = (runs ?? DEFAULT_RUNS) + examples.length - counts.problems;
    const needsMore = runs === undefined && hits.length === 0 && counts.checked < LEAST_CASES;
    if (left <= 0 && !needsMore) break;
    const hit = firstHit(arbitrary, counting, {
      seed: roundSeed(seed, round),
      numRuns: left > 0 ? left : DEFAULT_RUNS,
    });
    if (hit !== null) hits.push(hit);
  }
  if (hits.length === 0 && patient !== undefined) {
    // It stays in use, since a hit that it finds can be shrunk only under the same limit.
    runner = patient;
    for (const model of setAside) {
      const { hit } = look(model);
      if (hit === null) continue;
      hits.push(hit);
      break;
    }
  }
  return verdictOn(hits);

  function verdictOn(hits: readonly Hit[]): ClaimResult {
    const heading = headingOf(claim);
    const refutations = hits.filter(({ kind }) => kind === "refuted");
    if (refutations.length > 0) {
      const counterexample = counterexampleOf(leastHit(refutations, only("refuted"), seed));
      return { ...heading, verdict: "refuted", ...counts, counterexample };
    }
    const undecided = (obstacle: Obstacle): ClaimResult => ({ ...heading, verdict: "undecided", ...counts, obstacle });
    if (hits.length > 0) {
      const { run, cycle, message } = shrunk(hits[0], only("threw"));
      const where = claim.about === "cycle" ? `cycle ${cycle?.t} of ${run.variant}` : `a run of ${run.variant}`;
      return undecided({ kind: "threw", message: `${message()}, on ${where}`, lp: lpOf(run.form) });
    }
    if (openExample !== undefined) {
      const message = "one of its examples was set aside; raise --max-cycles, or let the claim decide it";
      return undecided({ kind: "set-aside", message, lp: lpOf(standardize(openExample).form) });
    }
    if (counts.checked < LEAST_CASES) {
      const message = `the premise was met, and the case decided, in ${counts.checked} different problems of ${counts.problems}; "holds" needs ${LEAST_CASES}. Raise --runs, or widen the premise`;
      return undecided({ kind: "too-few-cases", message });
    }
    const message = variants.flatMap((variant, k) => tooManySetAside(variant, outcomes[k]) ?? []).join("; ");
    return message ? undecided({ kind: "set-aside", message }) : { ...heading, verdict: "holds", ...counts };
  }
}

function tooManySetAside(variant: string, outcomes: Record<Bearing, number>): string | null {
  const { supports, unfinished, untold } = outcomes;
  const all = supports + unfinished + untold + outcomes["premise not met"];
  const over = `which is over ${SET_ASIDE_PERCENT}%`;
  if (100 * unfinished > SET_ASIDE_PERCENT * all) {
    return `${unfinished} of ${all} runs of ${variant} reached the limit, ${over}. Raise --max-cycles`;
  }
  if (100 * untold <= SET_ASIDE_PERCENT * (supports + untold)) return null;
  return `'holds' was "undecided" of ${untold} of the ${supports + untold} runs of ${variant} that met the premise, ${over}. Decide more of them, or leave them out with 'when'`;
}

/** Far apart, so that a later round of one seed is not the first round of the next. */
function roundSeed(seed: number, round: number): number {
  return (seed + round * 0x9e3779b9) | 0;
}

function modelOfExample({ c, A, b }: Example): Model {
  return modelOf({ c: c.map(BigInt), A: A.map((row) => row.map(BigInt)), b: b.map(BigInt) });
}
