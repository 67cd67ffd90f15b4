/** The simplex method on the relaxation, with the reference's choices, so that its evidence is the reference's too. */
import { ONE, type Rational, ZERO } from "../../problem/rational.js";
import { NONE, type Tableau } from "../tableau.js";

/** A row or column that ends the search, NONE if nothing does, or null if time ran out. */
type Obstacle = number | null;

export class Basis {
  /** t_j is the variable of row nonbasic[j]. */
  private readonly nonbasic: number[] = [];

  constructor(
    public tableau: Tableau,
    private readonly expired: (() => boolean) | undefined,
    nonbasic?: readonly number[],
  ) {
    for (let j = 0; j < tableau.width; j++) this.nonbasic.push(nonbasic?.[j] ?? j);
  }

  /** The dual simplex method. The obstacle is a row that no point satisfies. */
  findVertex(): Obstacle {
    while (!this.expired?.()) {
      const r = this.tableau.negativeRow();
      const s = r === NONE ? NONE : this.tableau.leastColumn(r, true);
      if (s === NONE) return r;
      this.exchange(r, s);
    }
    return null;
  }

  /** The primal simplex method with Bland's rule. The obstacle is a column along which the objective has no bound. */
  maximise(): Obstacle {
    const { nonbasic } = this;
    while (!this.expired?.()) {
      let s = NONE;
      for (let j = 1; j < nonbasic.length; j++) {
        if (this.tableau.isNegative(0, j) && (s === NONE || nonbasic[j] < nonbasic[s])) s = j;
      }
      const r = s === NONE ? NONE : this.tableau.blockingRow(s);
      if (r === NONE) return s;
      this.exchange(r, s);
    }
    return null;
  }

  withObjective(costs: readonly bigint[]): Basis {
    return new Basis(this.tableau.withObjective(costs), this.expired, this.nonbasic);
  }

  /** What row v puts on each row of A. */
  weights(v: number): Rational[] {
    const { tableau, nonbasic } = this;
    const { height, width } = tableau;
    const weights: Rational[] = [];
    for (let i = width; i < height; i++) weights.push(i === v ? ONE : ZERO);
    for (let j = 1; j < width; j++) if (nonbasic[j] >= width) weights[nonbasic[j] - width] = tableau.entry(v, j);
    return weights;
  }

  private exchange(r: number, s: number): void {
    this.tableau = this.tableau.pivot(r, s, this.tableau.height);
    this.nonbasic[s] = r;
  }
}
