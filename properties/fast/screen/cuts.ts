import { exact, isWhole, pivotRowOf, type RawCycle } from "./raw.js";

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
    for (let k = 0; k < width; k++) {
      let sum = k === 0 ? cells[r] : 0;
      let reach = Math.abs(sum);
      for (let j = 1; j < width; j++) {
        const term = cells[r + j] * g[j * width + k];
        sum -= term;
        reach += Math.abs(term);
      }
      g[k] = sum / denominator;
      if (!(reach <= Number.MAX_SAFE_INTEGER && isWhole(g[k]))) return false;
    }
    for (let k = 0; k < width; k++) g[cycle.pivotColumn * width + k] = g[k];
    return true;
  }
}

/**
 * The cut's slack, less x_v / λ if there is a λ, has no negative coefficient on any t_j and a constant above −1. So the
 * slack is above −1 at every feasible point, and being an integer there, it is not negative.
 */
export function followsByRounding(cycle: RawCycle): boolean {
  const { cells, offset, width, denominator, lambdaNumerator, lambdaDenominator } = cycle.before;
  const [cut, source] = [pivotRowOf(cycle), offset + cycle.source * width];
  const usesSource = lambdaNumerator > 0 && lambdaDenominator > 0 && cycle.source > 0;
  const p = usesSource ? lambdaDenominator : 0;
  const q = usesSource ? lambdaNumerator : 1;
  for (let j = 0; j < width; j++) {
    const rest = exact(exact(cells[cut + j] * q) - exact(p * cells[source + j]));
    if (!(j === 0 ? rest > -exact(denominator * q) : rest <= 0)) return false;
  }
  return true;
}
