/** One model, given to a solver and judged. */

import { type Judgement, judgeAlone, judgeByPoint, judgeReply, type SolverFault } from "../../oracle/answers/judge.js";
import { withWholeValues } from "../../oracle/answers/point.js";
import type { Reply, Stage } from "../../oracle/answers/reply.js";
import { arbitrate } from "../../oracle/arbiter/arbiter.js";
import type { Decided } from "../../problem/answer.js";
import { witnessFault } from "../../problem/evaluate.js";
import { isMixed, type Model } from "../../problem/model.js";
import { parseRational } from "../../problem/number-text.js";
import type { Rational } from "../../problem/rational.js";
import type { Choices, Options } from "../adapters/options.js";
import type { AskOptions, Solver } from "../adapters/solver.js";
import { tolerancesOf } from "../adapters/tolerances.js";
import { excuse } from "./excuse.js";
import { handedOver, type Numbers, prepare, worksInDoubles } from "./given.js";
import { forgiving } from "./margins.js";
import { carried } from "./reformulations.js";
import type { Conditions, VERDICTS } from "./settings.js";
import { measure, type Violation } from "./violation.js";

export interface Harness {
  readonly solver: Solver;
  readonly tolerance: Rational;
  readonly relative?: boolean;
  readonly timeoutMs: number;
  readonly options?: Options;
  readonly choices?: Choices;
}

export function harnessOf(solver: Solver, { tolerance, relative, timeoutMs, options, choices }: Conditions): Harness {
  return { solver, relative, timeoutMs, options, choices, tolerance: parseRational(tolerance) as Rational };
}

/** What is known of a model beforehand, and how long to look for more. */
export interface Knowledge {
  readonly answer?: Decided | null;
  /** A feasible point, which serves as evidence if the model is not decided. */
  readonly point?: readonly Rational[] | null;
  /** For the arbiter. If it is absent, the limit is one on nodes, which does not depend on the machine. */
  readonly proofMs?: number;
  readonly numbers?: Numbers;
}

export interface Failed extends SolverFault {
  /** As the solver was given it. */
  readonly model: Model;
  /** Null if it was not needed, or not found. */
  readonly truth: Decided | null;
  /** The best feasible point that is known. */
  readonly point: readonly Rational[] | null;
  /** All that the solver was given. */
  readonly options?: Options;
  readonly violation?: Violation;
}

export interface Blameless {
  readonly verdict: (typeof VERDICTS)[number];
  /** It answered `undecided`, and not the other kind of no answer, `infeasible-or-unbounded`. */
  readonly gaveUp?: true;
  /** Which of our limits on memory and output ended it. */
  readonly cap?: string;
  /** It is unjudged because its status is wrong for the model's numbers, and right for their doubles. */
  readonly turnsOnRounding?: true;
}

export type Trial = (Blameless | Failed) & { readonly stage?: Stage };

const EXCUSE_MS = 1000;

/** Null if it was cancelled. The `options` of `asking` take the place of the harness's. */
export async function tryModel(
  harness: Harness,
  original: Model,
  known: Knowledge,
  asking: Partial<AskOptions> = {},
): Promise<Trial | null> {
  const { solver, timeoutMs } = harness;
  const options = asking.options ?? harness.options ?? {};
  const prepared = prepare(original, solver, known.numbers);
  if (prepared === null) return { verdict: "skipped" };
  const model = handedOver(prepared, solver);
  const reply = await solver.ask(model, { timeoutMs, ...asking, options });
  if (reply === null) return null;
  const trial = assess({ ...harness, options }, model, reply, known, asking.cancelled);
  if (trial.verdict === "unjudged" && asking.cancelled?.()) return null;
  return reply.stage === undefined ? trial : { ...trial, stage: reply.stage };
}

function assess(
  { solver, tolerance, relative, options }: Harness,
  model: Model,
  reply: Reply,
  known: Knowledge,
  cancelled?: () => boolean,
): Trial {
  if (reply.status === "undecided") return { verdict: "no-answer", gaveUp: true, cap: reply.cap };
  const answered = reply.status !== "crash" && reply.status !== "hang";
  const truth = carried(known.answer ?? null, model) ?? (answered ? truthOf(model, known.proofMs, cancelled) : null);
  const point = truth !== null && "point" in truth ? truth.point : (known.point ?? null);
  const judge = (against: Model): Judgement | null => {
    if (truth !== null) return judgeReply(against, reply, truth, tolerance);
    return point === null ? judgeAlone(against, reply, tolerance) : judgeByPoint(against, reply, point, tolerance);
  };
  const strict = judge(model);
  if (strict?.verdict !== "failure") return strict ?? { verdict: "unjudged" };
  const forgiven =
    relative && reply.status === "optimal"
      ? forgiving(model, [reply.values, withWholeValues(model, reply.values)], tolerance)
      : model;
  const judgement = forgiven === model ? strict : judge(forgiven);
  if (judgement?.verdict !== "failure") return { verdict: judgement === null ? "unjudged" : "tolerated" };
  // A model that is too hard to solve may still be easy near one point, and an excuse must not be missed for want of time.
  const excuseMs = known.proofMs === 0 && isMixed(model) ? EXCUSE_MS : known.proofMs;
  const solve = (other: Model): Decided | null => truthOf(other, excuseMs, cancelled);
  const charge = { kind: judgement.kind, model: forgiven, reply, truth, point, tolerance, relative, solve };
  const excused = excuse(charge, worksInDoubles(solver));
  if (excused === "rounding") return { verdict: "unjudged", turnsOnRounding: true };
  if (excused !== null) return { verdict: excused };
  const unsound = truth && witnessFault(model, truth);
  if (unsound !== null) throw new Error(`the answer that a solver was held to is wrong: ${unsound}`);
  const isLinear = !model.variables.some(({ integer }) => integer);
  const own = solver.builtIn === undefined ? null : tolerancesOf(solver.builtIn, options, isLinear);
  return { ...judgement, model, truth, point, options, violation: measure(charge, own) };
}

export function truthOf(model: Model, proofMs?: number, cancelled = (): boolean => false): Decided | null {
  if (proofMs === 0) return null;
  const until = performance.now() + (proofMs ?? Number.POSITIVE_INFINITY);
  const expired = (): boolean => performance.now() > until || cancelled();
  const answer = arbitrate(
    model,
    proofMs === undefined ? { expired } : { expired, maxNodes: Number.POSITIVE_INFINITY },
  );
  return answer.status === "undecided" ? null : answer;
}
