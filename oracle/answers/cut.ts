/**
 * Is a cut that somebody computed in doubles valid? It is scaled so that its largest coefficient is 1, and a point x may
 * then break it by tolerance · (1 + Σ |x_j| / 10^6). The second term is for the last digits of the coefficients, which
 * would otherwise cost a point far enough along any ray.
 */
import { valueAt, violation } from "../../problem/evaluate.js";
import type { Constraint, Model, Term } from "../../problem/model.js";
import {
  add,
  compare,
  divide,
  multiply,
  negate,
  ONE,
  type Rational,
  rational,
  sign,
  subtract,
  ZERO,
} from "../../problem/rational.js";
import { judgeCut } from "../arbiter/cut.js";
import type { SearchLimits } from "../arbiter/effort.js";
import { distance, relative } from "./point.js";

export type CutJudgement =
  /** `tolerated`: proved within the tolerance, and not without it. */
  | { readonly verdict: "valid" | "tolerated" | "undecided" }
  | { readonly verdict: "invalid"; readonly point: readonly Rational[] };

const FAR = rational(10n ** 6n);
/** The search without the tolerance only tells `valid` from `tolerated`, unless it happens on a point that is lost. */
const EXACT_NODES = 200;

export function judgeCutWithin(model: Model, cut: Constraint, tolerance: Rational, limits: SearchLimits): CutJudgement {
  const lost = (point: readonly Rational[]): CutJudgement => {
    const unsound = violation(model, point) ?? (removes(cut, point, tolerance) ? null : "the cut keeps it");
    if (unsound !== null) throw new Error(`the point that a cut was held to is wrong: ${unsound}`);
    return { verdict: "invalid", point };
  };
  const isExact = sign(tolerance) === 0;
  const exact = judgeCut(model, cut, isExact ? limits : { ...limits, maxNodes: EXACT_NODES });
  if (exact.status === "invalid" && removes(cut, exact.point, tolerance)) return lost(exact.point);
  if (exact.status === "valid") return { verdict: "valid" };
  if (isExact) return { verdict: "undecided" };

  const { extended, sizes } = withSizes(model);
  let verdict: "tolerated" | "undecided" = "tolerated";
  for (const side of widenedSides(cut, multiply(tolerance, unitOf(cut)), sizes)) {
    const wide = judgeCut(extended, side, limits);
    if (wide.status === "invalid") return lost(wide.point.slice(0, model.variables.length));
    if (wide.status === "undecided") verdict = "undecided";
  }
  return { verdict };
}

/** By how much the point breaks the cut as it is stated; not positive if it does not. */
export function excessAt({ terms, lower, upper }: Constraint, point: readonly Rational[]): Rational {
  const value = valueAt(terms, point);
  if (lower !== null && compare(value, lower) < 0) return subtract(lower, value);
  return upper === null ? ZERO : subtract(value, upper);
}

/** Whether the point breaks the cut by more than the tolerance allows. */
export function removes(cut: Constraint, point: readonly Rational[], tolerance: Rational): boolean {
  const size = point.reduce((sum, value) => add(sum, distance(value, ZERO)), ZERO);
  const allowed = multiply(multiply(tolerance, unitOf(cut)), add(ONE, divide(size, FAR)));
  return compare(excessAt(cut, point), allowed) > 0;
}

/** The tolerance that is this share of the scaled cut's limit, or of 1 if that is more. Of two limits, the smaller counts. */
export function relativeTolerance(cut: Constraint, share: Rational): Rational {
  const [least] = [cut.lower, cut.upper].flatMap((limit) => (limit ? distance(limit, ZERO) : [])).sort(compare);
  return relative(share, divide(least, unitOf(cut)));
}

function unitOf({ terms }: Constraint): Rational {
  const sizes = terms.map(({ coefficient }) => distance(coefficient, ZERO));
  return sizes.reduce((a, b) => (compare(a, b) > 0 ? a : b), sizes[0] ?? ONE);
}

/** `sizes` add up to at least Σ |x_j|, and can equal it. A variable of either sign gets a new one that is at least its size. */
function withSizes(model: Model): { extended: Model; sizes: Term[] } {
  const [variables, constraints] = [[...model.variables], [...model.constraints]];
  const sizes = model.variables.map(({ name, lower, upper, integer }, j): Term => {
    if (lower !== null && sign(lower) >= 0) return { variable: j, coefficient: ONE };
    if (upper !== null && sign(upper) <= 0) return { variable: j, coefficient: negate(ONE) };
    const size = { variable: variables.length, coefficient: ONE };
    variables.push({ name: `|${name}|`, lower: ZERO, upper: null, integer });
    for (const coefficient of [ONE, negate(ONE)])
      constraints.push({ name, terms: [{ variable: j, coefficient }, size], lower: ZERO, upper: null });
    return size;
  });
  return { extended: { ...model, variables, constraints }, sizes };
}

/** Each side of the cut as Σ terms − margin · Σ sizes / 10^6 ≤ limit + margin. */
function widenedSides(
  { name, terms, lower, upper }: Constraint,
  margin: Rational,
  sizes: readonly Term[],
): Constraint[] {
  return [[upper, ONE] as const, [lower, negate(ONE)] as const].flatMap(([limit, direction]) => {
    if (limit === null) return [];
    const sums = new Map(terms.map(({ variable, coefficient }) => [variable, multiply(coefficient, direction)]));
    for (const { variable, coefficient } of sizes)
      sums.set(variable, subtract(sums.get(variable) ?? ZERO, multiply(coefficient, divide(margin, FAR))));
    const tilted = [...sums].flatMap(([variable, coefficient]) =>
      sign(coefficient) === 0 ? [] : { variable, coefficient },
    );
    return { name, terms: tilted, lower: null, upper: add(multiply(limit, direction), margin) };
  });
}
