/** Problems whose numbers, or the products of a pivot or two, lie close to 2^53. */
import fc from "fast-check";
import type { StandardForm } from "../../problem/standard-form.js";

const small = fc.bigInt(-9n, 9n);

/** Within a few units of ±2^bits, or anywhere up to it. */
function around(bits: number): fc.Arbitrary<bigint> {
  const power = 1n << BigInt(bits);
  const near = fc.tuple(fc.constantFrom(power, -power), small).map(([base, step]) => base + step);
  return fc.oneof(near, fc.noBias(fc.bigInt(-power, power)));
}

/** Half of them have a planted point, without which most runs end at once. */
function forms(entry: fc.Arbitrary<bigint>, cost = entry, coordinate = fc.bigInt(0n, 5n)): fc.Arbitrary<StandardForm> {
  const vector = <T>(item: fc.Arbitrary<T>, length: number) => fc.array(item, { minLength: length, maxLength: length });
  return fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 4 })).chain(([n, m]) =>
    fc
      .tuple(
        vector(cost, n),
        vector(vector(entry, n), m),
        vector(entry, m),
        fc.option(vector(coordinate, n), { freq: 2 }),
      )
      .map(([c, A, b, point]) => {
        if (point === null) return { c, A, b };
        const room = (i: number): bigint => (b[i] < 0n ? -b[i] : b[i]) % 7n;
        return { c, A, b: A.map((row, i) => row.reduce((sum, a, j) => sum + a * point[j], room(i))) };
      }),
  );
}

const mixed = (bits: number): fc.Arbitrary<bigint> => fc.oneof(small, small, around(bits));

export const smallForms = forms(small);

export const BOUNDARY_FORMS: Readonly<Record<string, fc.Arbitrary<StandardForm>>> = {
  "entries near 2^53": forms(fc.oneof(mixed(53), mixed(52), mixed(50))),
  "products of two near 2^53": forms(fc.oneof(mixed(26), mixed(27))),
  "determinants near 2^26": forms(fc.oneof(around(9), around(13))),
  "costs near 2^50": forms(small, mixed(50)),
  "points near 2^48": forms(small, small, fc.bigInt(0n, 1n << 48n)),
};
