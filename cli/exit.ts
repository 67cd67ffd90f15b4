export const EXIT = {
  /** Nothing wrong was found. Infeasible and unbounded are answers. */
  done: 0,
  /** A fault was found in what was checked. */
  fault: 1,
  badInput: 2,
  undecided: 3,
  /** A fault of gomory's own, which says nothing about what was checked. */
  internal: 70,
  interrupted: 130,
} as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export const VERDICT_EXITS = { passed: EXIT.done, failed: EXIT.fault, undecided: EXIT.undecided } as const;
