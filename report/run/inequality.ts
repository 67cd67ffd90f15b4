/** Cuts and the region, as a page writes and draws them. */
import type { ScaledRow } from "../../problem/cycle.js";
import type { Setup } from "../../problem/drive.js";
import { type Inequality, inModel, regionInModel } from "../../problem/inequality.js";
import { absolute, gcd } from "../../problem/integer.js";
import { offsetOf } from "../../problem/substitution.js";
import type { Cut, Line, Plane } from "../data.js";
import { operand } from "../tableaux/text.js";

function lineOf([limit, a, b]: Inequality): Line {
  return [`${limit}`, `${a}`, `${b}`];
}

/** `labels` are those of the tableau's rows. A mixed cut has no scale of its own, and is given in its least integers. */
export function cutOf({ model, standardized, variant }: Setup, labels: readonly string[], cut: ScaledRow): Cut {
  const reduced = (row: Inequality): Inequality => {
    const divisor = variant === "mixed" ? row.reduce(gcd, 0n) : cut.denominator;
    return row.map((entry) => entry / divisor);
  };
  const own = inModel(standardized, cut.entries);
  if (own === null) return { text: inequalityText(reduced(cut.entries), labels.slice(1)), line: null };
  const names = model.variables.map(({ name }) => name);
  return { text: inequalityText(reduced(own), names), line: names.length === 2 ? lineOf(reduced(own)) : null };
}

function inequalityText([limit, ...coefficients]: Inequality, names: readonly string[]): string {
  const terms = coefficients.flatMap((g, j) =>
    g === 0n ? [] : [`${g < 0n ? "−" : "+"} ${absolute(g) === 1n ? "" : `${absolute(g)} `}${operand(names[j])}`],
  );
  return `${terms.join(" ").replace(/^\+ /, "").replace(/^− /, "−") || "0"} ≤ ${`${limit}`.replace("-", "−")}`;
}

export function planeOf({ model, standardized }: Setup): Plane | null {
  if (model.variables.length !== 2) return null;
  return {
    axes: standardized.substitutions.map((axis, j) => ({
      plus: axis.plus,
      minus: axis.minus,
      name: model.variables[j].name,
      offset: [`${offsetOf(axis).numerator}`, `${offsetOf(axis).denominator}`],
      isInteger: standardized.form.integers === undefined || model.variables[j].integer,
    })),
    lines: regionInModel(standardized).map(lineOf),
  };
}
