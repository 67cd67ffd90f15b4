export const READINGS = ["cplex", "glpk", "lp_solve"] as const;
export type Reading = (typeof READINGS)[number];
