/** Every check that a campaign makes, under the id that a failure bears, in the order in which they are reported. */
export const STATEMENTS = {
  "bounds-are-valid": "M is as prescribed, and M and L lose no answer, as the relaxation's evidence shows",
  "first-tableau": "the first tableau states the problem",
  "start-pivot-is-one": "the start cycle pivots on the bounding row, on +1",
  "start-is-integer": "every entry is an integer after the start cycle",
  "start-is-dual-feasible": "the algorithm proper begins with columns 1…n lexicographically positive",
  "pivot-is-negative": "the pivot element of the fractional and mixed algorithms is negative",
  "pivot-is-minus-one": "the all-integer algorithm's pivot element is exactly −1",
  "cut-removes-the-point": "a cut removes the current point",
  "source-is-integer": "a mixed cut comes from a row that is an integer at every feasible point",
  "cuts-are-valid": "a cut removes no feasible point",
  "cuts-hold-on-both-sides": "a mixed cut holds on both sides of its split",
  "cuts-are-integer": "a fractional or all-integer cut has integer coefficients in the original variables",
  "pivot-arithmetic": "each tableau follows from the one before it by the pivot",
  "equations-hold": "the tableau still states the original equations",
  "tableau-stays-integer": "every entry of an all-integer tableau is an integer",
  "columns-stay-lex-positive": "columns 1…n stay lexicographically positive",
  "objective-never-rises": "a00 never rises after the start",
  "solution-column-lex-decreases": "column 0 falls strictly, lexicographically",
  "prescribed-choices": "each row, column, λ, cut and stop is the one that the textbook prescribes",
  "stop-is-justified": "the last tableau proves the status",
  "answer-is-witnessed": "the answer's point, objective and ray check out on the model as it was stated",
} as const;

export type InvariantId = keyof typeof STATEMENTS;

export const INVARIANT_IDS = Object.keys(STATEMENTS) as readonly InvariantId[];

/** How often each check was made. */
export type Checks = Record<InvariantId, number>;

export function noChecks(): Checks {
  return Object.fromEntries(INVARIANT_IDS.map((id) => [id, 0])) as Checks;
}
