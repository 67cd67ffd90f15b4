/** A certificate from its first token to its last, checked as it is read. */
import { InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { add, compare, formatRational, isInteger, multiply, ONE, type Rational, ZERO } from "../../problem/rational.js";
import { TightestBounds } from "./bounds.js";
import { dominates, evaluate, holds, leftSideOf, NOTHING, type Row } from "./rows.js";
import { isFromScip, matchModel, type StatedProblem } from "./same-model.js";
import { checkStep, followsFromBounds, type ProvedRow, Rejection } from "./steps.js";
import { type Reader, readCount, readLastUse, readReason, readRow, readVector, readWord, toNumber } from "./syntax.js";

/** In a range, null is infinite. Its worse side is proved by a listed point, and its better side by the steps. */
export type Claim =
  | { readonly kind: "infeasible" }
  | { readonly kind: "range"; readonly lower: Rational | null; readonly upper: Rational | null };

export interface Proved {
  /** With a model, this is in its sense and scale, and includes its constant. */
  readonly claim: Claim;
  readonly sense: "min" | "max";
  readonly steps: number;
  /** Set if no step states the claim, and it follows from the bounds on the variables. */
  readonly closedByBounds?: true;
}

/** `enter` is told of each part as it begins, so that a Rejection can be placed. */
export function* readCertificate(model: Model | undefined, enter: (part: string) => void): Reader<Proved> {
  yield* readWord("VER");
  const version = yield "a version";
  if (version !== "1.0" && version !== "1.1")
    throw new InputError(`VIPR version ${version.slice(0, 20)} is not known; 1.0 and 1.1 are`);
  const problem = yield* readProblem();
  enter("CON");
  const match = model === undefined ? { scale: ONE } : matchModel(problem, model);
  if ("difference" in match) {
    const advice = isFromScip(problem)
      ? ". If SCIP presolved the model, run it with `set presolving emphasis off`"
      : "";
    throw new Rejection(`the certificate is not about this model: ${match.difference}${advice}`);
  }

  const claim = yield* readClaim();
  const best = yield* readPoints(problem, enter);
  enter("SOL");
  const goal = goalOf(claim, problem, best);
  const derived = yield* readSteps(problem, best, goal, enter);

  const sense = model?.sense ?? problem.sense;
  if (claim.kind === "infeasible") return { claim, sense, ...derived };
  const sides = sense === problem.sense ? [claim.lower, claim.upper] : [claim.upper, claim.lower];
  const [lower, upper] = sides.map(
    (side) => side && add(multiply(side, match.scale), model?.objective.constant ?? ZERO),
  );
  return { claim: { kind: "range", lower, upper }, sense, ...derived };
}

function* readProblem(): Reader<StatedProblem> {
  yield* readWord("VAR");
  const n = yield* readCount("the number of variables");
  const variables: string[] = [];
  while (variables.length < n) variables.push(yield "a variable's name");

  yield* readWord("INT");
  const integers = new Set<number>();
  for (let left = yield* readCount("the number of integer variables"); left > 0; left--)
    integers.add(yield* readCount("a variable's index", n));

  yield* readWord("OBJ");
  const sense = yield* readWord("min", "max");
  const objective = leftSideOf(yield* readVector(n));

  yield* readWord("CON");
  const m = yield* readCount("the number of rows");
  yield* readCount("the number of bounds", m + 1);
  const constraints = [];
  while (constraints.length < m) constraints.push({ name: yield "a row's name", ...(yield* readRow(n, objective)) });
  return { variables, integers, sense, objective, constraints };
}

function* readClaim(): Reader<Claim> {
  yield* readWord("RTP");
  if ((yield* readWord("infeas", "range")) === "infeas") return { kind: "infeasible" };
  const lower = yield "a lower bound";
  const least = lower === "-inf" ? null : toNumber(lower);
  const upper = yield "an upper bound";
  return { kind: "range", lower: least, upper: upper === "inf" ? null : toNumber(upper) };
}

/** The objective of the best one. */
function* readPoints(problem: StatedProblem, enter: (part: string) => void): Reader<Rational | null> {
  const { variables, integers, sense, objective, constraints } = problem;
  yield* readWord("SOL");
  let best: Rational | null = null;
  for (let left = yield* readCount("the number of points"); left > 0; left--) {
    enter(yield "a point's name");
    const point = yield* readVector(variables.length);
    for (const [j, value] of point) {
      if (integers.has(j) && !isInteger(value))
        throw new Rejection(`the point gives ${variables[j]} a fractional value`);
    }
    const broken = constraints.find((row) => !holds(row, evaluate(row.left, point)));
    if (broken !== undefined) throw new Rejection(`the point breaks row ${broken.name}`);
    const value = evaluate(objective, point);
    if (best === null || compare(value, best) === (sense === "max" ? 1 : -1)) best = value;
  }
  return best;
}

/** Holds the claim to the points, and returns the row that is left to derive; null if there is none. */
function goalOf(claim: Claim, { sense, objective }: StatedProblem, best: Rational | null): Row | null {
  if (claim.kind === "infeasible") {
    if (best !== null) throw new Rejection("a feasible point is listed, and the claim is that there is none");
    return { left: NOTHING, sense: 1, right: ONE };
  }
  const { lower, upper } = claim;
  const [reached, bound] = sense === "max" ? [lower, upper] : [upper, lower];
  if (best === null) {
    if (reached !== null) throw new Rejection(`no point is listed that reaches ${formatRational(reached)}`);
  } else if (compare(best, lower ?? best) < 0 || compare(best, upper ?? best) > 0) {
    throw new Rejection(`the best listed point gives ${formatRational(best)}, which is outside the claimed range`);
  }
  return bound && { left: objective, sense: sense === "max" ? -1 : 1, right: bound };
}

/** Every step is checked, those after the one that reaches the goal too. */
function* readSteps(
  problem: StatedProblem,
  best: Rational | null,
  goal: Row | null,
  enter: (part: string) => void,
): Reader<Pick<Proved, "steps" | "closedByBounds">> {
  const { variables, objective, constraints } = problem;
  const rows = new Map<number, ProvedRow>(
    constraints.map(({ left, sense, right }, i) => [i, { left, sense, right, assumptions: [] }]),
  );
  const globalBounds = new TightestBounds<ProvedRow>();
  for (const row of rows.values()) globalBounds.offer(row);
  const context = { ...problem, best, rows, globalBounds };
  const expiring = new Map<number, number[]>();
  let proved = goal === null;
  let openAssumption: number | undefined;

  yield* readWord("DER");
  const steps = yield* readCount("the number of steps");
  for (let index = constraints.length; index < constraints.length + steps; index++) {
    const name = yield "a step's name";
    enter(name);
    const stated = yield* readRow(variables.length, objective);
    const reason = yield* readReason(name, variables.length);
    const lastUse = yield* readLastUse(reason);
    const assumptions = checkStep(context, index, stated, reason);
    const row = { left: stated.left, sense: stated.sense, right: stated.right, assumptions };
    rows.set(index, row);
    if (assumptions.length === 0) globalBounds.offer(row);
    const reachesGoal = goal !== null && dominates(stated, goal);
    proved ||= reachesGoal && assumptions.length === 0;
    openAssumption = reachesGoal ? assumptions[0] : undefined;
    if (lastUse !== null) {
      const when = Math.max(lastUse, index);
      if (expiring.get(when)?.push(index) === undefined) expiring.set(when, [index]);
    }
    for (const spent of expiring.get(index) ?? []) rows.delete(spent);
    expiring.delete(index);
  }
  enter("RTP");
  if (proved) return { steps };
  // SCIP leaves out the last step when the bounds that it has derived settle the matter.
  if (goal !== null && isFromScip(problem) && followsFromBounds(context, goal)) return { steps, closedByBounds: true };
  throw new Rejection(
    openAssumption === undefined
      ? "no step derives the claim"
      : `the last step holds only under the assumption in row ${openAssumption}`,
  );
}
