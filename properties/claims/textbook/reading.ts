/** What the claims read off a tableau. They judge the reference, so they take none of its functions. */
import Fraction from "fraction.js";
import type { Column, Row, Tableau } from "../../../reference/tableau.js";
import { type ClaimCycle, type ClaimRun, spend } from "../run.js";

export const isStart = ({ kind }: ClaimCycle): boolean => kind === "start";
export const isAfterStart = ({ kind }: ClaimCycle): boolean => kind !== "start";
export const isCut = ({ kind }: ClaimCycle): boolean => kind === "cut";
export const isWhole = (a: Fraction): boolean => a.d === 1n;
export const fractionOf = (a: Fraction): Fraction => a.sub(a.floor());
export const show = (a: Fraction): string => a.toFraction();

/** α_0 */
export function constants(tableau: Tableau): Column {
  return tableau.map((row) => row[0]);
}

export function columnsAreLexPositive(tableau: Tableau): boolean {
  return tableau[0].every((_, j) => j === 0 || tableau.find((row) => row[j].n !== 0n)?.[j].gt(0n));
}

/** The first component of α_0 that the cycle changes is lowered, and lies above this row. */
export function lowersAbove({ before, after }: ClaimCycle, row: number): boolean {
  const i = before.findIndex(([constant], i) => !constant.equals(after[i][0]));
  return i !== -1 && i < row && after[i][0].lt(before[i][0]);
}

/** Infeasible both, or optimal at the same (z, x). */
export function sameResult(a: ClaimRun, b: ClaimRun): boolean {
  return resultOf(a) === resultOf(b);
}

export function resultOf({ status, last, form }: ClaimRun): string {
  const [z, ...x] = constants(last.slice(0, form.c.length + 1)).map(show);
  return status === "optimal" ? `z = ${z} at (${x.join(", ")})` : status;
}

const nonbasics = new WeakMap<ClaimRun, readonly Tableau[]>();

/** A row over the t_j that cycle t begins with, as g with the same value g_0 + Σ g_j (−x_j) in the original variables. */
export function inVariables(row: Row, { t }: ClaimCycle, run: ClaimRun): Row {
  let history = nonbasics.get(run);
  if (history === undefined) {
    const { c } = run.form;
    // At first t_j is x_j. Each pivot then makes the pivot row's variable the t of its column.
    const steps: Tableau[] = [c.map((_, i) => [0, ...c.map((_, j) => (i === j ? -1 : 0))].map((a) => new Fraction(a)))];
    for (const [k, { pivotRow, pivotColumn }] of run.cycles.entries()) {
      steps.push(steps[k].with(pivotColumn - 1, substituted(pivotRow, steps[k])));
    }
    spend(run, 600 * steps.length * c.length ** 2);
    history = steps;
    nonbasics.set(run, history);
  }
  spend(run, 600 * row.length ** 2);
  return substituted(row, history[t - 1]);
}

function substituted(row: Row, nonbasic: Tableau): Row {
  return row.map((_, k) =>
    nonbasic.reduce(
      (sum, t, j) => (t[k].n === 0n ? sum : sum.sub(row[j + 1].mul(t[k]))),
      k === 0 ? row[0] : new Fraction(0),
    ),
  );
}
