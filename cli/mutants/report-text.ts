/** The table of `gomory mutants`, within 120 columns. */
import type { AnswersAlone } from "../../properties/mutants/answers-alone.js";
import type { Report } from "../../properties/mutants/report.js";
import type { Hunt, Trial } from "../../properties/mutants/trial.js";
import { table } from "../terminal/table.js";
import { colour, count, counted } from "../terminal/text.js";

const CHECKS_WIDTH = 46;
const CHOICES = "prescribed-choices";

export function reportText(report: Report, withDescriptions: boolean): string {
  const { mutants, control, maxCycles } = report;
  const rows = [
    ["Mutant", "After", "Killed by", "Choices off", "Answers alone"].map(colour.bold),
    ...mutants.flatMap((mutant) => rowsOf(mutant.name, mutant, colour.red("SURVIVED"))),
    ...rowsOf("control: no mutation", control, "not killed"),
  ];
  const legend = [
    ["After", "how many problems it met, up to the first that killed it"],
    ["Killed by", "the checks that failed on that problem"],
    ["Choices off", `the same count without ${CHOICES}, or on how many problems every other check missed it`],
    ["Answers alone", "run unwatched, with status and objective compared with the arbiter's; a run that reaches"],
    ["", `the limit (${maxCycles} cycles, or numbers of 512 bits) is no detection`],
  ];
  const descriptions = mutants.map(({ name, description }) => [name, description]);
  return [
    ...(withDescriptions ? [table(descriptions, "l")] : []),
    table(rows, "lrl"),
    table(legend, "l"),
    summaryText(report),
  ].join("\n\n");
}

function rowsOf(name: string, trial: Trial, unkilled: string): string[][] {
  const [first = unkilled, ...more] = wrapped(trial.by);
  return [
    [name, count(trial.problems), first, huntText(trial.withoutChoices), answersText(trial.answersAlone)],
    ...more.map((line) => ["", "", line]),
  ];
}

function wrapped(checks: readonly string[]): string[] {
  const lines: string[] = [];
  for (const check of checks) {
    const joined = `${lines.at(-1)}, ${check}`;
    if (lines.length > 0 && joined.length <= CHECKS_WIDTH) lines[lines.length - 1] = joined;
    else lines.push(check);
  }
  return lines;
}

function huntText({ killed, problems }: Hunt): string {
  return killed ? count(problems) : colour.yellow(`missed ${count(problems)}`);
}

function answersText({ detected, problems, atLimit }: AnswersAlone): string {
  if (detected !== null) return `${detected === "throws" ? "throws" : "wrong"} at ${count(problems)}`;
  return colour.yellow(`missed ${count(problems)}${atLimit > 0 ? `, ${count(atLimit)} at limit` : ""}`);
}

function summaryText({ ok, seed, mutants, control }: Report): string {
  const killed = mutants.filter(({ killed }) => killed);
  const missed = killed.filter(({ answersAlone }) => answersAlone.detected === null);
  const onlyChoices = killed.filter(({ withoutChoices }) => !withoutChoices.killed);
  const controlFailed = control.killed || control.answersAlone.detected !== null;
  const tally = `${count(killed.length)} of ${counted(mutants.length, "mutant")} killed, and the control ${controlFailed ? "failed" : "was not"}.`;
  return [
    colour.bold(ok ? colour.green(`PASSED: ${tally}`) : colour.red(`FAILED: ${tally}`)),
    `Final answers alone miss ${count(missed.length)}. Only ${CHOICES} catches ${count(onlyChoices.length)}. Seed ${seed}.`,
    `To see a failure: gomory verify --mutant ${killed[0]?.name ?? "NAME"} --seed ${seed}`,
  ].join("\n");
}
