import fc from "fast-check";
import { violation } from "./evaluate.js";
import type { Model } from "./model.js";
import { type Rational, rational, rationals } from "./rational.js";

export function fractions(denominators: bigint[], size = 9n): fc.Arbitrary<Rational> {
  return fc.tuple(fc.bigInt(-size, size), fc.constantFrom(...denominators)).map(([p, q]) => rational(p, q));
}

interface Shape {
  number: fc.Arbitrary<Rational>;
  cost?: fc.Arbitrary<Rational>;
  name?: fc.Arbitrary<string>;
  integer?: fc.Arbitrary<boolean>;
}

/** Small models with every kind of limit: absent, equal and crossed ones too, and empty sums. */
export function models({ number, cost = number, name, integer = fc.constant(true) }: Shape): fc.Arbitrary<Model> {
  const names = name ?? fc.constantFrom("x", "y", "z", "w", "obj");
  const limit = fc.option(number, { freq: 3 });
  const limits = fc.oneof(
    { weight: 6, arbitrary: fc.record({ lower: limit, upper: limit }) },
    number.map((value) => ({ lower: value, upper: value })),
    fc.constantFrom(null, rational(1n)).map((upper) => ({ lower: rational(0n), upper })),
  );
  const variable = fc.tuple(names, limits, integer).map(([name, limits, integer]) => ({ name, ...limits, integer }));
  return fc.uniqueArray(variable, { maxLength: 3, selector: ({ name }) => name }).chain((variables) => {
    const terms = (coefficient: fc.Arbitrary<Rational>) =>
      fc
        .array(fc.option(coefficient, { freq: 3 }), { minLength: variables.length, maxLength: variables.length })
        .map((row) =>
          row.flatMap((coefficient, variable) => (coefficient?.numerator ? [{ variable, coefficient }] : [])),
        );
    const rowName = names.filter((name) => name !== "");
    const row = fc.tuple(rowName, terms(number), limits).map(([name, terms, limits]) => ({ name, terms, ...limits }));
    return fc.record({
      name: names,
      sense: fc.constantFrom("min", "max"),
      objective: fc.record({ name: rowName, terms: terms(cost), constant: fc.oneof(cost, fc.constant(rational(0n))) }),
      variables: fc.constant(variables),
      constraints: fc.array(row, { maxLength: 3 }),
    });
  });
}

/** Every integer point with n coordinates from `low` to `high`. */
export function box(n: number, low: number, high: number): bigint[][] {
  const values = Array.from({ length: high - low + 1 }, (_, k) => BigInt(low + k));
  return n === 0 ? [[]] : box(n - 1, low, high).flatMap((point) => values.map((value) => [...point, value]));
}

export function feasiblePoints(model: Model, radius: number): Rational[][] {
  return box(model.variables.length, -radius, radius)
    .map(rationals)
    .filter((point) => violation(model, point) === null);
}
