import type { Setup } from "../../problem/drive.js";
import { isMixed, type Model } from "../../problem/model.js";
import { formatRational } from "../../problem/rational.js";
import { INVARIANT_IDS } from "../../properties/invariants/statements.js";
import { showModel } from "../../properties/verify/findings.js";
import type { Solved } from "../../solvers/own/solved.js";
import type { RunData } from "../data.js";
import { tableHtml } from "../document/html.js";
import type { Page } from "../page.js";
import { invariantTable } from "../summaries/invariants.js";
import { counted, sizeText } from "../text/text.js";
import { type Content, html, type Markup } from "../view/markup.js";
import { abridged, code, exact, listing, section, verdict } from "../view/parts.js";
import { sceneView } from "../view/scene.js";
import { effortText, headline, valuesOf } from "./answer.js";
import { type Audit, isProved, resultOf, violationTitle } from "./audit.js";
import { stepper } from "./stepper.js";

/** What a model and its answer may take of a page, in characters. */
const MOST_CHARACTERS = 60_000;
const VALUES_IN_VERDICT = 12;

type Recorded = { readonly data: RunData; readonly setup: Setup };

/** `record` is null if there was no tableau: in branch and bound, or if time ran out before the first. */
export function runPage(file: string, model: Model, solved: Solved, audit: Audit, record: Recorded | null): Page {
  const faults = audit.violation?.breaches.map(resultOf) ?? [];
  const checked = INVARIANT_IDS.filter((id) => audit.checks[id] > 0);
  const scene = audit.violation?.scene;
  const { lp, ...size } = showModel(model);
  const text = lp.length > MOST_CHARACTERS ? `${lp.slice(0, MOST_CHARACTERS)}\n… the rest is left out` : lp;
  const values = faults.length === 0 && model.variables.length > VALUES_IN_VERDICT && point(model, solved);
  const body = [
    runVerdict(model, solved, audit),
    scene ? section("Where it happened", null, sceneView(scene, faults)) : null,
    record === null ? noTableau(model, solved) : stepper(record.data),
    values && section("The point", null, values),
    checked.length > 0 && section("Invariants", null, tableHtml(invariantTable(audit.checks, faults, checked))),
    section("The model", record && constants(record.setup), listing(`${sizeText(size)}, as an LP file`, text)),
  ];
  const outcome = faults.length > 0 ? "invariant did not hold" : solved.answer.status;
  return { command: "solve", subject: file, outcome, body, data: { run: record?.data } };
}

function runVerdict(model: Model, solved: Solved, { checks, violation }: Audit): Markup {
  const { answer, within } = solved;
  const how = effortText(solved);
  if (violation !== null) {
    return verdict(isProved(violation) ? "failed" : "undecided", violationTitle(violation), [
      ...violation.breaches.map(({ kind, message }) => html`${code(kind)}: ${message}`),
      `Nothing after it was checked, and no answer is given. ${how}`,
    ]);
  }
  const total = Object.values(checks).reduce((sum, number) => sum + number, 0);
  const words = headline(model, solved, (value) => value.replace("-", "−"));
  const [title, detail = ""] = answer.status === "optimal" ? [words] : words.split(": ");
  return verdict(answer.status === "undecided" ? "undecided" : "passed", abridged(title), [
    detail && html`${detail[0].toUpperCase()}${abridged(detail.slice(1))}.`,
    model.variables.length <= VALUES_IN_VERDICT && point(model, solved),
    `${how}${total > 0 ? ` No invariant broke in ${counted(total, "check")}.` : ""}`,
    within !== undefined &&
      html`This answer holds within the given bound, Σx ≤ ${exact(`${within}`)} in the standard form.`,
  ]);
}

function noTableau(model: Model, { work }: Solved): Markup {
  const why =
    work.nodes === undefined
      ? "The run ended before its first tableau had been checked."
      : html`Branch and bound has no cycles, so there is no tableau to step through. ${code("--certificate")} writes its proof, and ${code(`--algorithm ${isMixed(model) ? "mixed" : "fractional"}`)} gives a run of cuts.`;
  return section("The run", why);
}

function point(model: Model, { answer }: Solved): Content {
  const values = valuesOf(model, answer);
  let room = MOST_CHARACTERS / 4;
  const shown = values.filter(([name, value]) => {
    room -= name.length + value.length;
    return room >= 0;
  });
  const items = shown.map(([name, value]) => html`<span><var>${name}</var> = ${exact(value)}</span>`);
  const rest = values.length - shown.length;
  const note = rest > 0 && html`Left out: ${counted(rest, "value")}. ${code("--json")} prints them all.`;
  return values.length > 0 && html`<span class="values">${items}</span>${note}`;
}

function constants({ bounds, standardized: { objectiveScale, objectiveOffset } }: Setup): Markup {
  const size = objectiveScale < 0n ? -objectiveScale : objectiveScale;
  const offset = objectiveOffset.numerator !== 0n && exact(formatRational(objectiveOffset));
  const sign = objectiveScale < 0n ? (offset ? " − " : "−") : offset && " + ";
  return html`Its objective is ${offset}${sign}a00${size !== 1n && html` / ${exact(`${size}`)}`}. M = ${exact(`${bounds.M}`)} and L = ${exact(`${bounds.L}`)}.`;
}
