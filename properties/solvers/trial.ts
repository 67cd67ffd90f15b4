/** One model, given to a solver and judged. */
import { arbitrate } from "../../oracle/arbiter/arbiter.js";
import { fit } from "../../oracle/solvers/capabilities.js";
import { scaleObjective } from "../../oracle/solvers/doubles.js";
import { type Fault, judgeAlone, judgeByPoint, judgeReply } from "../../oracle/solvers/judge.js";
import type { Reply } from "../../oracle/solvers/reply.js";
import type { Patience, Solver } from "../../oracle/solvers/solver.js";
import type { Decided } from "../../problem/answer.js";
import { witnessFault } from "../../problem/evaluate.js";
import { decimalScale, inDecimals } from "../../problem/formats/restate/steps.js";
import { absolute } from "../../problem/integer.js";
import type { Model } from "../../problem/model.js";
import { parseRational } from "../../problem/number-text.js";
import { floor, type Rational } from "../../problem/rational.js";
import type { Terms } from "./settings.js";
import { carried } from "./statements.js";

export interface Examiner {
  readonly solver: Solver;
  readonly tolerance: Rational;
  readonly timeoutMs: number;
}

export function examinerOf(solver: Solver, { tolerance, timeoutMs }: Terms): Examiner {
  return { solver, timeoutMs, tolerance: parseRational(tolerance) as Rational };
}

/** What is known of a model beforehand, and how long to look for more. */
export interface Knowledge {
  readonly answer?: Decided | null;
  /** A feasible point, which serves as evidence if the model is not decided. */
  readonly point?: readonly bigint[] | null;
  /** For the arbiter. If it is absent, the limit is one on nodes, which does not depend on the machine. */
  readonly proofMs?: number;
}

export interface Failed extends Fault {
  /** As the solver was given it. */
  readonly model: Model;
  /** Null if it was not needed, or not found. */
  readonly truth: Decided | null;
  /** The best feasible point that is known. */
  readonly point: readonly bigint[] | null;
}

export const VERDICTS = ["right", "tolerated", "no-answer", "unjudged", "skipped"] as const;

/** `gaveUp` tells `undecided` from the other kind of no answer, `infeasible-or-unbounded`. */
export type Trial = { readonly verdict: (typeof VERDICTS)[number]; readonly gaveUp?: true } | Failed;

/** A solver in doubles may print only 15 digits, so it is not blamed on a problem whose answer needs more. */
const PRINTABLE = 10n ** 15n;

/** The model in numbers that a file holds, restated for the solver; null if the solver cannot take it. */
export function prepare(model: Model, { capabilities }: Pick<Solver, "capabilities">): Model | null {
  const fitted = fit(model, capabilities);
  return fitted && inDecimals(scaleObjective(fitted, decimalScale(fitted.objective.terms, fitted.objective.constant)));
}

/** Null if it was cancelled. */
export async function tryModel(
  examiner: Examiner,
  original: Model,
  known: Knowledge,
  patience: Partial<Patience> = {},
): Promise<Trial | null> {
  const { solver, timeoutMs } = examiner;
  const model = prepare(original, solver);
  if (model === null) return { verdict: "skipped" };
  const reply = await solver.ask(model, { timeoutMs, ...patience });
  if (reply === null) return null;
  const trial = assess(examiner, model, reply, known, patience.cancelled);
  return trial.verdict === "unjudged" && patience.cancelled?.() ? null : trial;
}

function assess(
  { solver, tolerance }: Examiner,
  model: Model,
  reply: Reply,
  known: Knowledge,
  cancelled?: () => boolean,
): Trial {
  if (reply.status === "undecided") return { verdict: "no-answer", gaveUp: true };
  const answered = reply.status !== "crash" && reply.status !== "hang";
  const truth = carried(known.answer ?? null, model) ?? (answered ? truthOf(model, known.proofMs, cancelled) : null);
  const point = truth !== null && "point" in truth ? truth.point : (known.point ?? null);
  if (truth === null) {
    const fault = point === null ? judgeAlone(model, reply, tolerance) : judgeByPoint(model, reply, point, tolerance);
    return fault === null ? { verdict: "unjudged" } : { ...fault, model, truth, point };
  }
  const judgement = judgeReply(model, reply, truth, tolerance);
  if (judgement.verdict !== "failure") return judgement;
  if (answered && !solver.capabilities.exact && isTooLong(truth)) return { verdict: "skipped" };
  const unsound = witnessFault(model, truth);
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

function isTooLong(truth: Decided): boolean {
  if (truth.status === "infeasible") return false;
  const numbers = truth.status === "optimal" ? [floor(truth.objective), ...truth.point] : truth.point;
  return numbers.some((value) => absolute(value) >= PRINTABLE);
}
