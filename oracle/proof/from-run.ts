/**
 * A run of any algorithm as a proof. Each nonbasic t_j is the slack of a bound, a constraint or a cut, so a row of
 * the tableau gives the weights with which those add up to the next cut, or to the conclusion.
 */
import { type Cycle, type ScaledTableau, type Stop, scaleRow } from "../../problem/cycle.js";
import type { Observer, Setup } from "../../problem/drive.js";
import { dot } from "../../problem/integer.js";
import { ONE, type Rational, rational } from "../../problem/rational.js";
import type { Derivation } from "./derivation.js";
import { exactSum, roundedSum, type Slack, SPARE, splitCut } from "./slacks.js";
import { givenFact, statementOf, unroundedFact } from "./statement.js";

/**
 * Null stands for what is not true of the model: Σx ≤ M over an unbounded region, the sign of half a free variable, and
 * whatever is derived from them. A proof that uses no M uses no such sign either, since nothing else could cancel it; so
 * no certificate has to split a variable.
 */
type Premise = Slack | null;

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
    const { integers } = standardized.form;
    const areInteger = (variables: readonly number[]): boolean =>
      integers === undefined || variables.every((j) => model.variables[j].integer);
    const given = (position: number, scale: bigint): Slack => {
      const { fact, multiple } = unroundedFact(statement, position, rational(scale));
      return areInteger(fact.variables)
        ? { fact: givenFact(statement, position, rational(scale)), unit: ONE, isInteger: true }
        : { fact, unit: rational(multiple), isInteger: false };
    };
    this.#setup = setup;
    this.#last = { tableau: first };
    this.#nonbasic = [];
    for (const [j, { plus, minus }] of standardized.substitutions.entries()) {
      if (plus !== null) this.#nonbasic[plus] = minus === null ? given(j, -1n) : null;
      if (minus !== null) this.#nonbasic[minus] = plus === null ? given(j, 1n) : null;
    }
    const rows = standardized.origins.map((origin) =>
      origin.kind === "constraint"
        ? given(model.variables.length + origin.constraint, origin.scale)
        : given(origin.variable, origin.scale ?? 1n),
    );
    this.#basic = [...this.#nonbasic, ...rows];
    if (bounds.relaxation.kind === "bounded") this.#boundingRow = this.#bounding(bounds.relaxation.weights);
    if (first.rows.length > this.#basic.length + 1) this.#basic.push(this.#boundingRow);
  }

  cycle(cycle: Cycle): void {
    if (this.#numbers > MAX_NUMBERS) return;
    const entering = cycle.kind === "cut" ? this.#cut(cycle) : this.#basic[cycle.source - 1];
    if (cycle.kind === "cut" && entering !== null) this.#numbers += sizeOf(entering);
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
      last?.fact ?? {
        whyNone: "the run's proof leans on the bounding row Σx ≤ M, which is not true of an unbounded region",
      }
    );
  }

  get #tableau(): ScaledTableau {
    return (this.#last as Cycle).tableau;
  }

  /** Σx ≤ M, from the duals that bound Σx by less. */
  #bounding(duals: readonly Rational[]): Premise {
    const tight = this.#fromDuals(duals, 1n);
    if (this.#setup.variant !== "mixed")
      return tight && { ...tight, fact: { ...tight.fact, limit: tight.fact.limit + 1n } };
    const { b, integers } = this.#setup.standardized.form;
    const { entries, denominator } = scaleRow(duals);
    const room = this.#setup.bounds.M * denominator - dot(entries, b);
    const loose = this.#sum([tight, SPARE], [denominator, room], denominator);
    return loose && { ...loose, isInteger: integers === undefined };
  }

  #cut({ source, lambda, pivotRow }: Cycle): Premise {
    const cut = pivotRow.entries.slice(1);
    if (this.#setup.variant === "mixed") {
      const { rows, denominator } = this.#tableau;
      const slacks = this.#nonbasic.filter((_, k) => cut[k] !== 0n);
      const entries = rows[source].filter((_, j) => j === 0 || cut[j - 1] !== 0n);
      return slacks.includes(null) ? null : splitCut(slacks as Slack[], { entries, denominator });
    }
    if (lambda === null)
      return this.#sum(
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
    return this.#sum(
      [this.#basic[source - 1], ...this.#nonbasic],
      [scale * up, ...weights],
      down * pivotRow.denominator,
    );
  }

  #fromTableau(stop: Stop): Premise {
    const { rows, denominator } = this.#tableau;
    if (stop.reason === "stuck-row") {
      return this.#sum(
        [this.#basic[stop.row - 1], ...this.#nonbasic],
        [denominator, ...rows[stop.row].slice(1)],
        denominator,
      );
    }
    const objectiveBound = this.#sum(this.#nonbasic, rows[0].slice(1), denominator);
    if (stop.reason === "optimal") return objectiveBound;
    // c·x ≥ L is μ times the bounding row and μ + c_j times each x_j ≥ 0, where μ = max(0, max −c_j).
    const { c } = this.#setup.standardized.form;
    const mu = c.reduce((most, cost) => (-cost > most ? -cost : most), 0n);
    return this.#sum(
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
    return this.#sum(this.#basic.slice(0, c.length + A.length), [...surplus, ...entries], denominator);
  }

  #sum(premises: readonly Premise[], weights: readonly bigint[], denominator: bigint): Premise {
    const slacks = premises.filter((_, k) => weights[k] !== 0n);
    if (slacks.includes(null)) return null;
    const used = weights.filter((weight) => weight !== 0n);
    return (this.#setup.variant === "mixed" ? exactSum : roundedSum)(slacks as Slack[], used, denominator);
  }
}

/** In numbers of one word. A split cut has five steps, and its numbers may be long. */
function sizeOf({ fact: { premises, variables, reason, limit } }: Slack): number {
  const size = premises.length + variables.length + 10;
  return reason.kind === "uns" ? 5 * size * Math.ceil(limit.toString(16).length / 16) : size;
}
