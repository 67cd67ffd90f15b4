/** What comes before the search: a claim's examples, and then random problems. */
import type { Model } from "../../problem/model.js";
import { modelOf } from "../../problem/standard-form.js";
import { problems } from "../generators/problems.js";
import type { Effort } from "../search/effort.js";
import { formOfExample } from "./claim.js";
import { type ClaimTest, farRunner, type ModelHit, partsOf, probeModel, variantsOf } from "./claim-test.js";
import { Evidence, LEAST_CASES } from "./evidence.js";
import { lpOf, type Obstacle } from "./result.js";
import { firstHit } from "./shrink.js";

export const DEFAULT_RUNS = 500;
/** For the mixed algorithm, after the textbook's variants. It has no fast engine. */
const SECOND_RUNS = 150;
/** With a rare premise, the random problems go on for up to this many times the default. */
const MOST_ROUNDS = 40;
const HITS_SHRUNK = 4;
/** The work for one run, unless a limit on cycles is given. Small problems get some 10,000 cycles for it. */
const RANDOM_WORK = 5e6;

const PROBLEM_WORK = 3e4;

export interface Opening {
  readonly hits: readonly ModelHit[];
  readonly evidence: Evidence;
  readonly problems: number;
  /** Why the claim cannot be said to hold, whatever the search may add. */
  readonly obstacle?: Obstacle;
}

/** The mixed algorithm's turn comes only if the others have not settled the claim. */
export function tryRandomProblems(test: ClaimTest, effort: Effort): Opening {
  const evidence = new Evidence(variantsOf(test));
  let opening: Opening = { hits: [], evidence, problems: 0 };
  for (const [k, part] of partsOf(test).entries()) {
    const { hits, problems, obstacle } = tryPart(part, evidence, effort, k === 0 ? DEFAULT_RUNS : SECOND_RUNS);
    opening = { hits, evidence, problems: opening.problems + problems, obstacle: opening.obstacle ?? obstacle };
    if (hits.length > 0) break;
  }
  return opening;
}

function tryPart(test: ClaimTest, evidence: Evidence, effort: Effort, usual: number): Omit<Opening, "evidence"> {
  const { claim, seed, runs, maxCycles, rules } = test;
  const far = farRunner(test, effort, RANDOM_WORK);
  const runner = maxCycles === undefined ? far : { ...far, maxCycles, allowance: undefined };
  let tried = 0;
  let obstacle: Obstacle | undefined;
  const wasSetAside = (work: () => ModelHit | null): [ModelHit | null, boolean] => {
    const before = evidence.reach.setAside;
    tried++;
    effort.spent += PROBLEM_WORK;
    return [work(), evidence.reach.setAside > before];
  };

  const examples = (claim.examples ?? []).map(formOfExample);
  const hits = examples.flatMap((form) => {
    // An example is there to be decided, however much work its run takes. Its first cycles may do, and it may have no end.
    const early = claim.about === "cycle" && probeModel(test, modelOf(form), far) !== null;
    const whole = early ? far : farRunner(test, effort);
    const [hit, isOpen] = wasSetAside(() => probeModel(test, modelOf(form), whole, evidence.note));
    const message = "one of its examples was set aside. Raise --max-cycles or --time, or let the claim decide it";
    if (isOpen) obstacle ??= { kind: "set-aside", message, lp: lpOf(form) };
    return hit ?? [];
  });

  const tryRandom = (model: Model): ModelHit | null => {
    const [hit, isOpen] = wasSetAside(() => probeModel(test, model, runner, evidence.note));
    return hit ?? (isOpen && runner !== far ? probeModel(test, model, far) : null);
  };
  const attempt = Object.assign(tryRandom, { isOver: () => effort.isLate });
  for (let round = 0; round < MOST_ROUNDS && hits.length < HITS_SHRUNK && !effort.isLate; round++) {
    const left = (runs ?? usual) + examples.length - tried;
    const needsMore = runs === undefined && hits.length === 0 && evidence.cases < LEAST_CASES;
    if (left <= 0 && !needsMore) break;
    const numRuns = left > 0 ? left : DEFAULT_RUNS;
    const hit = firstHit(problems(claim.families), attempt, { seed: roundSeed(seed, round), numRuns });
    if (hit !== null) hits.push(hit);
  }

  const message =
    (rules !== undefined || variantsOf(test).includes("mixed")) && claim.withoutLowerBound && claim.about === "run"
      ? "no period proves that a run of the mixed algorithm, or of your own rules, is endless, so a claim about their runs without L cannot be upheld"
      : (evidence.tooManyUntold ?? evidence.tooManyUnfinished);
  if (message !== undefined) obstacle ??= { kind: "set-aside", message };
  return { hits, problems: tried, obstacle };
}

/** Far apart, so that a later round of one seed is not the first round of the next. */
function roundSeed(seed: number, round: number): number {
  return (seed + round * 0x9e3779b9) | 0;
}
