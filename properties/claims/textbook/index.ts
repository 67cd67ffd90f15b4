import type { Claim } from "../claim.js";
import type { Contest } from "../tendency.js";
import { ALL_INTEGER } from "./all-integer.js";
import { BOTH } from "./both.js";
import { CUT_ROWS } from "./cut-rows.js";
import { FRACTIONAL } from "./fractional.js";
import { MIXED } from "./mixed.js";

export const TEXTBOOK_CLAIMS: readonly Claim[] = [...BOTH, ...FRACTIONAL, ...CUT_ROWS, ...ALL_INTEGER, ...MIXED];

/** Where the text speaks of what happens in general, a counterexample is half the answer. */
export const CONTESTS: ReadonlyMap<string, Contest> = new Map([
  ["keeping-rows-never-needs-more-cuts", { measure: "cuts", variants: ["fractional/keep", "fractional/drop"] }],
  [
    "smallest-lambda-never-needs-more-cycles",
    { measure: "cycles", variants: ["all-integer/smallest", "all-integer/largest"] },
  ],
]);
