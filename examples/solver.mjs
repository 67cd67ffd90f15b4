// A solver with a mistake, to try `gomory check solver` on. It tries every point, but stops one short of each upper bound.
export const lacks = ["unbounded-variables", "minimize", "fractions"];

export function solve({ variables, constraints }) {
  const dot = (a, x) => a.reduce((sum, value, j) => sum + value * x[j], 0);
  const holds = (row, x) => row.lower <= dot(row.coefficients, x) && dot(row.coefficients, x) <= row.upper;
  const costs = variables.map(({ cost }) => cost);
  let best = { status: "infeasible" };
  (function visit(x) {
    const next = variables[x.length];
    if (next) {
      for (let value = next.lower; value < next.upper; value++) visit([...x, value]);
    } else if (constraints.every((row) => holds(row, x))) {
      const objective = dot(costs, x);
      if (best.status === "infeasible" || objective > best.objective)
        best = { status: "optimal", objective, values: x };
    }
  })([]);
  return best;
}
