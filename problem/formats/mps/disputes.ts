/** What tools read differently in MPS. Each is settled by the convention, with a warning that names another reading. */
import type { Model } from "../../model.js";
import { negate, ONE, type Rational, sign, ZERO } from "../../rational.js";
import type { Draft, DraftVariable } from "../draft.js";
import type { Row } from "./matrix.js";

export function settleMarked(draft: Draft, variable: DraftVariable): void {
  if (variable.upper !== undefined) return;
  const { binaryWithout } = draft.convention;
  const isBare = variable.lower === undefined;
  const isCapped = isBare ? binaryWithout !== null : binaryWithout === "upper bound";
  if (isCapped) variable.upper = ONE;
  const meaning = isCapped
    ? `gets the upper bound 1 (PL in BOUNDS or --read-as ${isBare ? "lp_solve" : "cplex"} lifts it)`
    : "has no upper bound (--read-as glpk makes it 1)";
  draft.warn(`a marked integer with ${isBare ? "no bounds" : "only a lower bound"} ${meaning}`, variable.name);
}

export function settleNegativeUpper(draft: Draft, variable: DraftVariable): void {
  const { lower, upper, name } = variable;
  if (lower !== undefined || !upper || sign(upper) >= 0) return;
  const frees = draft.convention.freesBelowNegative;
  variable.lower = frees ? null : ZERO;
  const meaning = frees
    ? "takes away the lower bound (--read-as glpk leaves it at 0)"
    : "leaves the lower bound at 0, so no value is feasible (--read-as cplex takes it away)";
  draft.warn(`a negative upper bound ${meaning}`, name);
}

export function objectiveConstant(draft: Draft, goal: Row | undefined, sense: Model["sense"]): Rational {
  if (goal?.RHS === undefined || sign(goal.RHS) === 0) return ZERO;
  const adds = draft.convention.addsRightSide.includes(sense);
  const meaning = adds ? "added to it (--read-as cplex subtracts it)" : "subtracted from it (--read-as glpk adds it)";
  draft.warn(`the right side of the objective is ${meaning}`, goal.name);
  return adds ? goal.RHS : negate(goal.RHS);
}

/** The sense of a file that has no OBJSENSE. */
export function senseFromComments(draft: Draft, text: string): Model["sense"] {
  const negated = /^\*[^\S\n]*<meta origsense='MAX'>/m.exec(text)?.[0];
  if (negated !== undefined) {
    draft.warn(
      "lp_solve wrote a maximisation as the minimisation of its negative, so the optimum changes sign",
      negated,
    );
  }
  const comment = /^\*[^\S\n]*SENSE\s*:\s*Max\w*/im.exec(text)?.[0];
  if (comment === undefined) return "min";
  const { readsSenseComment } = draft.convention;
  const meaning = readsSenseComment
    ? "sets the sense, as PuLP means it (--read-as glpk passes over it, and minimises)"
    : "does not set the sense in this reading; OBJSENSE does";
  draft.warn(`a comment ${meaning}`, comment);
  return readsSenseComment ? "max" : "min";
}
