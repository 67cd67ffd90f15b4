/** An answer in the user's names, as JSON and in each style of `--show`. */
import type { Answer } from "../../problem/answer.js";
import type { Model } from "../../problem/model.js";
import { formatRational, negate, type Rational, sign, ZERO } from "../../problem/rational.js";
import type { Solved } from "../../solvers/own/solved.js";
import { nameLatex, numberLatex } from "../tableaux/latex.js";
import { escapeMarkdown } from "../tableaux/markdown.js";
import type { Style } from "../tableaux/show.js";
import { table } from "../text/table.js";
import { colour, counted, indent, printable } from "../text/text.js";
import { pointNoun } from "./labels.js";

export function answerJson({ variables }: Model, { answer, method, work, within, interrupted }: Solved): object {
  const named = (vector: readonly Rational[]): object =>
    Object.fromEntries(variables.map(({ name }, j) => [name, formatRational(vector[j])]));
  return {
    status: answer.status,
    ...(answer.status === "optimal" && { objective: formatRational(answer.objective) }),
    ...("point" in answer && { values: named(answer.point) }),
    ...(answer.status === "unbounded" && { ray: named(answer.ray) }),
    ...(answer.status === "undecided" && {
      limit: interrupted ? "interrupt" : answer.limit,
      bound: answer.bound && formatRational(answer.bound),
    }),
    ...work,
    method,
    ...(within !== undefined && { withinBound: `${within}` }),
  };
}

export function answerText(model: Model, solved: Solved, style: Style = "text"): string {
  const { answer, within } = solved;
  const sum = style === "latex" ? `$\\sum x \\le ${within}$` : `Σx ≤ ${within}`;
  const caveat = within === undefined ? [] : [`This answer holds within the given bound, ${sum} in the standard form.`];
  const footer = [effortText(solved), ...caveat];
  const values = valuesOf(model, answer);
  const joined = (title: string, point: string, between = "\n"): string =>
    [title, point, ...footer].filter(Boolean).join(between);

  if (style === "latex") {
    const point = values.map(([name, value]) => `$${nameLatex(name)} = ${value}$`).join(", ");
    return joined(`\\noindent ${headline(model, solved, (value) => `$${numberLatex(value)}$`)}.`, point && `${point}.`);
  }
  const title = headline(model, solved, String);
  if (style === "markdown") {
    const point = values.map(([name, value]) => `${escapeMarkdown(name)} = ${value}`).join(", ");
    return joined(`**${title}**`, point, "\n\n");
  }
  const rows = values.map(([name, value]) => [printable(name), "=", value]);
  return joined(colour.bold(title), indent(table(rows, "ll")));
}

export function effortText({ answer, method, begunBy, work }: Solved): string {
  const cutting = `${counted(work.cycles, "cycle")}, ${counted(work.cuts, "cut")}`;
  if (work.nodes === undefined) return `${cutting} (${method}).`;
  const nodes = counted(work.nodes, "node");
  if (begunBy === undefined) return `${nodes} (${method}).`;
  const ending = answer.status === "undecided" ? "went on for" : "finished in";
  return `${cutting} (${begunBy}) gave no answer, so branch and bound took over and ${ending} ${nodes}.`;
}

/** The letter that counts the steps along a ray. It is no variable's name. */
function stepsLetter({ variables }: Model): string {
  const names = new Set(variables.map(({ name }) => name));
  let letter = "k";
  while (names.has(letter)) letter += "'";
  return letter;
}

export function valuesOf(model: Model, answer: Answer): [name: string, value: string][] {
  if (!("point" in answer)) return [];
  const k = stepsLetter(model);
  return model.variables.map(({ name }, j) => {
    const step = answer.status === "unbounded" ? answer.ray[j] : ZERO;
    const along = sign(step) < 0 ? ` - ${formatRational(negate(step))} ${k}` : ` + ${formatRational(step)} ${k}`;
    return [name, formatRational(answer.point[j]) + (sign(step) === 0 ? "" : along)];
  });
}

export function headline(model: Model, { answer, interrupted }: Solved, number: (text: string) => string): string {
  switch (answer.status) {
    case "optimal":
      return `Optimal: ${number(formatRational(answer.objective))}`;
    case "infeasible":
      return `Infeasible: there is no ${pointNoun(model)}`;
    case "unbounded":
      return `Unbounded: this point is feasible for ${stepsLetter(model)} = 0, 1, 2 and so on, and gets ever better`;
    case "undecided": {
      const why = interrupted ? "interrupted" : `the limit on ${answer.limit} was reached`;
      const bound =
        answer.bound &&
        `; the optimum, if any, is at ${model.sense === "max" ? "most" : "least"} ${number(formatRational(answer.bound))}`;
      return `Undecided: ${why}${bound ?? ""}`;
    }
  }
}
