/** A basis that holds its whole inverse, and updates it at each pivot. Nothing is faster while it is small. */
import { absolute, dot } from "../../../problem/integer.js";
import { coefficientOf, type Program } from "../program.js";
import type { Basis } from "./basis.js";

class InvertedBasis implements Basis {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly determinant: bigint;
  /** inverse[s][r] / determinant is how variable columns[s] moves with form rows[r]. */
  readonly #inverse: readonly (readonly bigint[])[];

  constructor(rows: readonly number[], columns: readonly number[], inverse: readonly bigint[][], determinant: bigint) {
    this.rows = rows;
    this.columns = columns;
    this.determinant = determinant;
    this.#inverse = inverse;
  }

  solve(values: readonly bigint[]): bigint[] {
    return this.#inverse.map((row) => dot(row, values));
  }

  solveTransposed(coefficients: readonly bigint[]): bigint[] {
    const weights = new Array<bigint>(coefficients.length).fill(0n);
    for (let s = 0; s < coefficients.length; s++) {
      if (coefficients[s] === 0n) continue;
      const row = this.#inverse[s];
      for (let r = 0; r < row.length; r++) if (row[r] !== 0n) weights[r] += coefficients[s] * row[r];
    }
    return weights;
  }

  exchange({ n, forms }: Program, leaving: number, rates: readonly bigint[], entering: number): Basis {
    const { rows, determinant } = this;
    const pivot = absolute(rates[entering]);
    const position = rows.indexOf(entering);
    const columns: number[] = [];
    const inverse: bigint[][] = [];
    /** `dependence` is the rate at which the variable moves with the entering form. */
    const substitute = (variable: number, old: readonly bigint[], dependence: bigint): void => {
      const factor = rates[entering] < 0n ? -dependence : dependence;
      const row: bigint[] = [];
      for (let r = 0; r < rows.length; r++) {
        if (r === position) continue;
        const entry = factor === 0n ? old[r] * pivot : old[r] * pivot - factor * rates[rows[r]];
        row.push(entry === 0n ? 0n : entry / determinant);
      }
      if (leaving >= n) row.push(factor);
      columns.push(variable);
      inverse.push(row);
    };
    const column = entering < n ? rows.map((f) => coefficientOf(forms[f], entering)) : null;
    for (const [s, variable] of this.columns.entries()) {
      const old = this.#inverse[s];
      if (variable !== leaving) substitute(variable, old, column === null ? old[position] : -dot(column, old));
    }
    if (entering < n) substitute(entering, new Array<bigint>(rows.length).fill(0n), determinant);
    const kept = rows.filter((f) => f !== entering);
    return new InvertedBasis(leaving < n ? kept : [...kept, leaving], columns, inverse, pivot);
  }
}

export const ALL_VARIABLES: Basis = new InvertedBasis([], [], [], 1n);
