import { gcd } from "../../../problem/integer.js";
import type { Program, Ranges } from "../program.js";
import { ALL_VARIABLES, type Basis, express } from "./basis.js";
import { dualSimplex, type Optimum, type Refutation, type Vertex } from "./dual-simplex.js";

/** An integer direction that no limit blocks and that improves the objective. The region may still be empty. */
export interface Ray {
  readonly kind: "ray";
  readonly ray: readonly bigint[];
}

/** Solves the linear relaxation from nothing. */
export function solveRelaxation(program: Program, tick: () => void): Optimum | Refutation | Ray {
  const solve = (ranges: Ranges, start: Vertex): Optimum | Refutation =>
    dualSimplex({ program, ranges, cutoff: null, tick }, start);
  const start = dualFeasibleVertex(program, program, ALL_VARIABLES);
  if (start !== null) return solve(program, start);

  // The best direction within the unit cube is an improving ray, or else its basis is dual feasible for the program.
  const { n, objective } = program;
  const cone = {
    lower: program.lower.map((limit, f) => (limit !== null ? 0n : f < n ? -1n : null)),
    upper: program.upper.map((limit, f) => (limit !== null ? 0n : f < n ? 1n : null)),
  };
  const { values, basis } = solve(cone, dualFeasibleVertex(program, cone, ALL_VARIABLES) as Vertex) as Optimum;
  if (values[objective] === 0n) return solve(program, dualFeasibleVertex(program, program, basis) as Vertex);
  const direction = values.slice(0, n);
  const divisor = direction.reduce(gcd, 0n);
  return { kind: "ray", ray: direction.map((entry) => entry / divisor) };
}

/** Null if some reduced cost favours an infinite limit. */
function dualFeasibleVertex(program: Program, { lower, upper }: Ranges, basis: Basis): Vertex | null {
  const costs = express(program, basis, program.forms[program.objective]);
  const positions = costs.map((cost, f) =>
    cost > 0n ? upper[f] : cost < 0n ? lower[f] : (lower[f] ?? upper[f] ?? 0n),
  );
  return positions.includes(null) ? null : { basis, positions: positions as bigint[] };
}
