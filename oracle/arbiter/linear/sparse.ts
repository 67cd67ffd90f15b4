/** A basis that is eliminated afresh, sparsely and in integers. It suits a large one that takes few pivots. */
import { absolute, gcd } from "../../../problem/integer.js";
import type { Program } from "../program.js";
import type { Basis } from "./basis.js";

type Equation = Map<number, bigint>;

/** equations[target] becomes (keep · itself − take · equations[source]) / divisor. */
interface Operation {
  readonly target: number;
  readonly source: number;
  readonly keep: bigint;
  readonly take: bigint;
  readonly divisor: bigint;
}

interface Elimination {
  /** As the operations leave them: each has only its own unknown and those of later pivots. */
  readonly equations: readonly Equation[];
  readonly operations: readonly Operation[];
  readonly pivots: readonly (readonly [equation: number, unknown: number])[];
  /** Of the part that has pivots, without its sign. */
  readonly determinant: bigint;
}

/** The basis of these rows and columns, or of as many of them as are independent. `tick` may throw. */
export function sparseBasis(
  program: Program,
  rows: readonly number[],
  columns: readonly number[],
  tick: () => void,
): Basis {
  const places = new Map(columns.map((j, s) => [j, s]));
  const byRow = rows.map((): Equation => new Map());
  const byColumn = columns.map((): Equation => new Map());
  for (const [r, f] of rows.entries()) {
    const { support, coefficients } = program.forms[f];
    for (let k = 0; k < support.length; k++) {
      const s = places.get(support[k]);
      if (s === undefined) continue;
      byRow[r].set(s, coefficients[k]);
      byColumn[s].set(r, coefficients[k]);
    }
  }
  const transposed = eliminate(byColumn, rows.length, tick);
  const { pivots, determinant } = transposed;
  if (pivots.length < Math.max(rows.length, columns.length))
    return sparseBasis(
      program,
      pivots.map(([, r]) => rows[r]),
      pivots.map(([s]) => columns[s]),
      tick,
    );

  let direct: Elimination | undefined;
  return {
    rows,
    columns,
    determinant,
    solve(values) {
      direct ??= eliminate(byRow, columns.length, tick);
      return substitute(direct, values);
    },
    solveTransposed: (coefficients) => substitute(transposed, coefficients),
    exchange({ n }, leaving, _, entering) {
      const kept = (forms: readonly number[]): number[] => forms.filter((f) => f !== leaving && f !== entering);
      return sparseBasis(
        program,
        kept(rows).concat(leaving < n ? [] : leaving),
        kept(columns).concat(entering < n ? entering : []),
        tick,
      );
    },
  };
}

/** Pivots on an unknown that only one equation has, or else on the rarest unknown of the shortest equation. */
function eliminate(equations: Equation[], unknowns: number, tick: () => void): Elimination {
  const holders = Array.from({ length: unknowns }, () => new Set<number>());
  for (const [i, equation] of equations.entries()) for (const unknown of equation.keys()) holders[unknown].add(i);
  const lonely = [...holders.keys()].filter((unknown) => holders[unknown].size === 1);
  const open = new Set(equations.keys());
  const choose = (): readonly [number, number] | null => {
    for (let unknown = lonely.pop(); unknown !== undefined; unknown = lonely.pop())
      for (const i of holders[unknown]) return [i, unknown];
    let shortest = -1;
    for (const i of open) {
      if (equations[i].size > 0 && (shortest === -1 || equations[i].size < equations[shortest].size)) shortest = i;
      if (equations[i].size === 1) break;
    }
    if (shortest === -1) return null;
    return [shortest, [...equations[shortest].keys()].reduce((a, b) => (holders[b].size < holders[a].size ? b : a))];
  };

  const operations: Operation[] = [];
  const pivots: (readonly [number, number])[] = [];
  // Each equation has been multiplied by kept[i] / divided[i], which the determinant has to undo.
  const kept = equations.map(() => 1n);
  const divided = equations.map(() => 1n);
  let determinant = 1n;
  for (let chosen = choose(); chosen !== null; chosen = choose()) {
    const [source, unknown] = chosen;
    const equation = equations[source];
    const pivot = equation.get(unknown) as bigint;
    pivots.push(chosen);
    open.delete(source);
    determinant = absolute((determinant * pivot * divided[source]) / kept[source]);
    for (const other of equation.keys()) holders[other].delete(source);
    for (const target of [...holders[unknown]]) {
      tick();
      const operation = { target, source, ...cancel(equations[target], equation, unknown) };
      operations.push(operation);
      kept[target] *= operation.keep;
      divided[target] *= operation.divisor;
      for (const other of equation.keys()) {
        if (equations[target].has(other)) holders[other].add(target);
        else holders[other].delete(target);
      }
    }
    for (const other of equation.keys()) if (holders[other].size === 1) lonely.push(other);
  }
  return { equations, operations, pivots, determinant };
}

/** Takes the unknown out of the target, whose coefficients are left coprime. */
function cancel(target: Equation, source: Equation, unknown: number): Omit<Operation, "target" | "source"> {
  const [pivot, entry] = [source.get(unknown) as bigint, target.get(unknown) as bigint];
  const common = pivot < 0n ? -gcd(pivot, entry) : gcd(pivot, entry);
  const [keep, take] = [pivot / common, entry / common];
  if (keep !== 1n) for (const [other, value] of target) target.set(other, keep * value);
  for (const [other, value] of source) {
    const rest = (target.get(other) ?? 0n) - take * value;
    if (rest === 0n) target.delete(other);
    else target.set(other, rest);
  }
  let divisor = 0n;
  for (const value of target.values()) {
    divisor = gcd(value, divisor);
    if (divisor === 1n) break;
  }
  if (divisor > 1n) for (const [other, value] of target) target.set(other, value / divisor);
  return { keep, take, divisor: divisor || 1n };
}

/** The solution times the determinant is whole, by Cramer's rule, and so is every right side on the way to it. */
function substitute({ equations, operations, pivots, determinant }: Elimination, sides: readonly bigint[]): bigint[] {
  const right = sides.map((side) => side * determinant);
  for (const { target, source, keep, take, divisor } of operations)
    right[target] = (keep * right[target] - take * right[source]) / divisor;
  const solution = sides.map(() => 0n);
  for (const [i, unknown] of pivots.toReversed()) {
    let rest = right[i];
    for (const [other, value] of equations[i]) if (solution[other] !== 0n) rest -= value * solution[other];
    solution[unknown] = rest / (equations[i].get(unknown) as bigint);
  }
  return solution;
}
