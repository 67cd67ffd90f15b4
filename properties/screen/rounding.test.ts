// Each case is wrong by 1, in numbers that doubles round until it looks right. A sound engine never shows the screen one.
import { expect, test } from "vitest";
import { form } from "../../problem/form.testkit.js";
import { followsByPivot, pointFalls } from "./arithmetic.js";
import { allIntegerIsPrescribed, fractionalIsPrescribed } from "./choices.js";
import { Definitions, followsByRounding } from "./cuts.js";
import { Equations } from "./equations.js";
import { isWhole, leadingSign } from "./raw.js";

const LIMIT = 2 ** 53;
/** (S + 1)(S − 1) = S² − 1, which is rounded to S². */
const S = 2 ** 27;
/** 3 · THIRD = 2^53 + 1, which is rounded to 2^53. */
const THIRD = 3002399751580331;

/** The last row is the cut. */
const tableau = (rows, more = {}) => ({
  cells: Float64Array.from(rows.flat()),
  offset: 0,
  height: rows.length - 1,
  width: rows[0].length,
  denominator: 1,
  lambdaNumerator: 0,
  lambdaDenominator: 1,
  ...more,
});
const cut = (before, after = before, source = 0) => ({ kind: "cut", source, pivotColumn: 1, before, after });
const lambda = (lambdaNumerator, lambdaDenominator) => ({ lambdaNumerator, lambdaDenominator });

function equations(problem) {
  const loaded = new Equations();
  loaded.load(problem);
  loaded.setBoundingRow(null);
  return loaded;
}

// biome-ignore format: a tableau to a line
test.each([
  ["a whole number that is not safe", () => isWhole(LIMIT)],
  ["an integer pivot whose product is rounded", () => followsByPivot(cut(
    tableau([[LIMIT - 1, 3], [-THIRD, -1]]),
    tableau([[-1, 3], [0, 0]]),
  ))],
  ["a pivot whose products cancel", () => followsByPivot(cut(
    tableau([[S + 1, S], [-S, 1 - S]]),
    tableau([[0, S], [0, 0]], { denominator: S - 1 }),
  ))],
  ["a point that rises in row 0, and falls below it", () => pointFalls(cut(
    tableau([[S + 1, 0], [1, 0], [0, 0]], { denominator: S }),
    tableau([[S, 0], [0, 0], [0, 0]], { denominator: S - 1 }),
  ))],
  ["a column that comes first in row 0, and later below it", () => leadingSign(
    tableau([[0, S + 1, S], [0, 1, 0], [0, 0, 0], [0, 0, 0]]), S - 1, 1, S, 2,
  ) > 0],
  ["a cut that is too deep", () => followsByRounding(cut(
    tableau([[0, 0], [0, S + 1], [0, S]], lambda(S, S - 1)), undefined, 1,
  ))],
  ["a cut that is rounded up", () => allIntegerIsPrescribed(cut(
    tableau([[0, 1, 3], [0, 0, 1], [-THIRD, -1, -4], [-(2 ** 51), -1, -3]], lambda(4, 3)), undefined, 2,
  ), "all-integer/smallest")],
  ["a cut that is rounded too far down", () => allIntegerIsPrescribed(cut(
    tableau([[0, 1], [2 - LIMIT, -3], [-THIRD, -1]], lambda(3, 1)), undefined, 1,
  ), "all-integer/largest")],
  ["a cut that lowers an exact quotient", () => allIntegerIsPrescribed(cut(
    tableau([[0, 1, 3], [0, 0, 1], [THIRD, -1, -107], [(THIRD / 107) * 3 - 1, -1, -3]], lambda(107, 3)), undefined, 2,
  ), "all-integer/smallest")],
  ["a fractional part that is one off", () => fractionalIsPrescribed(cut(
    tableau([[1 - LIMIT, 1], [0, -1], [-2, -1]], { denominator: 4 }),
  ), "fractional/drop")],
  ["a first tableau with a rounded entry", () => equations(form([1], [1, 2n ** 53n + 1n])).areStatedBy(
    tableau([[0, -1], [0, -1], [LIMIT, 1], [0, 0]]),
  )],
  ["a slack whose terms cancel", () => equations(form([0], [3, 2n ** 53n - 1n])).holdAtPoint(
    tableau([[0, 0], [THIRD, 0], [-1, 0], [0, 0]]),
  )],
  ["a cut whose constant is no integer in the original variables", () => {
    const definitions = new Definitions();
    definitions.reset(2);
    definitions.exchange(cut(tableau([[0, 0], [THIRD, 2]])));
    return definitions.exchange(cut(tableau([[0, 0], [LIMIT - 2, 3]], { denominator: 2 })));
  }],
])("the screen does not pass %s", (_, passes) => expect(passes()).toBe(false));
