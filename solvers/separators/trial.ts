/** One model and its fractional vertex, given to a separator, and each cut judged. */
import { type CutJudgement, judgeCutWithin, relativeTolerance, removes } from "../../oracle/answers/cut.js";
import { toDouble, withWholeBounds } from "../../oracle/answers/doubles.js";
import { saysNothing } from "../../oracle/arbiter/cut.js";
import type { SearchLimits } from "../../oracle/arbiter/effort.js";
import { optimalVertex } from "../../oracle/arbiter/vertex.js";
import type { Constraint, Model } from "../../problem/model.js";
import { isInteger, type Rational } from "../../problem/rational.js";
import { present } from "../adapters/presented.js";
import type { Separation } from "../adapters/separation.js";
import type { Separator } from "../adapters/separator.js";
import type { AskOptions } from "../adapters/solver.js";
import { type Numbers, prepare, worksInDoubles } from "../trials/given.js";

export const SEPARATOR_FAILURES = ["invalid-cut", "crash", "hang"] as const;
export const SEPARATOR_OUTCOMES = [
  "valid",
  "no-cut",
  "unjudged",
  "stopped",
  "no-vertex",
  "skipped",
  ...SEPARATOR_FAILURES,
] as const;
export type SeparatorOutcome = (typeof SEPARATOR_OUTCOMES)[number];

export interface Fault extends Separation {
  readonly kind: (typeof SEPARATOR_FAILURES)[number];
  /** Of a crash. */
  readonly message?: string;
  /** The invalid cut, and the feasible point that it loses. */
  readonly cut: Constraint | null;
  readonly point: readonly Rational[] | null;
}

export interface CutTrial {
  readonly outcome: SeparatorOutcome;
  readonly cuts?: readonly { readonly verdict: CutJudgement["verdict"]; readonly removesVertex: boolean }[];
  readonly fault?: Fault;
  /** Which of our limits on memory and output ended it. */
  readonly cap?: string;
}

/** The model as the separator gets it, with its vertex; or why it gets none. */
export function separationOf(
  original: Model,
  separator: Separator,
  numbers: Numbers,
  expired: () => boolean,
): Separation | "skipped" | "no-vertex" | "unjudged" {
  // A solver rounds these bounds before it separates, and most cuts rely on that.
  const prepared = prepare({ ...original, variables: original.variables.map(withWholeBounds) }, separator, numbers);
  if (prepared === null) return "skipped";
  const { model } = present(prepared);
  const vertex = optimalVertex(model, expired);
  if (vertex === "expired") return "unjudged";
  const isWhole = (value: Rational): boolean =>
    worksInDoubles(separator) ? Number.isInteger(toDouble(value)) : isInteger(value);
  return vertex?.values.some((value, j) => model.variables[j].integer && !isWhole(value))
    ? { model, vertex }
    : "no-vertex";
}

export interface TrialOptions extends AskOptions {
  readonly tolerance: Rational;
  readonly relative?: boolean;
  /** Called once the separator has answered, for each cut. */
  limits(): SearchLimits;
  /** The cuts after the first invalid one are not needed. */
  readonly stopsAtFault?: boolean;
}

/** Null if it was cancelled. */
export async function trySeparation(
  separator: Separator,
  given: Separation,
  options: TrialOptions,
): Promise<CutTrial | null> {
  const separation = { ...given, options: options.options };
  const { model, vertex } = separation;
  const { relative, limits, stopsAtFault, cancelled } = options;
  const reply = await separator.ask(separation, options);
  if (reply === null) return null;
  if (reply.status === "undecided") return { outcome: "stopped", cap: reply.cap };
  if (reply.status !== "cuts") {
    const { status: kind, ...said } = reply;
    return { outcome: kind, fault: { ...separation, ...said, kind, cut: null, point: null } };
  }
  const cuts: NonNullable<CutTrial["cuts"]>[number][] = [];
  let fault: Fault | undefined;
  for (const cut of reply.cuts.filter((one) => !saysNothing(one))) {
    const tolerance = relative ? relativeTolerance(cut, options.tolerance) : options.tolerance;
    const judged = judgeCutWithin(model, cut, tolerance, limits());
    if (judged.verdict === "undecided" && cancelled?.()) return fault ? { outcome: fault.kind, cuts, fault } : null;
    cuts.push({ verdict: judged.verdict, removesVertex: removes(cut, vertex.values, tolerance) });
    if (judged.verdict === "invalid") fault ??= { ...separation, kind: "invalid-cut", cut, point: judged.point };
    if (fault && stopsAtFault) break;
  }
  if (fault) return { outcome: fault.kind, cuts, fault };
  const isDecided = cuts.every(({ verdict }) => verdict !== "undecided");
  return { outcome: cuts.length === 0 ? "no-cut" : isDecided ? "valid" : "unjudged", cuts };
}
