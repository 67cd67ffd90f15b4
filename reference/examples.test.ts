import { describe, expect, test } from "vitest";
import { drive } from "../problem/drive.js";
import { form } from "../problem/form.testkit.js";
import { rational, rationals } from "../problem/rational.js";
import { VARIANTS } from "../problem/run.js";
import { modelOf } from "../problem/standard-form.js";
import { allInteger, largestLambda, smallestLambda } from "./all-integer.js";
import { deriveBounds } from "./bounds/derive.js";
import { referenceEngine } from "./engine.js";
import { fractional } from "./fractional.js";
import { isLexPositive } from "./lexicographic.js";
import { column, negativeColumns } from "./tableau.js";

const text = (values) => values.map((value) => value.toFraction());
const point = (tableau, n) => text(column(tableau, 0).slice(1, n + 1));
const solve = (problem, variant, options) => drive(modelOf(problem), referenceEngine, variant, options);

function firstCycles(cycles, count) {
  return Array.from({ length: count }, () => cycles.next().value);
}

/** Columns 1…n repeat with this period from cycle `from` on, while a00 falls by 3. */
function expectPeriod(cycles, from, period) {
  const seen = firstCycles(cycles, from + 4 * period);
  const tableaux = [seen[0].before, ...seen.map((cycle) => cycle.after)];
  const columns = (t) => tableaux[t].map((row) => text(row.slice(1)));
  for (let t = from; t <= from + 3 * period; t++) {
    expect(columns(t + period)).toEqual(columns(t));
    expect(tableaux[t + period][0][0].sub(tableaux[t][0][0]).toFraction()).toBe("-3");
  }
}

describe("the all-integer algorithm", () => {
  test("takes a fractional λ where that is the smallest", () => {
    const problem = form([-10, -14, -21], [-2, -2, -7, -14], [-8, -11, -9, -12], [-9, -6, -3, -10]);
    const cycles = [...allInteger(problem, deriveBounds(problem))];
    expect(text(cycles.map((cycle) => cycle.lambda))).toEqual(["7/2", "3", "24", "3"]);
    expect(text(cycles.map((cycle) => cycle.after[0][0]))).toEqual(["-40", "-42", "-51", "-52"]);
    expect(point(cycles.at(-1).after, 3)).toEqual(["1", "0", "2"]);
  });

  test("makes the published cuts with the largest λ", () => {
    const problem = form([-2, -1, -2], [1, 2, -1, 1], [1, -2, -3, -2]);
    const cycles = [...allInteger(problem, deriveBounds(problem), largestLambda)];
    expect(text(cycles.map((cycle) => cycle.lambda))).toEqual(["3", "3"]);
    expect(cycles.map((cycle) => text(cycle.pivotRow).join(" "))).toEqual(["-1 0 -1 -1", "-1 0 0 -1"]);
    expect(text(column(cycles[1].after, 0).slice(0, 4))).toEqual(["-2", "0", "0", "1"]);
  });

  test("looks below the leading entries for μ", () => {
    const problem = form([-2, -1], [-2, -1, -1]);
    const [cycle] = allInteger(problem, deriveBounds(problem));
    expect(cycle.lambda.toFraction()).toBe("2");
    expect(isLexPositive(column(cycle.after, 1))).toBe(true);

    const plainQuotient = (tableau, a, s) =>
      negativeColumns(a)
        .map((j) => a[j].neg().div(tableau[0][j].div(tableau[0][s]).floor()))
        .reduce((x, y) => (y.gt(x) ? y : x));
    const [wrong] = allInteger(problem, deriveBounds(problem), { ...smallestLambda, lambda: plainQuotient });
    expect(wrong.lambda.toFraction()).toBe("1");
    expect(wrong.after[0][0].toFraction()).toBe("-1");
    expect(isLexPositive(column(wrong.after, 1))).toBe(false);
  });

  test("may never stop without L", () => {
    const problem = form([-1, -2, -1], [5, -3, 3, 0], [-5, 4, -4, -3]);
    expectPeriod(allInteger(problem, { M: 0n, L: null }), 3, 3);
    expect(solve(problem, "all-integer/smallest").answer.status).toBe("infeasible");
  });
});

describe("the fractional algorithm", () => {
  test("makes the published cuts", () => {
    const problem = form([0, 1], [3, 2, 6], [-3, 2, 0]);
    const cycles = [...fractional(problem, deriveBounds(problem))];
    const cuts = cycles.filter((cycle) => cycle.kind === "cut");
    expect([...cuts.map((cut) => point(cut.before, 2)), point(cycles.at(-1).after, 2)]).toEqual([
      ["1", "3/2"],
      ["4/3", "1"],
      ["1", "1"],
    ]);
    // A cut's row is its slack, written in the nonbasic variables: 1 − x2, then 2 − x1 − x2.
    const slack = ({ before }, k, p, q) =>
      text(
        before[1].map((a, j) =>
          a
            .mul(-p)
            .sub(before[2][j].mul(q))
            .add(j === 0 ? k : 0),
        ),
      );
    expect(text(cuts[0].pivotRow)).toEqual(slack(cuts[0], 1, 0, 1));
    expect(text(cuts[1].pivotRow)).toEqual(slack(cuts[1], 2, 1, 1));
  });

  test.each([1, 2, 3, 10, 50])("needs exactly 2k cuts on Chvátal's triangle for k = %i", (k) => {
    const { answer, cuts } = solve(form([1, 0], [1, -2 * k, 0], [1, 2 * k, 2 * k]), "fractional/drop");
    expect(answer.objective).toEqual(rational(0n));
    expect(cuts).toBe(2 * k);
  });

  test("reaches 58 with 3 cuts", () => {
    expect(solve(form([7, 10], [-1, 3, 6], [7, 1, 35]), "fractional/drop")).toMatchObject({
      answer: { status: "optimal", objective: rational(58n), point: rationals([4n, 3n]) },
      cycles: 7,
      cuts: 3,
    });
  });

  test("may never stop without L", () => {
    const rows = [
      [1, -4, 4, 4, 3],
      [-1, 4, -4, -4, -3],
      [1, 2, 4, -2, 0],
      [-2, 0, 1, -4, -5],
    ];
    expectPeriod(fractional(form([-1, -2, -1, -1], ...rows), { M: 0n, L: null }), 13, 24);
  });
});

describe.each(VARIANTS)("the status from %s", (variant) => {
  test("is unbounded with a point and a ray", () => {
    const { answer } = solve(form([1, 0], [2, -3, 1], [-2, 3, -1]), variant);
    expect(answer).toMatchObject({ status: "unbounded", ray: rationals([3n, 2n]) });
    expect(2n * answer.point[0].numerator - 3n * answer.point[1].numerator).toBe(1n);
  });

  test("is infeasible when only the relaxation is unbounded", () => {
    expect(solve(form([1, 0], [2, -2, 1], [-2, 2, -1]), variant).answer).toEqual({ status: "infeasible" });
  });

  test("is undecided at a limit, with the bound reached", () => {
    const problem = form([7, 10], [-1, 3, 6], [7, 1, 35]);
    expect(solve(problem, variant, { maxCycles: 1 })).toMatchObject({
      answer: { status: "undecided", limit: "cycles", bound: rational(90n) },
      cycles: 1,
    });
    expect(solve(problem, variant, { expired: () => true }).answer).toEqual({
      status: "undecided",
      limit: "time",
      bound: null,
    });
  });

  test("holds within a given M", () => {
    expect(solve(form([1, 2]), variant, { bound: 5n }).answer.point).toEqual(rationals([0n, 5n]));
  });
});

test.each([
  ["bounded", form([7, -10], [-1, 3, 6], [7, 1, 35]), 9n, -90n],
  ["empty", form([-1], [1, -1]), 0n, 0n],
  ["open", form([-1, -2], [3, -4, 1], [4, -3, 0]), 2n * 3n * 5n * 5n, -300n],
  ["improving", form([1, 0], [1, -2, 3], [1, -2, 1]), 2n * 3n * 2n * 3n * 4n, 0n],
])("M and L follow the formula for a relaxation that is %s", (kind, problem, M, L) => {
  expect(deriveBounds(problem)).toMatchObject({ M, L, relaxation: { kind } });
});
