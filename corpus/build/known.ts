/** Problems that have a name: worked examples, bug reports, and families that are hard by construction. */
import { parseModel } from "../../problem/formats/index.js";
import type { Model } from "../../problem/model.js";
import { build } from "../../properties/generators/build.js";
import { times } from "../../properties/generators/draw.js";
import type { Entry } from "./prove.js";

/** A model from its objective, rows and bounds in LP notation, over x1, x2, …. By default all are integer. */
export function model(
  objective: string,
  rows: readonly string[],
  bounds: readonly string[] = [],
  integers?: string,
): Model {
  const names = [...new Set([objective, ...rows].join(" ").match(/x\d+/g))].sort(
    (a, b) => Number(a.slice(1)) - Number(b.slice(1)),
  );
  // Naming every variable in the objective fixes their order.
  const [, sense, terms] = /^(\w+) (.*)$/.exec(objective) as string[];
  const all = `${names.map((name) => `0 ${name}`).join(" + ")} ${terms.startsWith("-") ? "" : "+"} ${terms}`;
  return parseModel(
    [sense, all, "Subject To", ...rows, "Bounds", ...bounds, "Generals", integers ?? names.join(" "), "End"].join("\n"),
  ).model;
}

const EXAMPLES: Readonly<Record<string, readonly [shows: string, Model]>> = {
  "fractional-lambda": [
    "the smallest λ may be a fraction",
    model("max -10x1 - 14x2 - 21x3", [
      "-2x1 - 2x2 - 7x3 <= -14",
      "-8x1 - 11x2 - 9x3 <= -12",
      "-9x1 - 6x2 - 3x3 <= -10",
    ]),
  ],
  "largest-lambda": [
    "two cuts with the largest λ",
    model("max -2x1 - x2 - 2x3", ["x1 + 2x2 - x3 <= 1", "x1 - 2x2 - 3x3 <= -2"]),
  ],
  "two-cuts": ["two fractional cuts", model("max x2", ["3x1 + 2x2 <= 6", "-3x1 + 2x2 <= 0"])],
  "three-cuts": ["three fractional cuts", model("max 7x1 + 10x2", ["-x1 + 3x2 <= 6", "7x1 + x2 <= 35"])],
  "exact-quotient": ["μ is not the plain quotient of leading entries", model("max -2x1 - x2", ["-2x1 - x2 <= -1"])],
  "all-integer-period": [
    "without L, the all-integer algorithm never stops",
    model("max -x1 - 2x2 - x3", ["5x1 - 3x2 + 3x3 <= 0", "-5x1 + 4x2 - 4x3 <= -3"]),
  ],
  "fractional-period": [
    "without L, the fractional algorithm never stops",
    model("max -x1 - 2x2 - x3 - x4", [
      "x1 - 4x2 + 4x3 + 4x4 = 3",
      "x1 + 2x2 + 4x3 - 2x4 <= 0",
      "-2x1 + x3 - 4x4 <= -5",
    ]),
  ],
};

const FREE = ["x1 free", "x2 free"];

const REPORTS: Readonly<Record<string, readonly [reported: string, Model]>> = {
  "01": [
    "a worse point, through faulty rounding cuts",
    model("min 75x1 + 90x2 + 105x3 + 120x4", ["21x1 + 26x2 + 31x3 + 36x4 >= 25"]),
  ],
  "03": ["a hang", model("min 0x1", ["x1 - x2 >= 0.9", "x1 - x2 <= 0.8"])],
  "04": ["a failed assertion", model("min 0x1", ["x1 - 1.0001x2 >= 0.9", "x1 - x2 <= 0.8"])],
  "07": ["a fractional point as the optimum", model("min x1 + x2", ["x1 + x2 <= 1"], ["x1 >= 0.5", "x2 >= 0.5"])],
  "09": [
    "a worse point, through probing",
    model("min 9856x1 + 444x2", ["x1 + x2 <= 5", "0.63x1 + 1.27x2 <= 1.28", "0.63x1 + 1.27x2 >= 0.65"]),
  ],
  "11": ["a point far out that breaks the row", model("min 9x1 + 27x2", ["9x1 + 27x2 >= 1"], FREE)],
  "12": ["a hang", model("min 0x1", ["2x1 + 2x2 = 1"], FREE)],
  "13": [
    "a point that breaks the row by 1",
    model("max 392x1 + 1347x2", ["392x1 + 1347x2 <= 6000"], ["1 <= x1 <= 15", "1 <= x2 <= 4"]),
  ],
  "17": ["the status infeasible", model("min 0.1x1 + 0.15x2", ["207x1 + 173x2 >= 2000000", "86x2 >= 500000"])],
  "20": [
    "an optimum that is off by one",
    model("max x11", [
      "5x1 - 29x3 - 7x9 >= 0",
      "-157x1 - 165x2 - 179x5 - 177x6 - 165x8 + x10 >= 0",
      "6x2 - 7x7 - 3x9 >= 0",
      "x3 - x11 >= 0",
      "-44x3 + 2x7 >= 0",
      "-5x3 + 8x9 >= 0",
      "-x3 + 9x4 >= 0",
      "-9x3 - x4 + 2x8 >= 0",
      "-48x3 - 12x4 + 5x6 - 5x9 >= 0",
      "-8x4 + 7x5 - 7x7 - 10x9 >= 0",
      "x10 <= 1000000000000",
    ]),
  ],
};

const TRIANGLES = [1, 2, 3, 4, 5, 10, 20, 50, 100, 500, 1000, 1_000_000];
const JEROSLOW_SIZES = [3, 5, 7, 9, 11, 13, 15, 17, 19];

/** Makes the entries of a group whose ids are a tag and a name. */
export function namedIn(group: string): (tag: string, name: string | number, origin: string, model: Model) => Entry {
  return (tag, name, origin, model) => ({ group, id: `${tag}-${name}`, tags: [tag], origin, model });
}

export function knownEntries(): Entry[] {
  const entry = namedIn("known");
  return [
    ...Object.entries(EXAMPLES).map(([name, [shows, example]]) =>
      entry("example", name, `A worked example: ${shows}.`, example),
    ),
    ...Object.entries(REPORTS)
      .sort(([a], [b]) => Number(a) - Number(b))
      .map(([name, [reported, report]]) =>
        entry("report", name, `The numbers of a public bug report, in which a solver gave ${reported}.`, report),
      ),
    ...TRIANGLES.map((k) => {
      const triangle = model("max x1", [`x1 - ${2 * k}x2 <= 0`, `x1 + ${2 * k}x2 <= ${2 * k}`]);
      const origin = `Chvátal's triangle of height ${k}, on which the fractional algorithm needs ${2 * k} cuts.`;
      return entry("chvatal", k, origin, triangle);
    }),
    ...JEROSLOW_SIZES.map((n) => {
      const costs = times(n, (j) => (j === 0 ? 1n : 0n));
      const origin = `Jeroslow's parity problem in ${n} variables, on which plain branching takes exponentially many nodes.`;
      return entry("jeroslow", n, origin, build("max", costs, [[times(n, () => 2n), "=", BigInt(n)]], 1n));
    }),
  ];
}
