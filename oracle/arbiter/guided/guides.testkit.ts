import type { Model } from "../../../problem/model.js";
import { rational, ZERO } from "../../../problem/rational.js";
import { drawFor } from "../../../properties/generators/draw.js";
import { GUIDANCE, type Guidance } from "./search.js";

const ODDITIES = [0, Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 1e308, -1e99, 5e-324, 2 ** 53];
const OUTCOMES = ["optimal", "infeasible", "cut-off", "unfinished"];

/** Tries cuts at once, so that small models get them. */
export const CUTTING: Guidance = { ...GUIDANCE, nodesBeforeCuts: 0 };

/** A guide and a separator of which this many percent of all answers are wrong: slightly, grossly or absurdly. */
export function lying(seed: number, percent: number): Guidance {
  const draw = drawFor(seed, 0);
  const lies = () => draw.count(1, 100) <= percent;
  const distort = (value) =>
    draw.pick([value, value * (1 + 1e-9), value - 1e-7, value + 0.5, -value, Math.round(value), draw.pick(ODDITIES)]);
  const sometimes = (values, change) =>
    lies() ? values.map((value) => (draw.oneIn(2) ? change(value) : value)) : values;
  const spoilt = ({ support, values }) => ({ support, values: sometimes(values, distort) });
  return {
    ...(seed % 2 === 0 ? GUIDANCE : CUTTING),
    separate: (...parts) =>
      GUIDANCE.separate(...parts).map(({ split, at, sides, fromAbove }) => ({
        split: spoilt(split),
        at: lies() ? distort(at + 1) : at,
        sides: sides.map(({ splitWeight, rows }) => ({
          splitWeight: lies() ? distort(splitWeight) : splitWeight,
          rows: spoilt(rows),
        })),
        fromAbove: lies() ? [] : fromAbove,
      })),
    guide(matrix, tick) {
      const honest = GUIDANCE.guide(matrix, tick);
      return {
        solve(box, cutoff, pivots) {
          const outcome = honest.solve(box, cutoff, lies() ? 1 : pivots);
          return lies() ? draw.pick(OUTCOMES) : outcome;
        },
        objective: () => (lies() ? distort(honest.objective()) : honest.objective()),
        values: () => sometimes(honest.values(), distort),
        multipliers: () => sometimes(honest.multipliers(), distort),
        tableauRow: (variable) => sometimes(honest.tableauRow(variable), distort),
        basis: () => sometimes(honest.basis(), () => draw.count(-1, 2)),
        load: (basis) => honest.load(basis),
        mark: () => honest.mark(),
        rewind: () => honest.rewind(),
      };
    },
  };
}

/**
 * A sparse model that is too large for the default search to call tiny. Its rows hold at a hidden point, or just fail to.
 * With `mixed`, some variables are continuous, and have fractional or infinite bounds.
 */
export function sparseModel(seed: number, { n = 20, m = 12, mixed = false } = {}): Model {
  const draw = drawFor(seed, 1);
  const point = draw.integers(n, 0, 2);
  const variables = point.map((_, j) => {
    const integer = !mixed || draw.oneIn(2);
    const upper = draw.oneIn(5) ? null : rational(draw.integer(4, 7), 2n);
    return { name: `x${j}`, integer, lower: draw.oneIn(15) ? null : rational(draw.integer(-1, 0), 3n), upper };
  });
  const terms = (share, least) =>
    point.flatMap((_, variable) => {
      const numerator = draw.oneIn(share) ? draw.integer(least, 9) : 0n;
      return numerator === 0n ? [] : [{ variable, coefficient: rational(numerator) }];
    });
  const constraints = Array.from({ length: m }, (_, i) => {
    const row = terms(Math.ceil(n / 5), -4);
    const sum = row.reduce((total, { variable, coefficient }) => total + coefficient.numerator * point[variable], 0n);
    const upper = rational(2n * sum + draw.integer(-1, 5), 2n);
    return {
      name: `r${i}`,
      terms: row,
      ...(draw.oneIn(6) ? { lower: rational(sum), upper: rational(sum) } : { lower: null, upper }),
    };
  });
  return {
    name: "",
    sense: "max",
    objective: { name: "z", terms: terms(1, -2), constant: ZERO },
    variables,
    constraints,
  };
}
