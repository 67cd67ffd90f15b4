/** Problems with continuous variables that have a name: worked examples, and bug reports. */
import type { Model } from "../../problem/model.js";
import { model, namedIn } from "./known.js";
import type { Entry } from "./prove.js";

const EXAMPLES: Readonly<Record<string, readonly [shows: string, Model]>> = {
  "mixed-one-cut": [
    "one mixed cut, on continuous columns alone",
    model("max 7x1 + 10x2", ["-x1 + 3x2 <= 6", "7x1 + x2 <= 35"], [], "x1"),
  ],
  "mixed-two-cuts": [
    "a mixed cut from an integer objective",
    model("max x1 + x2", ["3x1 + 2x2 - x3 <= 4", "-2x1 + 3x2 + x3 <= 3", "2x3 <= 3"], [], "x1 x2"),
  ],
  "mixed-endless": [
    "Cook, Kannan and Schrijver's problem, on which the mixed algorithm never stops",
    model("max x3", ["x3 - x1 <= 0", "x3 - x2 <= 0", "x1 + x2 + x3 <= 2"], [], "x1 x2"),
  ],
};

const REPORTS: Readonly<Record<number, Model>> = {
  23: model("min x1 + 2x2", ["x1 + x2 >= 20.1"], ["0 <= x1 <= 20", "8 <= x2 <= 20"], "x1"),
  24: model(
    "min -93x1 + 25x2 + 17x3",
    ["-89x1 - 40.7x2 - 12x3 >= 3994.5", "-0.1x1 + 77.2x2 - 23.7x3 >= -4878.3", "-8.6x1 - 6.5x2 + 72.78x3 >= -4930"],
    ["-100 <= x1 <= 120", "-100 <= x2 <= 10", "-100 <= x3 <= 0"],
    "x1 x3",
  ),
  27: model("min x1", ["x2 = 0.5"], [], "x2"),
  30: model(
    "min -x4 - x9",
    [
      "x1 = 1",
      "-x1 + x2 + x3 = 0",
      "-256x2 + 256x3 - x4 = 0",
      "256x2 - 256x3 - x5 = 0",
      "x6 = 1",
      "-x6 + x7 + x8 = 0",
      "-256x7 + 256x8 - x9 = 0",
      "256x7 - 256x8 - x10 = 0",
      "x11 = 1",
      "-x11 + x12 + x13 = 0",
      "-x12 - x14 = 0",
      "10x12 - x15 = 0",
      "x5 + x14 >= 0",
      "x10 + x15 >= 0",
      "x4 + x9 >= 0",
      "x5 + x14 >= -10000",
      "x10 + x15 >= 0",
      "x4 + x9 >= 0",
    ],
    [
      "0 <= x1 <= 1",
      "0 <= x2 <= 1",
      "0 <= x3 <= 1",
      "x4 free",
      "x5 free",
      "0 <= x6 <= 1",
      "0 <= x7 <= 1",
      "0 <= x8 <= 1",
      "x9 free",
      "x10 free",
      "0 <= x11 <= 1",
      "0 <= x12 <= 1",
      "0 <= x13 <= 1",
      "x14 free",
      "x15 free",
    ],
    "x1 x6 x11",
  ),
  31: model(
    "min x1 - 2x2 + 3x3 + 2x7 + 2x8",
    [
      "-x1 + 1010000x4 >= 0",
      "-x2 + 1010000x5 >= 0",
      "-x3 + 1010000x6 >= 0",
      "x1 + 2x2 <= 5",
      "x1 + x3 <= 2.5",
      "x1 + x7 + 2x8 >= 2",
      "x1 + x7 + 2x8 <= 4.2",
      "x3 + x8 >= 2",
      "x3 + x8 <= 3",
    ],
    ["x1 free", "1.1 <= x2 <= 2", "1.1 <= x3 <= 3.5", "x4 <= 1", "x5 <= 1", "x6 <= 1"],
    "x1 x2 x3 x4 x5 x6",
  ),
  33: model("min 0x1", ["x2 = 1", "-1000000x1 + x2 <= 0"], ["x2 free", "x1 <= 1"], "x1"),
  34: model("min 2x1 + 3x2", ["x1 + x2 >= 4.5"], ["0 <= x1 <= 10", "0 <= x2 <= 10"], "x2"),
  35: model("min x1 - x3", ["x1 + x2 - x3 = -1"], [], ""),
  37: model(
    "min -1.64x1 + 0.7x2 + 1.8x3 - 1.06x4 - 1.16x5 + 0.26x6 + 2.13x7 + 1.53x8 + 0.66x9 + 0.28x10",
    [
      "0.93x4 + 0.65x6 + 0.83x9 = 0.9626",
      "1.18x4 - 0.2x8 - 0.22x10 <= 0.615",
      "0x1 <= 0",
      "0.43x4 <= 0.172",
      "-1.22x2 - 0.25x3 - 2.06x7 + 1.37x10 <= -0.869",
      "-0.25x9 <= -0.022",
    ],
    [
      "-0.84 <= x1 <= 0.37",
      "-0.97 <= x2 <= 0.02",
      "0.34 <= x3 <= 2.86",
      "0.4 <= x4 <= 0.86",
      "-0.33 <= x5 <= 1.18",
      "-0.74 <= x6 <= 0.5",
      "0.47 <= x7 <= 1.76",
      "0.09 <= x8 <= 0.17",
      "-1.45 <= x9 <= 0.32",
      "-0.73 <= x10 <= -0.15",
    ],
    "",
  ),
  39: model(
    "min x1 + x2",
    [
      "-879.0803237290603x1 + 879.0803237290603x2 + x3 <= -10.39070749736004",
      "1120.9196762709396x1 - 1120.9196762709396x2 + x3 >= 10.432946145723236",
      "-1502.7648401132958x1 + 1502.7648401132958x2 + x4 <= -10.90813093980978",
      "1497.2351598867044x1 - 1497.2351598867044x2 + x4 >= 10.95036958817309",
      "x1 - x2 >= -1",
    ],
    [],
    "",
  ),
};

export function knownMixedEntries(): Entry[] {
  const entry = namedIn("known-mixed");
  return [
    ...Object.entries(EXAMPLES).map(([name, [shows, example]]) =>
      entry("example", name, `A worked example: ${shows}.`, example),
    ),
    ...Object.entries(REPORTS).map(([name, report]) =>
      entry("report", name, "The numbers of a public bug report.", report),
    ),
  ];
}
