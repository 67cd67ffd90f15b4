/** The numbers by which glpk.js knows directions and kinds of bound. */
export const GLP = { MIN: 1, MAX: 2, FR: 1, LO: 2, UP: 3, DB: 4, FX: 5 } as const;
