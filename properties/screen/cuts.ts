import { exact, pivotRowOf, type RawCycle } from "./raw.js";

/** Each t_j in the original variables, as g_0 − Σ g_k x_k, in row j. Row 0 is room for the next one. */
export class Definitions {
  #g = new Float64Array(0);

  reset(width: number): void {
    if (this.#g.length < width * width) this.#g = new Float64Array(width * width);
    const g = this.#g;
    for (let j = 1; j < width; j++) for (let k = 0; k < width; k++) g[j * width + k] = j === k ? -1 : 0;
  }

  /** Makes the pivot row the new t_s. False unless its coefficients in the original variables are integers. */
  exchange(cycle: RawCycle): boolean {
    const { cells, width, denominator } = cycle.before;
    const g = this.#g;
    const r = pivotRowOf(cycle);
    let reach = Math.abs(cells[r]);
    for (let k = 0; k < width; k++) g[k] = k === 0 ? cells[r] : 0;
    for (let j = 1; j < width; j++) {
      const multiple = cells[r + j];
      if (multiple === 0) continue;
      for (let k = 0; k < width; k++) {
        const term = multiple * g[j * width + k];
        g[k] -= term;
        reach += Math.abs(term);
      }
    }
    if (!(reach <= Number.MAX_SAFE_INTEGER)) return false;
    for (let k = 0; k < width; k++) {
      const coefficient = g[k] / denominator;
      if (Math.floor(coefficient) !== coefficient) return false;
      g[cycle.pivotColumn * width + k] = coefficient;
    }
    return true;
  }
}

/**
 * The cut's slack, less x_v / λ if there is a λ, has no negative coefficient on any t_j and a constant above −1. So the
 * slack is above −1 at every feasible point, and being an integer there, it is not negative.
 */
export function followsByRounding(cycle: RawCycle): boolean {
  const { cells, offset, width, denominator, lambdaNumerator, lambdaDenominator } = cycle.before;
  const cut = pivotRowOf(cycle);
  const source = offset + cycle.source * width;
  const usesSource = lambdaNumerator > 0 && lambdaDenominator > 0 && cycle.source > 0;
  const p = usesSource ? lambdaDenominator : 0;
  const q = usesSource ? lambdaNumerator : 1;
  for (let j = 0; j < width; j++) {
    const rest = exact(exact(cells[cut + j] * q) - exact(p * cells[source + j]));
    if (!(j === 0 ? rest > -exact(denominator * q) : rest <= 0)) return false;
  }
  return true;
}
