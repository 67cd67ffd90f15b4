/** Cuts and the region, as a page writes and draws them. */
import type { Setup } from "../../problem/drive.js";
import { type Inequality, inModel, regionInModel } from "../../problem/inequality.js";
import { absolute } from "../../problem/integer.js";
import type { Cut, Line, Plane } from "../data.js";
import { operand } from "../tableaux/text.js";

function lineOf([limit, a, b]: Inequality): Line {
  return [`${limit}`, `${a}`, `${b}`];
}

/** `labels` are those of the tableau's rows. */
export function cutOf({ model, standardized }: Setup, labels: readonly string[], row: Inequality): Cut {
  const own = inModel(standardized, row);
  if (own === null) return { text: inequalityText(row, labels.slice(1)), line: null };
  const names = model.variables.map(({ name }) => name);
  return { text: inequalityText(own, names), line: names.length === 2 ? lineOf(own) : null };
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
      ...axis,
      name: model.variables[j].name,
      offset: `${axis.offset}`,
    })),
    lines: regionInModel(standardized).map(lineOf),
  };
}
