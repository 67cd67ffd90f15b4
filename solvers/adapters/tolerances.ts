/** What each built-in solver's documentation allows it. */
import type { Options } from "./options.js";
import type { SolverName } from "./solver.js";

/** The solver's name for it, and its value. */
export type Tolerance = readonly [name: string, value: number];

export interface Tolerances {
  /** How far from a whole number an integer variable may be. */
  readonly integrality: Tolerance;
  /** How far a row or a bound may be missed. */
  readonly feasibility: Tolerance;
  /** Whether that is a share of the row's size. */
  readonly isRelative?: boolean;
  /** It rounds the values that it has accepted, which moves each row by its coefficients times the rounding. */
  readonly rounds?: "integers" | "all";
  /** How small a reduced cost counts as zero. */
  readonly reducedCost: Tolerance;
  /** By how much the optimum may be missed. gomory sets the gaps to 0. */
  readonly absoluteGaps: readonly Tolerance[];
  readonly relativeGaps: readonly Tolerance[];
}

const GLPK: Tolerances = {
  integrality: ["tol_int", 1e-5],
  feasibility: ["tol_bnd", 1e-7],
  rounds: "integers",
  reducedCost: ["tol_dj", 1e-7],
  absoluteGaps: [],
  relativeGaps: [
    ["tol_obj", 1e-7],
    ["mipgap", 0],
  ],
};

const PRECISION: Tolerance = ["precision", 1e-8];
const BY_PRECISION: Tolerances = {
  integrality: PRECISION,
  feasibility: PRECISION,
  rounds: "all",
  reducedCost: PRECISION,
  absoluteGaps: [PRECISION],
  relativeGaps: [["tolerance", 0]],
};

const DEFAULTS: Readonly<Record<SolverName, Tolerances>> = {
  "glpk.js": GLPK,
  glpsol: GLPK,
  yalps: BY_PRECISION,
  "javascript-lp-solver": BY_PRECISION,
  highs: {
    integrality: ["mip_feasibility_tolerance", 1e-6],
    feasibility: ["mip_feasibility_tolerance", 1e-6],
    reducedCost: ["dual_feasibility_tolerance", 1e-7],
    absoluteGaps: [["mip_abs_gap", 0]],
    relativeGaps: [["mip_rel_gap", 0]],
  },
  cbc: {
    integrality: ["integerTolerance", 1e-7],
    feasibility: ["primalTolerance", 1e-7],
    reducedCost: ["dualTolerance", 1e-7],
    absoluteGaps: [
      ["increment", 1e-5],
      ["allowableGap", 0],
    ],
    relativeGaps: [["ratioGap", 0]],
  },
  scip: {
    integrality: ["numerics/feastol", 1e-6],
    feasibility: ["numerics/feastol", 1e-6],
    isRelative: true,
    reducedCost: ["numerics/dualfeastol", 1e-7],
    absoluteGaps: [
      ["numerics/epsilon", 1e-9],
      ["limits/absgap", 0],
    ],
    relativeGaps: [["limits/gap", 0]],
  },
};

/** Under these options. */
export function tolerancesOf(solver: SolverName, options: Options = {}, isLinear = false): Tolerances {
  // cbc takes any beginning of a name that is its only one.
  const names = (given: string, name: string): boolean =>
    solver === "cbc" ? name.toLowerCase().startsWith(given.toLowerCase()) : given === name;
  const set = ([name, value]: Tolerance): Tolerance => {
    const given = Number(Object.entries(options).findLast(([one]) => names(one, name))?.[1]);
    return [name, Number.isFinite(given) ? Math.abs(given) : value];
  };
  const all = DEFAULTS[solver];
  return {
    ...all,
    integrality: set(all.integrality),
    feasibility: set(solver === "highs" && isLinear ? ["primal_feasibility_tolerance", 1e-7] : all.feasibility),
    reducedCost: set(all.reducedCost),
    absoluteGaps: all.absoluteGaps.map(set),
    relativeGaps: all.relativeGaps.map(set),
  };
}
