/** The ways in which a solver can be wrong. */
export const FAILURE_KINDS = [
  "wrong-status",
  "suboptimal",
  "infeasible-point",
  "objective-mismatch",
  "crash",
  "hang",
] as const;

export type FailureKind = (typeof FAILURE_KINDS)[number];
