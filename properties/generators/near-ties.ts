/**
 * Problems on which a comparison goes wrong if it is made in doubles. Large random numbers will not do, since two of them
 * differ in their first digits. Here the two sides agree in their first 53 bits, or are products that pass 2^53 and cancel.
 */
import { dot } from "../../problem/integer.js";
import type { Model } from "../../problem/model.js";
import { build, type IntegerRow } from "./build.js";
import { type Draw, times } from "./draw.js";

export function nearTiesModel(draw: Draw): Model {
  return draw.pick([
    proportional,
    proportional,
    neighbours,
    neighbours,
    multiples,
    parallelCosts,
    largeCosts,
    faraway,
    chain,
    edge,
  ])(draw);
}

function ofBits(draw: Draw, least: number, most: number): bigint {
  const bits = BigInt(draw.count(least, most));
  return draw.large(2n ** (bits - 1n), 2n ** bits);
}

/** Such that its square is about 2^53, or it is a double and its square is not, or it is no double itself. */
function size(draw: Draw): bigint {
  const [least, most] = draw.pick([
    [25, 28],
    [29, 44],
    [45, 51],
    [54, 70],
    [54, 70],
  ]);
  return ofBits(draw, least, most);
}

function nearLimit(draw: Draw): bigint {
  return 2n ** 53n / draw.pick([1n, 1n, 2n, 3n]) + draw.integer(-2, 2);
}

/** Rows of the form u · large + w · small. Each 2 × 2 determinant is small, so any two ratios nearly tie. */
function proportional(draw: Draw): Model {
  const n = draw.count(2, 3);
  const scale = size(draw);
  const small = [...draw.integers(n, 1, draw.pick([1, 3])), draw.integer(1, 4)];
  const large = small.map((entry) => entry * scale + draw.integer(-2, 2));
  const row = (): bigint[] => {
    const [u, w] = [draw.integer(1, 2), draw.integer(-2, 2)];
    return large.map((entry, j) => u * entry + w * small[j]);
  };
  const sense = draw.pick(["min", "max"] as const);
  const rows = times(draw.count(1, 2), (): IntegerRow => {
    const entries = row();
    return [entries.slice(0, n), sense === "min" ? ">=" : "<=", entries[n]];
  });
  return build(sense, row().slice(0, n), rows, draw.pick([null, null, 2n]));
}

/** Consecutive numbers, so that two cross products differ by 1. Half of the time they are only just past 2^53. */
function neighbours(draw: Draw): Model {
  const first = draw.oneIn(2) ? draw.large(95_000_000n, 2n ** 27n) : size(draw);
  const columns = draw.shuffled([0n, 1n, 2n]).map((step) => first + step);
  const [costs, ...rows] = draw.shuffled([0n, 1n, 2n]).map((step) => columns.map((entry) => entry + step));
  const sense = draw.pick(["min", "max"] as const);
  const relation = sense === "min" ? ">=" : "<=";
  return build(
    sense,
    costs.slice(1),
    rows.map((row): IntegerRow => [row.slice(1), relation, row[0]]),
    null,
  );
}

/** Columns that are all but multiples of the first, so that each μ is nearly an integer, and the candidates for λ nearly tie. */
function multiples(draw: Draw): Model {
  const scale = size(draw);
  const [cost, entry] = [draw.integer(1, 2), draw.integer(1, 3)];
  const factors = times(2, () => scale + draw.integer(-3, 3));
  const costs = [cost, ...factors.map((factor) => cost * factor + draw.integer(-1, 1))];
  const row = [entry, ...factors.map((factor) => entry * factor + draw.integer(0, 2))];
  return build("min", costs, [[row, ">=", draw.integer(1, 4)]], null);
}

/** Costs that are all but a multiple of a row. The tableau stays in doubles, and the terms of a reduced cost do not. */
function parallelCosts(draw: Draw): Model {
  const scale = ofBits(draw, 18, 24);
  const row = times(2, () => scale + draw.integer(-9, 9));
  const factor = ofBits(draw, 18, 24);
  const costs = row.map((entry) => factor * entry + draw.integer(-2, 2));
  return build("min", costs, [[row, ">=", draw.integer(1, 9)]], null);
}

/** Large costs over modest rows, so that row 0 alone outgrows a double, and only after some pivots. */
function largeCosts(draw: Draw): Model {
  const rows = times(3, (): IntegerRow => [draw.integers(3, 1, 300), ">=", draw.integer(100, 300)]);
  const scale = ofBits(draw, 34, 36);
  return build(
    "min",
    times(3, () => draw.large(scale, 2n * scale)),
    rows,
    null,
  );
}

/** A thin region far from the origin, often without an integer point: right sides, a00, M and L differ in their last digits. */
function faraway(draw: Draw): Model {
  const point = times(2, () => size(draw));
  const strip = (row: bigint[], width: number): IntegerRow[] => {
    const least = dot(row, point) + draw.integer(0, 3);
    return [
      [row, ">=", least],
      [row, "<=", least + draw.integer(0, width)],
    ];
  };
  const across = [draw.integer(1, 7), draw.integer(-7, -1)];
  const rows = draw.shuffled([...strip(across, 1), ...strip(draw.integers(2, 1, 3), 3)]);
  return build(draw.pick(["min", "min", "max"]), draw.oneIn(4) ? draw.integers(2, 1, 3) : [1n, 1n], rows, null);
}

/** Two rows with small numbers, that make M, or its product with a cost, 2^53 or one of its neighbours. */
function chain(draw: Draw): Model {
  const M = nearLimit(draw);
  const most = ofBits(draw, 24, 27);
  const rows: IntegerRow[] = [
    [[1n, 0n], "<=", most],
    [[1n - (M - 1n) / most, 1n], "<=", (M - 1n) % most],
  ];
  return build("max", draw.integers(2, 0, 3), rows, null);
}

/** One variable, and numbers of which one, a sum or a product is within a few units of 2^53. */
function edge(draw: Draw): Model {
  const entry = (): bigint => (draw.oneIn(3) ? nearLimit(draw) : draw.integer(1, 5));
  const relation = draw.pick(["<=", ">="] as const);
  const rows = times(draw.count(1, 2), (): IntegerRow => [[entry()], relation, entry()]);
  return build(draw.pick(["min", "max"]), [entry()], rows, null);
}
