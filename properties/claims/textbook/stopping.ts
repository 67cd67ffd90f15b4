import type { Variant } from "../../../problem/run.js";
import { type Claim, defineClaim, type Example } from "../claim.js";
import type { Period } from "../period.js";
import { show } from "./reading.js";

/** Random problems seldom have an endless run, so the claim comes with one that has. */
export function stopsWithoutLowerBound(id: string, variants: readonly Variant[], example: Example): Claim {
  return defineClaim({
    id,
    statement: "The algorithm stops even if it is given no lower bound L.",
    expect: "refuted",
    about: "run",
    variants,
    withoutLowerBound: true,
    examples: [example],
    holds: ({ status }) => status !== "endless",
    explain({ period }) {
      const { from, length, shift } = period as Period;
      return `from t = ${from}, columns 1…n repeat with period ${length}, and each period adds (${shift.map(show).join(", ")}) to column 0`;
    },
  });
}
