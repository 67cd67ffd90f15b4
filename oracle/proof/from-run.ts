/**
 * A run of either algorithm as a proof. Each nonbasic t_j is the slack of a bound, a constraint or a cut, so a row of
 * the tableau gives the weights with which those add up to the next cut, or to the conclusion.
 */
import { type Cycle, type ScaledTableau, type Stop, scaleRow } from "../../problem/cycle.js";
import type { Observer, Setup } from "../../problem/drive.js";
import { type Rational, rational } from "../../problem/rational.js";
import { combine, type Derivation, type Fact } from "./derivation.js";
import { givenFact, statementOf } from "./statement.js";

/**
 * Null stands for what is not true of the model: Σx ≤ M over an unbounded region, the sign of half a free variable, and
 * whatever is derived from them. A proof that uses no M uses no such sign either, since nothing else could cancel it; so
 * no certificate has to split a variable.
 */
type Premise = Fact | null;

/** Weights and coefficients that a run may record: some hundreds of MB. */
const MAX_NUMBERS = 6_000_000;

export class RunRecorder implements Observer {
  #setup!: Setup;
  /** The inequality whose slack each row of the tableau is, and each nonbasic variable. Both leave out index 0. */
  #basic: Premise[] = [];
  #nonbasic: Premise[] = [];
  #boundingRow: Premise = null;
  #last: Pick<Cycle, "tableau"> | null = null;
  #numbers = 0;

  begin(setup: Setup): void {
    const { model, standardized, bounds, first } = setup;
    const statement = statementOf(model);
    const given = (position: number, scale: bigint): Fact => givenFact(statement, position, rational(scale));
    this.#setup = setup;
    this.#last = { tableau: first };
    this.#nonbasic = standardized.substitutions.flatMap(({ plus, minus }, j) =>
      plus !== null && minus !== null ? [null, null] : [given(j, plus === null ? 1n : -1n)],
    );
    const rows = standardized.origins.map((origin) =>
      origin.kind === "constraint"
        ? given(model.variables.length + origin.constraint, origin.scale)
        : given(origin.variable, 1n),
    );
    this.#basic = [...this.#nonbasic, ...rows];
    if (bounds.relaxation.kind === "bounded") {
      const tight = this.#fromDuals(bounds.relaxation.weights, 1n);
      this.#boundingRow = tight && { ...tight, limit: tight.limit + 1n };
    }
    if (first.rows.length > this.#basic.length + 1) this.#basic.push(this.#boundingRow);
  }

  cycle(cycle: Cycle): void {
    if (this.#numbers > MAX_NUMBERS) return;
    const entering = cycle.kind === "cut" ? this.#cut(cycle) : this.#basic[cycle.source - 1];
    if (cycle.kind === "cut" && entering !== null)
      this.#numbers += entering.premises.length + entering.variables.length + 10;
    if (cycle.kind === "cut" && this.#setup.variant === "fractional/keep") this.#basic.push(entering);
    this.#nonbasic[cycle.pivotColumn - 1] = entering;
    this.#last = cycle;
  }

  /** The bound on the objective, or the contradiction, with which the run stopped. */
  conclude(stop: Stop): Derivation {
    const { relaxation } = this.#setup.bounds;
    if (this.#numbers > MAX_NUMBERS) return { whyNone: "the run is too long to keep in memory" };
    const last = relaxation.kind === "empty" ? this.#fromDuals(relaxation.weights, 0n) : this.#fromTableau(stop);
    return (
      last ?? { whyNone: "the run's proof leans on the bounding row Σx ≤ M, which is not true of an unbounded region" }
    );
  }

  get #tableau(): ScaledTableau {
    return (this.#last as Cycle).tableau;
  }

  #cut({ source, lambda, pivotRow }: Cycle): Premise {
    const cut = pivotRow.entries.slice(1);
    if (lambda === null)
      return sum(
        this.#nonbasic,
        cut.map((entry) => -entry),
        pivotRow.denominator,
      );
    const { numerator, denominator } = lambda;
    if (numerator === denominator) return this.#basic[source - 1];
    // 1/λ on the source row, and on each t_j what the floor took from a_vj/λ.
    const { rows, denominator: scale } = this.#tableau;
    const [up, down] = [denominator * pivotRow.denominator, numerator * scale];
    const weights = cut.map((entry, j) => rows[source][j + 1] * up - entry * down);
    return sum([this.#basic[source - 1], ...this.#nonbasic], [scale * up, ...weights], down * pivotRow.denominator);
  }

  #fromTableau(stop: Stop): Premise {
    const { rows, denominator } = this.#tableau;
    if (stop.reason === "stuck-row") {
      return sum(
        [this.#basic[stop.row - 1], ...this.#nonbasic],
        [denominator, ...rows[stop.row].slice(1)],
        denominator,
      );
    }
    const objectiveBound = sum(this.#nonbasic, rows[0].slice(1), denominator);
    if (stop.reason === "optimal") return objectiveBound;
    // c·x ≥ L is μ times the bounding row and μ + c_j times each x_j ≥ 0, where μ = max(0, max −c_j).
    const { c } = this.#setup.standardized.form;
    const mu = c.reduce((most, cost) => (-cost > most ? -cost : most), 0n);
    return sum(
      [objectiveBound, this.#boundingRow, ...this.#basic.slice(0, c.length)],
      [1n, mu, ...c.map((cost) => mu + cost)],
      1n,
    );
  }

  /** The rows of A with these weights, and as much of each x_j ≥ 0 as brings its coefficient down to `target`. */
  #fromDuals(duals: readonly Rational[], target: bigint): Premise {
    const { A, c } = this.#setup.standardized.form;
    const { entries, denominator } = scaleRow(duals);
    const surplus = c.map((_, j) => A.reduce((total, row, i) => total + row[j] * entries[i], -target * denominator));
    return sum(this.#basic.slice(0, c.length + A.length), [...surplus, ...entries], denominator);
  }
}

function sum(premises: readonly Premise[], weights: readonly bigint[], denominator: bigint): Premise {
  if (premises.some((premise, k) => premise === null && weights[k] !== 0n)) return null;
  return combine(premises as Fact[], weights, denominator);
}
