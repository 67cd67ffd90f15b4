/** The matrix as the simplex method likes it: entries near 1, and costs with no ties. */
import type { Matrix } from "./guide.js";
import { Vectors } from "./vectors.js";

export interface Scaled extends Matrix {
  /** A form's value is its scaled value times this, and likewise the objective's. */
  readonly units: Float64Array;
  readonly costUnit: number;
}

const PASSES = 3;
const PERTURBATION = 5e-8;
/** A scaled limit that is this far out would drown every other number, so it is taken for none. */
export const FAR = 1e11;

export function scaled(matrix: Matrix): Scaled {
  const { n, m } = matrix;
  const rowFactors = new Float64Array(m).fill(1);
  const factors = new Float64Array(n).fill(1);
  for (let pass = 0; pass < PASSES; pass++) {
    balance(matrix.rows, factors, rowFactors);
    balance(matrix.columns, rowFactors, factors);
  }
  const rows = new Vectors();
  const { start, index, value } = matrix.rows;
  for (let i = 0; i < m; i++) {
    for (let e = start[i]; e < start[i + 1]; e++) rows.add(index[e], value[e] * rowFactors[i] * factors[index[e]]);
    rows.close();
  }
  const units = new Float64Array(n + m).map((_, f) => (f < n ? factors[f] : 1 / rowFactors[f - n]));
  const lower = matrix.lower.map((limit, f) => (limit < -FAR * units[f] ? -Infinity : limit / units[f]));
  const upper = matrix.upper.map((limit, f) => (limit > FAR * units[f] ? Infinity : limit / units[f]));

  const logarithms = matrix.costs.map((cost, j) => Math.log2(Math.abs(cost * units[j]))).filter(Number.isFinite);
  const costUnit = 2 ** Math.round(logarithms.reduce((sum, each) => sum + each, 0) / (logarithms.length || 1));
  // Each cost moves towards the farther bound. The true reduced costs then favour the nearer one by more than any
  // rounding error, so that a bound can be proved although the farther one is infinite.
  const costs = matrix.costs.map((stated, j) => {
    const cost = (stated * units[j]) / costUnit;
    const shift = PERTURBATION * (1 + Math.abs(cost)) * (1 + ((j * 0.6180339887) % 1));
    if (lower[j] === -Infinity && upper[j] === Infinity) return cost;
    return Math.abs(lower[j]) <= Math.abs(upper[j]) ? cost + shift : cost - shift;
  });
  return { n, m, rows, columns: rows.transposed(n), costs, lower, upper, units, costUnit };
}

/** For each vector, the power of two that puts 1 midway between its least and its largest entry. */
function balance({ count, start, index, value }: Vectors, across: Float64Array, factors: Float64Array): void {
  for (let k = 0; k < count; k++) {
    let [least, most] = [Infinity, 0];
    for (let e = start[k]; e < start[k + 1]; e++) {
      const size = Math.abs(value[e]) * across[index[e]];
      least = Math.min(least, size);
      most = Math.max(most, size);
    }
    if (most > 0) factors[k] = 2 ** -Math.round((Math.log2(least) + Math.log2(most)) / 2);
  }
}
