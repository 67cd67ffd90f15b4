/** Inequalities of the standard form, in the model's own variables. */
import type { Setup } from "../../problem/drive.js";
import { absolute } from "../../problem/integer.js";
import type { Standardized } from "../../problem/standard-form.js";
import type { Cut, Line, Plane } from "../data.js";
import { operand } from "../tableaux/text.js";

/** g_0, g_1 … g_n for Σ g_j x_j ≤ g_0. */
type Row = readonly bigint[];

/** Null if it treats the two parts of a free variable differently. */
function inModel({ substitutions }: Standardized, [constant, ...g]: Row): Row | null {
  if (substitutions.some(({ plus, minus }) => plus !== null && minus !== null && g[plus] !== -g[minus])) return null;
  const own = substitutions.map(({ plus, minus }) => (plus === null ? -g[minus as number] : g[plus]));
  return [own.reduce((limit, entry, j) => limit + entry * substitutions[j].offset, constant), ...own];
}

function lineOf([limit, a, b]: Row): Line {
  return [`${limit}`, `${a}`, `${b}`];
}

/** `labels` are those of the tableau's rows. */
export function cutOf({ model, standardized }: Setup, labels: readonly string[], row: Row): Cut {
  const own = inModel(standardized, row);
  if (own === null) return { text: inequalityText(row, labels.slice(1)), line: null };
  const names = model.variables.map(({ name }) => name);
  return { text: inequalityText(own, names), line: names.length === 2 ? lineOf(own) : null };
}

function inequalityText([limit, ...coefficients]: Row, names: readonly string[]): string {
  const terms = coefficients.flatMap((g, j) =>
    g === 0n ? [] : [`${g < 0n ? "−" : "+"} ${absolute(g) === 1n ? "" : `${absolute(g)} `}${operand(names[j])}`],
  );
  return `${terms.join(" ").replace(/^\+ /, "").replace(/^− /, "−") || "0"} ≤ ${`${limit}`.replace("-", "−")}`;
}

export function planeOf({ model, standardized }: Setup): Plane | null {
  if (model.variables.length !== 2) return null;
  const { form, substitutions } = standardized;
  const signs = form.c.map((_, j) => [0n, ...form.c.map((_, k) => (j === k ? -1n : 0n))]);
  const rows = [...form.A.map((row, i) => [form.b[i], ...row]), ...signs].map((row) => inModel(standardized, row));
  return {
    axes: substitutions.map((axis, j) => ({ ...axis, name: model.variables[j].name, offset: `${axis.offset}` })),
    lines: rows.filter((row) => row !== null).map(lineOf),
  };
}
