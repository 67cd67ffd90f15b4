/** The choice of method. What the user names is done literally; otherwise branch and bound finishes what cuts cannot. */

import type { Method } from "../../oracle/proof/certify.js";
import type { Answer } from "../../problem/answer.js";
import { DEFAULT_DIGITS, type RunLimits } from "../../problem/follow.js";
import { isMixed, type Model } from "../../problem/model.js";
import { compare } from "../../problem/rational.js";
import { fitsTableau, standardize } from "../../problem/standard-form.js";
import { cutBudgetFor } from "./budget.js";
import { solveByBranching } from "./by-branching.js";
import { type CutOptions, solveByCuts } from "./by-cuts.js";
import type { Clock, Solved } from "./solved.js";

export interface Request extends Omit<CutOptions, "variant"> {
  readonly method?: Method;
  readonly maxNodes?: number;
  /** Whether the user is shown each cycle as it is made. */
  readonly isShown?: boolean;
  /** Whether the run is kept for a report. */
  readonly isReported?: boolean;
}

/** The mixed algorithm need not stop, and its numbers may grow fast or hardly at all. */
export const MIXED_LIMITS = { maxCycles: 20_000, maxDigits: DEFAULT_DIGITS } as const;
/** Whoever asks for a report wants to see the run end, if it can. The checks of a mixed run are too slow for that. */
const REPORTED_BUDGETS = 10;

/** A limit on cycles or digits, a given M, a trace and shown tableaux are all about a run of cuts, so they keep to one. */
export function mayFallBack({ method, maxCycles, maxDigits, bound, trace, isShown }: Request): boolean {
  return !isShown && [method, maxCycles, maxDigits, bound, trace].every((given) => given === undefined);
}

export function firstMethod(model: Model, { method }: Pick<Request, "method">): Method {
  return method ?? (isMixed(model) ? "mixed" : "fractional/drop");
}

/** The limit on a tableau's size holds only for those who ask for one. */
export function startsByBranching(model: Model, request: Request): boolean {
  return request.method === "branch-and-bound" || (mayFallBack(request) && !fitsTableau(model));
}

/** When branch and bound is named, a limit on cycles counts its nodes. */
export function nodeLimit({ method, maxNodes, maxCycles }: Request): number | undefined {
  return maxNodes ?? (method === "branch-and-bound" ? maxCycles : undefined);
}

export function solve(model: Model, request: Request, clock: Clock): Solved {
  const { observers = [] } = request;
  const branch = (): Solved => solveByBranching(model, nodeLimit(request), clock, request.keepsProof);
  if (startsByBranching(model, request)) return branch();
  const method = firstMethod(model, request) as CutOptions["variant"];
  const defaults: RunLimits = method === "mixed" ? MIXED_LIMITS : {};
  const { maxCycles = defaults.maxCycles, maxDigits = defaults.maxDigits } = request;
  const options = { ...request, variant: method, maxCycles, maxDigits };
  if (!mayFallBack(request)) return solveByCuts(model, options, clock);

  const budget = cutBudgetFor(standardize(model).form, request.isReported && method !== "mixed" ? REPORTED_BUDGETS : 1);
  let isSpent = false;
  const spend = (): boolean => {
    isSpent = budget.spend();
    return isSpent;
  };
  const cut = solveByCuts(model, { ...options, observers: [budget, ...observers] }, (phase) =>
    clock({ ...phase, work: (expired) => phase.work(() => expired() || spend()) }),
  );
  const isAtLimit = cut.answer.status === "undecided" && cut.answer.limit !== "time";
  if (!(isSpent || isAtLimit) || cut.interrupted) return cut;
  const branched = branch();
  return {
    ...branched,
    answer: withTighterBound(model, branched.answer, cut.answer),
    begunBy: method,
    work: { ...cut.work, nodes: branched.work.nodes },
  };
}

function withTighterBound({ sense }: Model, last: Answer, earlier: Answer): Answer {
  if (last.status !== "undecided" || earlier.status !== "undecided" || earlier.bound === null) return last;
  const isTighter = last.bound === null || compare(earlier.bound, last.bound) === (sense === "max" ? -1 : 1);
  return isTighter ? { ...last, bound: earlier.bound } : last;
}
