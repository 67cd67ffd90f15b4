import fc from "fast-check";
import { isBetter, objectiveAt, violation } from "../../problem/evaluate.js";
import { parseModel } from "../../problem/formats/index.js";
import { assumeInteger, type Model } from "../../problem/model.js";
import { ceil, floor, formatRational, rational } from "../../problem/rational.js";

const fraction = (size) =>
  fc
    .tuple(fc.bigInt(-size, size), fc.constantFrom(1n, 1n, 1n, 1n, 2n, 3n))
    .map(([numerator, denominator]) => rational(numerator, denominator));

/** Models with fractions, ranges and equations. Unless `boxed`, bounds may be infinite. If `mixed`, variables may be continuous. */
export function models({ boxed = true, size = 9n, variables = 4, mixed = false } = {}): fc.Arbitrary<Model> {
  const bound = (least, most) => {
    const finite = fc.bigInt(least, most).map((halves) => rational(halves, 2n));
    return boxed ? finite : fc.option(finite, { freq: 2 });
  };
  return fc.integer({ min: 0, max: variables }).chain((n) => {
    const terms = fc
      .array(fraction(size), { minLength: n, maxLength: n })
      .map((row) =>
        row.flatMap((coefficient, variable) => (coefficient.numerator === 0n ? [] : [{ variable, coefficient }])),
      );
    const row = fc
      .tuple(terms, fraction(size), fc.constantFrom("≤", "≥", "≤", "≥", "=", "range"))
      .map(([terms, side, kind]) => ({
        name: "r",
        terms,
        lower: kind === "≤" ? null : side,
        upper: kind === "≥" ? null : kind === "range" ? rational(ceil(side) + 2n) : side,
      }));
    return fc.record({
      name: fc.constant(""),
      sense: fc.constantFrom("min", "max"),
      objective: fc.record({ name: fc.constant("obj"), terms, constant: fraction(3n) }),
      variables: fc
        .array(fc.tuple(bound(-5n, 1n), bound(0n, 7n), ...(mixed ? [fc.boolean()] : [])), {
          minLength: n,
          maxLength: n,
        })
        .map((bounds) => bounds.map(([lower, upper, integer = true], j) => ({ name: `x${j}`, lower, upper, integer }))),
      constraints: fc.array(row, { maxLength: 3 }),
    });
  });
}

/** The best objective among the points of the model within ±reach, in the plainest way; null if there is none. */
export function bestByEnumeration(model: Model, reach = 4n) {
  let best = null;
  const visit = (point) => {
    if (point.length < model.variables.length) {
      const { lower, upper } = model.variables[point.length];
      for (let x = lower ? ceil(lower) : -reach; x <= (upper ? floor(upper) : reach); x++)
        visit([...point, rational(x)]);
    } else if (violation(model, point) === null) {
      const value = objectiveAt(model, point);
      if (best === null || isBetter(model, value, best)) best = value;
    }
  };
  visit([]);
  return best;
}

/** A pure integer model from LP text, which needs no `Generals` and no `End`. */
export function lp(text: string): Model {
  return assumeInteger(parseModel(`${text}\nEnd`).model);
}

/** A model from LP text with no `End`, in which only the `Generals` are integer. */
export function mixedLp(text: string): Model {
  return parseModel(`${text}\nEnd`).model;
}

export function outcome(answer): string {
  return answer.status === "optimal" ? formatRational(answer.objective) : answer.status;
}

/** Jeroslow's problem: branching on its variables takes about 2^(n/2) nodes. */
export function jeroslow(n: number): Model {
  const names = Array.from({ length: n }, (_, j) => `x${j}`);
  return lp(
    `Minimize\n y\nSubject To\n ${names.map((x) => `2 ${x} + `).join("")} y = ${n}\nBinary\n y ${names.join(" ")}`,
  );
}
