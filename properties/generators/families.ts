/** The kinds of random problem. Each aims at one place where an algorithm or a solver may go wrong. */
import { dot } from "../../problem/integer.js";
import type { Model } from "../../problem/model.js";
import { build, type IntegerRow } from "./build.js";
import { type Draw, times } from "./draw.js";
import { generalModel } from "./general.js";
import { linearModel, mixedModel } from "./mixed.js";
import { nearTiesModel } from "./near-ties.js";

export interface Family {
  readonly description: string;
  generate(draw: Draw): Model;
}

/** A row that the point satisfies with this much to spare. */
function through(point: readonly bigint[], coefficients: readonly bigint[], slack: bigint): IntegerRow {
  return [coefficients, "<=", dot(coefficients, point) + slack];
}

/** Entries up to 9, 0 ≤ x ≤ 10, and rows that a hidden integer point satisfies. */
export function plantedModel(draw: Draw, n: number, m: number): Model {
  const point = draw.integers(n, 0, 10);
  const rows = times(m, () => through(point, draw.integers(n, -9, 9), draw.integer(0, 9)));
  return build("max", draw.integers(n, -9, 9), rows, 10n);
}

const DEFAULTS = {
  dense: {
    description: "small dense rows of either sign, feasible or not; upper bounds as bounds or as rows",
    generate(draw) {
      const n = draw.count(2, 4);
      const rows = times(draw.count(1, 4), (): IntegerRow => [draw.integers(n, -9, 9), "<=", draw.integer(-9, 20)]);
      const costs = draw.integers(n, -9, 9);
      if (draw.oneIn(2)) return build("max", costs, rows, 10n);
      const box = times(n, (j): IntegerRow => [times(n, (k) => (j === k ? 1n : 0n)), "<=", 10n]);
      return build("max", costs, [...rows, ...box], null);
    },
  },
  planted: {
    description: "rows that a hidden integer point satisfies",
    generate: (draw) => plantedModel(draw, draw.count(2, 5), draw.count(2, 5)),
  },
  knapsack: {
    description: "one capacity, over binary or general variables",
    generate(draw) {
      const n = draw.count(2, 6);
      const row: IntegerRow = [draw.integers(n, 2, 20), "<=", draw.integer(5, 8 * n)];
      return build("max", draw.integers(n, 1, 20), [row], draw.pick([1n, 3n, null]));
    },
  },
  covering: {
    description: "the cheapest way to meet demands; needs no start cycle",
    generate(draw) {
      const n = draw.count(2, 4);
      const rows = times(draw.count(1, 4), (): IntegerRow => [draw.integers(n, 0, 9), ">=", draw.integer(1, 25)]);
      return build("min", draw.integers(n, 1, 12), rows, null);
    },
  },
  packing: {
    description: "the most valuable way to fill several capacities",
    generate(draw) {
      const n = draw.count(2, 4);
      const rows = times(draw.count(2, 3), (): IntegerRow => [draw.integers(n, 1, 9), "<=", draw.integer(5, 35)]);
      return build("max", draw.integers(n, 1, 9), rows, null);
    },
  },
  parity: {
    description: "equations that a fractional point satisfies, often with no integer one",
    generate(draw) {
      const n = draw.count(2, 4);
      // The point is numerators / divisor, and each row is a multiple of the divisor or is made to fit by its last entry.
      const divisor = draw.integer(2, 3);
      const numerators = [...draw.integers(n - 1, 0, 10), 1n];
      const rows = times(draw.count(1, n > 2 ? 2 : 1), (): IntegerRow => {
        const row = draw.oneIn(2) ? draw.integers(n, -3, 3).map((a) => a * divisor) : draw.integers(n, -6, 6);
        row[n - 1] -= dot(row, numerators) % divisor;
        return [row, "=", dot(row, numerators) / divisor];
      });
      return build("max", draw.integers(n, -5, 5), rows, 6n);
    },
  },
  degenerate: {
    description: "ties, zero costs, repeated rows, and many rows through one point",
    generate(draw) {
      const n = draw.count(2, 4);
      const doubled = draw.integers(n, 0, 5);
      const rows = times(draw.count(2, 4), (): IntegerRow => {
        const row = draw.integers(n, -2, 2);
        return [row.map((a) => 2n * a), "<=", dot(row, doubled)];
      });
      const tied = draw.integer(-2, 2);
      const costs = draw.oneIn(4) ? rows[0][0] : times(n, () => draw.pick([0n, tied, tied]));
      return build("max", costs, draw.oneIn(3) ? [...rows, rows[0]] : rows, 4n);
    },
  },
  unbounded: {
    description: "regions with a ray, along which the objective may rise, fall or stay level",
    generate(draw) {
      const n = draw.count(2, 3);
      const ray = draw.shuffled([1n, ...draw.integers(n - 1, 0, 2)]);
      const rows = times(draw.count(1, 3), (): IntegerRow => {
        const row = draw.integers(n, -4, 4);
        return [dot(row, ray) > 0n ? row.map((a) => -a) : row, "<=", draw.integer(-5, 4)];
      });
      return build("max", draw.integers(n, -4, 3), rows, null);
    },
  },
  tight: {
    description: "coefficients up to 10^6, in rows that an integer point meets or misses by at most 1",
    generate(draw) {
      const n = draw.count(2, 3);
      const point = draw.integers(n, 0, 10);
      const rows = times(draw.count(1, 3), () => through(point, draw.integers(n, -1e6, 1e6), draw.integer(-1, 1)));
      return build("max", draw.integers(n, -9, 9), rows, 10n);
    },
  },
  huge: {
    description: "numbers past 2^53, where a double cannot tell neighbours apart",
    generate(draw) {
      const n = draw.count(2, 3);
      const large = (): bigint => draw.pick([-1n, 1n]) * draw.large(2n ** 53n, 2n ** BigInt(draw.count(54, 70)));
      const inRows = draw.oneIn(2);
      const point = times(n, () => (inRows ? draw.integer(0, 3) : draw.large(2n ** 53n, 2n ** 60n)));
      const row = (): bigint[] => (inRows ? times(n, large) : draw.integers(n, -6, 6));
      const rows = times(draw.count(1, 2), () => through(point, row(), draw.integer(-1, 2)));
      return build("max", draw.integers(n, -5, 5), rows, inRows ? 3n : 2n ** 60n);
    },
  },
  general: {
    description: "either sense, constants, ranges, decimals, and bounds of every kind",
    generate: generalModel,
  },
} satisfies Record<string, Family>;

const ON_REQUEST = {
  medium: {
    description: "6 to 9 variables, too many points to enumerate; not among the defaults",
    generate: (draw) => plantedModel(draw, draw.count(6, 9), draw.count(2, 4)),
  },
  "near-ties": {
    description: "ratios and products that nearly tie past 2^53; not among the defaults",
    generate: nearTiesModel,
  },
} satisfies Record<string, Family>;

/** Between them they are feasible and infeasible, degenerate, unbounded, and free. */
const { dense, planted, degenerate, unbounded, general } = DEFAULTS;
const PURE_SHAPES = [dense, planted, degenerate, unbounded, general].map(({ generate }) => generate);

const WITH_CONTINUOUS = {
  mixed: {
    description: "integer and continuous variables: big M, fixed charges, decimals, ties, rays; not among the defaults",
    generate: (draw) => mixedModel(draw, PURE_SHAPES),
  },
  linear: {
    description: "the same shapes with no integer variable; not among the defaults",
    generate: (draw) => linearModel(draw, PURE_SHAPES),
  },
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof DEFAULTS | keyof typeof ON_REQUEST | keyof typeof WITH_CONTINUOUS;

export const FAMILIES: Readonly<Record<FamilyName, Family>> = { ...DEFAULTS, ...ON_REQUEST, ...WITH_CONTINUOUS };
export const FAMILY_NAMES = Object.keys(FAMILIES) as readonly FamilyName[];
export const DEFAULT_FAMILIES = Object.keys(DEFAULTS) as readonly FamilyName[];
export const MIXED_FAMILIES = Object.keys(WITH_CONTINUOUS) as readonly FamilyName[];
export const PURE_FAMILIES: readonly FamilyName[] = FAMILY_NAMES.filter((name) => !MIXED_FAMILIES.includes(name));
