import type { Constraint, Model, Variable } from "../model.js";
import { isDecimal } from "../number-text.js";
import { isInteger } from "../rational.js";
import { reaches } from "./infinity.js";

/** What other programs may make of `text`, which is the model as it was written. */
export function writingWarnings(model: Model, format: string, text: string): string[] {
  const warnings: string[] = [];
  if (/^[\\*] gomory: \w+ \S+ stands for/m.test(text)) {
    warnings.push("names that this format cannot hold are replaced; comments keep them, and gomory reads them back");
  }
  if (model.sense === "max" && format.endsWith("mps")) {
    warnings.push("MPS maximises by OBJSENSE, which glpsol refuses and cbc ignores; for those, pass --minimize");
  }
  if (model.variables.some(hasFractionalBound)) {
    warnings.push(
      "an integer variable has a fractional bound, and GLPK solves no such model; for GLPK, round it inwards",
    );
  }
  if (format !== "json" && [...model.variables, ...model.constraints].some(hasHugeLimit)) {
    warnings.push("a limit of 1e20 or more is finite to gomory and glpsol, but cbc and HiGHS may take it as infinite");
  }
  return warnings;
}

/** One that no decimal holds is rounded as it is written. */
function hasFractionalBound({ integer, lower, upper }: Variable): boolean {
  return integer && [lower, upper].some((bound) => bound !== null && !isInteger(bound) && isDecimal(bound));
}

function hasHugeLimit({ lower, upper }: Variable | Constraint): boolean {
  return [lower, upper].some((limit) => limit !== null && reaches(limit));
}
