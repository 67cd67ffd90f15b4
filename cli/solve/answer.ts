/** An answer in the user's names, as JSON and in each style of `--show`. */
import type { Answer } from "../../problem/answer.js";
import type { Model } from "../../problem/model.js";
import { formatRational } from "../../problem/rational.js";
import { nameLatex, numberLatex } from "../show/latex.js";
import { escapeMarkdown } from "../show/markdown.js";
import type { Style } from "../show/show.js";
import { table } from "../terminal/table.js";
import { colour, counted, indent, printable } from "../terminal/text.js";

export interface Solved {
  readonly answer: Answer;
  readonly method: string;
  readonly work: { readonly cycles: number; readonly cuts: number; readonly nodes?: number };
  /** The M that the user gave, within which the answer holds. */
  readonly within?: bigint;
  readonly interrupted?: boolean;
}

export function answerJson({ variables }: Model, { answer, method, work, within, interrupted }: Solved): object {
  const named = (vector: readonly bigint[]): object =>
    Object.fromEntries(variables.map(({ name }, j) => [name, `${vector[j]}`]));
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
  const { answer, method, work, within } = solved;
  const effort =
    work.nodes === undefined
      ? `${counted(work.cycles, "cycle")}, ${counted(work.cuts, "cut")}`
      : counted(work.nodes, "node");
  const sum = style === "latex" ? `$\\sum x \\le ${within}$` : `Σx ≤ ${within}`;
  const caveat = within === undefined ? [] : [`This answer holds within the given bound, ${sum} in the standard form.`];
  const footer = [`${effort} (${method}).`, ...caveat];
  const values = valuesOf(model, answer);

  if (style === "latex") {
    const point = values.map(([name, value]) => `$${nameLatex(name)} = ${value}$`).join(", ");
    return [
      `\\noindent ${headline(model, solved, (value) => `$${numberLatex(value)}$`)}.`,
      point && `${point}.`,
      ...footer,
    ]
      .filter(Boolean)
      .join("\n");
  }
  const title = headline(model, solved, String);
  if (style === "markdown") {
    const point = values.map(([name, value]) => `${escapeMarkdown(name)} = ${value}`).join(", ");
    return [`**${title}**`, point, ...footer].filter(Boolean).join("\n\n");
  }
  const point = indent(
    table(
      values.map(([name, value]) => [printable(name), "=", value]),
      "ll",
    ),
  );
  return [colour.bold(title), point, ...footer].filter(Boolean).join("\n");
}

export function valuesOf({ variables }: Model, answer: Answer): [name: string, value: string][] {
  if (!("point" in answer)) return [];
  return variables.map(({ name }, j) => {
    const step = answer.status === "unbounded" ? answer.ray[j] : 0n;
    return [name, `${answer.point[j]}${step === 0n ? "" : ` ${step < 0n ? `- ${-step}` : `+ ${step}`} k`}`];
  });
}

export function headline({ sense }: Model, { answer, interrupted }: Solved, number: (text: string) => string): string {
  switch (answer.status) {
    case "optimal":
      return `Optimal: ${number(formatRational(answer.objective))}`;
    case "infeasible":
      return "Infeasible: there is no integer point";
    case "unbounded":
      return "Unbounded: this point is feasible for k = 0, 1, 2 and so on, and gets ever better";
    case "undecided": {
      const why = interrupted ? "interrupted" : `the limit on ${answer.limit} was reached`;
      const bound =
        answer.bound &&
        `; the optimum, if any, is at ${sense === "max" ? "most" : "least"} ${number(formatRational(answer.bound))}`;
      return `Undecided: ${why}${bound ?? ""}`;
    }
  }
}
