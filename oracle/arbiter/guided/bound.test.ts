import fc from "fast-check";
import { expect, test } from "vitest";
import { compare, rational } from "../../../problem/rational.js";
import { mixedLp, models } from "../models.testkit.js";
import { crossedForm, programOf } from "../program.js";
import { SafeBound } from "./bound.js";
import { Domain } from "./domain.js";
import { above, below, decimalAbove, matrixOf } from "./doubles.js";

const SCALE = 2n ** 200n;
const exactly = (double) => rational(BigInt(double * 2 ** 200), SCALE);

function boundsOf(model) {
  const program = programOf(model);
  const matrix = matrixOf(program);
  const domain = new Domain(program, matrix);
  return { program, domain, safe: new SafeBound(matrix, domain, false) };
}

/** The same sum as the safe bound, in integers. */
function exactBound({ n, forms, objective, lower, upper }, weights) {
  const rates = forms.map(() => 0n);
  const add = (f, times) => {
    for (const [k, j] of forms[f].support.entries()) rates[j] += times * forms[f].coefficients[k];
  };
  add(objective, SCALE);
  for (const [i, weight] of weights.entries()) {
    if ((weight > 0 ? upper : lower)[n + i] === null) continue;
    rates[n + i] = BigInt(weight * 2 ** 200);
    add(n + i, -rates[n + i]);
  }
  return rational(
    rates.reduce((sum, rate, f) => (rate === 0n ? sum : sum + rate * (rate > 0n ? upper : lower)[f]), 0n),
    SCALE,
  );
}

test("the bound is never below its exact value, and is above it only by rounding", () => {
  const weights = fc.array(
    fc.integer({ min: -999, max: 999 }).map((k) => k / 37),
    { minLength: 3, maxLength: 3 },
  );
  for (const [model, all] of fc.sample(fc.tuple(models({ mixed: true, size: 2n ** 70n }), weights), {
    seed: 1,
    numRuns: 500,
  })) {
    const { program, safe } = boundsOf(model);
    if (crossedForm(program) !== -1) continue;
    const used = all.slice(0, model.constraints.length);
    const bound = safe.from(Float64Array.from(used), true);
    expect(compare(exactly(bound), exactBound(program, used))).toBeGreaterThanOrEqual(0);
    expect(compare(exactly(bound - 2 ** 50), exactBound(program, used))).toBeLessThan(0);
  }
});

test("a reduced cost that rounds to zero proves nothing about a variable with no bound", () => {
  const { safe } = boundsOf(mixedLp(`Max\n ${2n ** 60n + 1n} x + y\nst\n ${2n ** 60n} x + y <= 1`));
  expect(safe.from(Float64Array.of(1), true)).toBe(Number.POSITIVE_INFINITY);
});

test("a row that only rounding breaks is no conflict, and fixes nothing", () => {
  const big = 2n ** 53n;
  // The coefficients round up, and the limit down.
  const { domain } = boundsOf(
    mixedLp(
      `Max\n x\nst\n ${big + 3n} x + ${big + 7n} y + 7 z <= ${2n * big + 17n}\nBounds\n x = 1\n y = 1\n z <= 1\nGenerals\n x y z`,
    ),
  );
  expect([domain.propagate(), domain.upper[2]]).toEqual([null, 1]);
});

test("numbers are rounded in the direction that their functions name", () => {
  const sizes = fc.oneof(fc.bigInt(-99n, 99n), fc.bigInt(-(2n ** 90n), 2n ** 90n));
  for (const [p, q] of fc.sample(fc.tuple(sizes, sizes.filter(Boolean)), { seed: 2, numRuns: 500 })) {
    const value = rational(p, q);
    expect(compare(exactly(below(value)), value)).toBeLessThanOrEqual(0);
    expect(compare(exactly(above(value)), value)).toBeGreaterThanOrEqual(0);
    expect(compare(decimalAbove(above(value)), exactly(above(value)))).toBeGreaterThanOrEqual(0);
  }
});
