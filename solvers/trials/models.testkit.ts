import { dot } from "../../problem/integer.js";
import type { Model } from "../../problem/model.js";
import { ONE, rational, rationals, ZERO } from "../../problem/rational.js";
import { build } from "../../properties/generators/build.js";
import { drawFor, times } from "../../properties/generators/draw.js";

/** A minimisation with more variables and rows, none of which touch its own. */
export function padded(model: Model, count: number): Model {
  const n = model.variables.length;
  const term = (i) => ({ variable: n + (i % count), coefficient: ONE });
  return {
    ...model,
    objective: { ...model.objective, terms: [...model.objective.terms, ...times(count, term)] },
    variables: [
      ...model.variables,
      ...times(count, (i) => ({ name: `p${i}`, lower: ZERO, upper: rational(9n), integer: true })),
    ],
    constraints: [
      ...model.constraints,
      ...times(count, (i) => ({ name: `q${i}`, terms: [term(i), term(i + 1)], lower: null, upper: rational(7n) })),
    ],
  };
}

/** LP text of a small model with nine decimals in every coefficient. */
export function nineDecimals(k: number): string {
  const draw = drawFor(9, k);
  const number = (most) => `${draw.integer(0, most)}.${`${draw.integer(1, 999_999_999)}`.padStart(9, "0")}`;
  const names = times(draw.count(2, 5), (j) => `x${j + 1}`);
  const sum = () => names.map((name) => `${number(9)} ${name}`).join(" + ");
  const rows = times(
    draw.count(1, 4),
    (i) => ` r${i + 1}: ${sum()} ${i > 0 && draw.oneIn(3) ? ">=" : "<="} ${number(60)}`,
  );
  return ["Maximize", ` obj: ${sum()}`, "Subject To", ...rows, "Generals", ` ${names.join(" ")}`, "End", ""].join("\n");
}

/** Dense equations over binaries, which branch and bound cannot solve, and the point that they were made from. */
export function marketSplit(n: number, m: number) {
  const draw = drawFor(1, 0);
  const point = draw.integers(n, 0, 1);
  const rows = times(m, () => draw.integers(n, 1, 99)).map((row) => [row, "=", dot(row, point)]);
  return { model: build("min", draw.integers(n, 1, 9), rows, 1n), point: rationals(point) };
}
