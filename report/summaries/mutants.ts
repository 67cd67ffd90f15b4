/** The table of `gomory mutants`, within 120 columns. */
import { INVARIANT_IDS } from "../../properties/invariants/statements.js";
import type { AnswersAlone } from "../../properties/mutants/answers-alone.js";
import type { Report } from "../../properties/mutants/report.js";
import { type Hunt, type MutantRecord, OPENING } from "../../properties/mutants/trial.js";
import { table } from "../text/table.js";
import { colour, count, counted } from "../text/text.js";

const CHECKS_WIDTH = 46;
const CHOICES = "prescribed-choices";

/** `replay` gives the command that shows a mutant's failure. */
export function mutantsText(report: Report, areNamed: boolean, replay: (mutant: string) => string): string {
  const { mutants, control, maxCycles } = report;
  const rows = [...mutantRows(mutants), ...rowsOf("control: no mutation", control, "not killed")];
  const legend = [
    ["After", "how many problems it took to kill it"],
    ["Killed by", `the checks that failed on that problem or on any of the first ${OPENING}, with choices on or off`],
    ["Choices off", `the same count without ${CHOICES}, or how many problems passed every other check`],
    ["Answers alone", "run unwatched, with status and objective compared with the arbiter's; a run that reaches"],
    ["", `the limit (${maxCycles} cycles, or numbers of 512 bits) is no detection`],
  ];
  const descriptions = mutants.map(({ name, description }) => [name, description]);
  return [
    ...(areNamed ? [table(descriptions, "l")] : []),
    table(rows, "lrl"),
    table(legend, "l"),
    ...(areNamed ? [] : [checkTable(report)]),
    killsText(report, replay),
  ].join("\n\n");
}

/** The control comes last, so there is no verdict. */
export function interruptedText(tried: Report["mutants"], seed: number, how: string): string {
  const verdict = `UNDECIDED: ${how} after ${counted(tried.length, "mutant")}. Seed ${seed}.`;
  return `${table(mutantRows(tried), "lrl")}\n\n${colour.bold(colour.yellow(verdict))}`;
}

function mutantRows(mutants: Report["mutants"]): string[][] {
  return [
    ["Mutant", "After", "Killed by", "Choices off", "Answers alone"].map(colour.bold),
    ...mutants.flatMap((mutant) => rowsOf(mutant.name, mutant, colour.red("SURVIVED"))),
  ];
}

function rowsOf(name: string, trial: MutantRecord, unkilled: string): string[][] {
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
  return killed ? count(problems) : colour.yellow(`passes ${count(problems)}`);
}

function answersText({ detected, problems, atLimit }: AnswersAlone): string {
  if (detected !== null) return `${detected === "throws" ? "throws" : "wrong"} at ${count(problems)}`;
  return colour.yellow(`passes ${count(problems)}${atLimit > 0 ? `, ${count(atLimit)} at limit` : ""}`);
}

function checkTable({ mutants }: Report): string {
  const checks = new Set([...INVARIANT_IDS, ...mutants.flatMap(({ by }) => by)]);
  const rows = [...checks].map((check) => [check, count(mutants.filter(({ by }) => by.includes(check)).length)]);
  return table([["Check", "kills"].map(colour.bold), ...rows]);
}

function killsText({ ok, seed, mutants, control }: Report, replay: (mutant: string) => string): string {
  const killed = mutants.filter(({ killed }) => killed);
  const missed = killed.filter(({ answersAlone }) => answersAlone.detected === null);
  const onlyChoices = killed.filter(({ withoutChoices }) => !withoutChoices.killed);
  const controlFailed = control.killed || control.answersAlone.detected !== null;
  const survivors = mutants.filter(({ killed }) => !killed).map(({ name }) => name);
  const tally = `${count(killed.length)} of ${counted(mutants.length, "mutant")} killed, and the control ${controlFailed ? "failed" : "was not"}.`;
  return [
    colour.bold(ok ? colour.green(`PASSED: ${tally}`) : colour.red(`FAILED: ${tally}`)),
    ...(survivors.length > 0 ? [`Survived: ${survivors.join(", ")}.`] : []),
    `Of those killed, ${count(missed.length)} gave no wrong status or objective on the problems tried; some mutants never do.`,
    `Only ${CHOICES} catches ${count(onlyChoices.length)}. Seed ${seed}.`,
    `To see a failure: ${replay(killed[0]?.name ?? "NAME")}`,
  ].join("\n");
}
