/** One model, given to a solver and judged. */

import { judgeAlone, judgeByPoint, judgeReply, type SolverFault } from "../../oracle/answers/judge.js";
import type { Reply, Stage } from "../../oracle/answers/reply.js";
import { arbitrate } from "../../oracle/arbiter/arbiter.js";
import type { Decided } from "../../problem/answer.js";
import { witnessFault } from "../../problem/evaluate.js";
import { isMixed, type Model } from "../../problem/model.js";
import { parseRational } from "../../problem/number-text.js";
import type { Rational } from "../../problem/rational.js";
import type { AskOptions, Solver } from "../adapters/solver.js";
import { excuse } from "./excuse.js";
import { handedOver, type Numbers, prepare, worksInDoubles } from "./given.js";
import { carried } from "./reformulations.js";
import type { Conditions } from "./settings.js";

export interface Harness {
  readonly solver: Solver;
  readonly tolerance: Rational;
  readonly timeoutMs: number;
}

export function harnessOf(solver: Solver, { tolerance, timeoutMs }: Conditions): Harness {
  return { solver, timeoutMs, tolerance: parseRational(tolerance) as Rational };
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
}

export const VERDICTS = ["right", "tolerated", "no-answer", "unjudged", "skipped"] as const;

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

/** Null if it was cancelled. */
export async function tryModel(
  harness: Harness,
  original: Model,
  known: Knowledge,
  options: Partial<AskOptions> = {},
): Promise<Trial | null> {
  const { solver, timeoutMs } = harness;
  const prepared = prepare(original, solver, known.numbers);
  if (prepared === null) return { verdict: "skipped" };
  const model = handedOver(prepared, solver);
  const reply = await solver.ask(model, { timeoutMs, ...options });
  if (reply === null) return null;
  const trial = assess(harness, model, reply, known, options.cancelled);
  if (trial.verdict === "unjudged" && options.cancelled?.()) return null;
  return reply.stage === undefined ? trial : { ...trial, stage: reply.stage };
}

function assess(
  { solver, tolerance }: Harness,
  model: Model,
  reply: Reply,
  known: Knowledge,
  cancelled?: () => boolean,
): Trial {
  if (reply.status === "undecided") return { verdict: "no-answer", gaveUp: true, cap: reply.cap };
  const answered = reply.status !== "crash" && reply.status !== "hang";
  const truth = carried(known.answer ?? null, model) ?? (answered ? truthOf(model, known.proofMs, cancelled) : null);
  const point = truth !== null && "point" in truth ? truth.point : (known.point ?? null);
  const byPoint = (): SolverFault | null =>
    point === null ? judgeAlone(model, reply, tolerance) : judgeByPoint(model, reply, point, tolerance);
  const judgement = truth === null ? byPoint() : judgeReply(model, reply, truth, tolerance);
  if (judgement?.verdict !== "failure") return judgement ?? { verdict: "unjudged" };
  // A model that is too hard to solve may still be easy near one point, and an excuse must not be missed for want of time.
  const excuseMs = known.proofMs === 0 && isMixed(model) ? EXCUSE_MS : known.proofMs;
  const solve = (other: Model): Decided | null => truthOf(other, excuseMs, cancelled);
  const excused = excuse(
    { kind: judgement.kind, model, reply, truth, point, tolerance, solve },
    worksInDoubles(solver),
  );
  if (excused === "rounding") return { verdict: "unjudged", turnsOnRounding: true };
  if (excused !== null) return { verdict: excused };
  const unsound = truth && witnessFault(model, truth);
  if (unsound !== null) throw new Error(`the answer that a solver was held to is wrong: ${unsound}`);
  return { ...judgement, model, truth, point };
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
