import { gcd } from "../../../problem/integer.js";
import type { Program, Ranges } from "../program.js";
import { type Basis, express } from "./basis.js";
import { dualSimplex, type LinearProblem, type Optimum, type Refutation, type Vertex } from "./dual-simplex.js";
import { ALL_VARIABLES } from "./inverse.js";

/** An integer direction that no limit blocks and that improves the objective. The region may still be empty. */
export interface Ray {
  readonly kind: "ray";
  readonly ray: readonly bigint[];
}

/** Solves the linear relaxation from nothing. */
export function solveRelaxation(program: Program, tick: () => void): Optimum | Refutation | Ray {
  return solveFrom({ program, ranges: program, cutoff: null, tick }, ALL_VARIABLES);
}

/** From any basis. A nonbasic form with no reduced cost starts at its upper limit if it `prefersUpper`. */
export function solveFrom(
  problem: LinearProblem,
  basis: Basis,
  prefersUpper?: (form: number) => boolean,
): Optimum | Refutation | Ray {
  const { program, ranges } = problem;
  const { n, forms, objective } = program;
  /** Null if some reduced cost favours an infinite limit. */
  const dualFeasible = ({ lower, upper }: Ranges, basis: Basis): Vertex | null => {
    const costs = express(program, basis, forms[objective]);
    const positions = costs.map((cost, f) =>
      cost > 0n
        ? upper[f]
        : cost < 0n
          ? lower[f]
          : ((prefersUpper?.(f) ? upper[f] : null) ?? lower[f] ?? upper[f] ?? 0n),
    );
    return positions.includes(null) ? null : { basis, costs, positions: positions as bigint[] };
  };
  const start = dualFeasible(ranges, basis);
  if (start !== null) return dualSimplex(problem, start);

  // The best direction that moves no nonbasic form by more than 1 is an improving ray, or else its basis is dual feasible.
  const isCapped = forms.map((_, f) => f < n);
  for (const f of basis.rows) isCapped[f] = true;
  for (const j of basis.columns) isCapped[j] = false;
  const cone = {
    lower: ranges.lower.map((limit, f) => (limit !== null ? 0n : isCapped[f] ? -1n : null)),
    upper: ranges.upper.map((limit, f) => (limit !== null ? 0n : isCapped[f] ? 1n : null)),
  };
  const best = dualSimplex({ ...problem, ranges: cone, cutoff: null }, dualFeasible(cone, basis) as Vertex) as Optimum;
  if (best.values[objective] === 0n) return dualSimplex(problem, dualFeasible(ranges, best.basis) as Vertex);
  const direction = best.values.slice(0, n);
  const divisor = direction.reduce(gcd, 0n);
  return { kind: "ray", ray: direction.map((entry) => entry / divisor) };
}
