/** What a campaign covered, and its verdict, for the terminal. */
import type { Result } from "../../../campaign/result.js";
import { ORACLE_OUTCOMES } from "../../../properties/examine/judge.js";
import { FAMILY_NAMES } from "../../../properties/generators/families.js";
import { INVARIANT_IDS } from "../../../properties/invariants/statements.js";
import { mutantNamed } from "../../../properties/mutants/mutants.js";
import type { VerifyCounts } from "../../../properties/verify/counts.js";
import type { VerifySettings } from "../../../properties/verify/settings.js";
import type { Summary } from "../../../properties/verify/summary.js";
import type { Unfinished } from "../../../properties/verify/unfinished.js";
import { table } from "../../text/table.js";
import { colour, count, counted, duration, indent, printable } from "../../text/text.js";

export function coverageText(result: Result<VerifySettings>, summary: Summary): string {
  const { counts, files } = summary;
  const checks = INVARIANT_IDS.map((id) => [id, count(counts.checks[id])]);
  const sections = [
    ...(files.length > 0 ? [fileTable(files)] : [familyTable(summary), variantTable(counts)]),
    titled(["Invariant", "checks"], checks),
    countTable("Twin", counts.twins, { held: "held", undecided: "undecided", failed: "failed" }),
    comparisonText(counts),
    oracleText(result, summary),
  ];
  return sections.filter((section) => section !== "").join("\n\n");
}

export function verdictText(
  { plan, state, seconds }: Result<VerifySettings>,
  { verdict, doubts, counts, failures }: Summary,
): string {
  const { source, engine, mutant } = plan.settings;
  const headline = {
    passed: colour.green("PASSED: no invariant broke, and no answer was refuted."),
    failed: colour.red(`FAILED: ${failures.map(({ kind }) => kind).join(", ")}.`),
    undecided: colour.yellow(`UNDECIDED: no failure, but ${printable(doubts.join("; "))}.`),
  }[verdict];
  const undecided = `${count(counts.undecided)} undecided`;
  const covered = `${counted(counts.problems, "problem")}, ${counted(counts.runs, "run")} (${undecided}), ${counted(counts.cycles, "cycle")}`;
  const scope = source.kind === "exhaustive" ? source.scope : null;
  const facts = [
    ...(source.kind === "random" ? [`seed ${plan.seed}`] : []),
    ...(scope
      ? [
          `${counted(scope.variables, "variable")}, ${counted(scope.rows, "row")}, entries from -${scope.entries} to ${scope.entries}`,
        ]
      : []),
    ...(plan.shard.count > 1 ? [`shard ${plan.shard.index}/${plan.shard.count}`] : []),
    mutant === undefined ? `${engine} engine` : `mutant ${mutant}`,
    `${state === "running" ? "interrupted after " : ""}${duration(seconds)}`,
  ];
  const mistake = mutant === undefined ? "" : `\nThe mutant's mistake: ${mutantNamed(mutant).description}.`;
  return `${colour.bold(headline)}\n${covered}; ${facts.join(", ")}${mistake}`;
}

function titled(header: readonly string[], rows: readonly (readonly string[])[], alignment?: string): string {
  return rows.length === 0 ? "" : table([header.map(colour.bold), ...rows], alignment);
}

/** One row for each name, families in their usual order, and a total if there are several. */
function countTable<Key extends string>(
  title: string,
  byName: Readonly<Record<string, Readonly<Record<Key, number>>>>,
  columns: Readonly<Partial<Record<Key, string>>>,
  withTotal = true,
): string {
  const keys = Object.keys(columns) as Key[];
  const order = (name: string): number => (FAMILY_NAMES as readonly string[]).indexOf(name);
  const names = Object.keys(byName).sort((a, b) => order(a) - order(b) || (a < b ? -1 : 1));
  const rows = names.map((name) => [name, ...keys.map((key) => count(byName[name][key] ?? 0))]);
  const total = ["all", ...keys.map((key) => count(names.reduce((sum, name) => sum + (byName[name][key] ?? 0), 0)))];
  return titled(
    [title, ...keys.map((key) => columns[key] ?? key)],
    withTotal && rows.length > 1 ? [...rows, total] : rows,
  );
}

function familyTable({ counts: { families }, failures }: Summary): string {
  const undecided = failures.length > 0 ? "failed or undecided" : "undecided";
  const statuses = { optimal: "optimal", infeasible: "infeasible", unbounded: "unbounded", undecided };
  return countTable("Family", families, { problems: "problems", ...statuses, needCut: "need a cut" });
}

function variantTable({ variants }: VerifyCounts): string {
  const totals = Object.entries(variants).map(([variant, families]) => {
    const sum = (key: "runs" | "cycles" | "undecided"): number =>
      Object.values(families).reduce((total, family) => total + family[key], 0);
    return [variant, { runs: sum("runs"), cycles: sum("cycles"), undecided: sum("undecided") }] as const;
  });
  return countTable(
    "Variant",
    Object.fromEntries(totals),
    { runs: "runs", cycles: "cycles", undecided: "undecided" },
    false,
  );
}

function fileTable(files: Summary["files"]): string {
  const rows = files.flatMap(({ file, runs }) =>
    runs.map(({ variant, status, objective, cycles, cuts }, i) => [
      i === 0 ? printable(file) : "",
      variant,
      status,
      objective ?? "",
      count(cycles),
      count(cuts),
    ]),
  );
  return titled(["File", "variant", "status", "objective", "cycles", "cuts"], rows, "lllr");
}

export const COMPARISON_COLUMNS = {
  fewer: "fewer",
  same: "same",
  more: "more",
  neither: "neither finished",
  ownUnfinished: "yours unfinished",
  textbookUnfinished: "textbook's unfinished",
  ownCycles: "your cycles",
  textbookCycles: "textbook's",
};

export const COMPARISON_NOTE =
  "Problems on which your variant took fewer, as many or more cycles. An unfinished run counts as the longer one.\nThe totals of cycles leave out each problem with an unfinished run, and all columns leave out those with a failure.";

function comparisonText({ comparison }: VerifyCounts): string {
  const text = countTable("Against the textbook", comparison, COMPARISON_COLUMNS);
  return text && `${text}\n${COMPARISON_NOTE}`;
}

export const UNFINISHED_TITLE = "The smallest unfinished runs";

export type ReplayableRun = Unfinished & { readonly replay: string };

export function unfinishedRows(runs: readonly ReplayableRun[]): string[][] {
  const why = { cycles: "", time: ", out of time", unproved: ", then a cut with no proof" };
  return runs.map(({ variant, variables, constraints, cycles, reason, replay }) => [
    variant,
    `${counted(variables, "variable")}, ${counted(constraints, "row")}`,
    `${counted(cycles, "cycle")}${why[reason]}`,
    printable(replay),
  ]);
}

function oracleText({ plan }: Result<VerifySettings>, { counts, oracleFindings }: Summary): string {
  const record = ORACLE_OUTCOMES.map(
    (outcome) => `${count(counts.oracle[outcome])} ${outcome.replace("noAnswer", "no answer")}`,
  );
  const lines = [
    `${colour.bold("glpk.js")}  ${record.join(", ")}`,
    `${colour.bold("Arbiter")}  ${count(counts.arbiter.decided)} decided, ${count(counts.arbiter.certified)} left to a certificate, ${count(counts.arbiter.undecided)} undecided`,
  ];
  const wrong = oracleFindings.find(({ kind }) => kind === "wrong");
  if (wrong === undefined) return lines.join("\n");
  const { source } = plan.settings;
  const where = source.kind === "files" ? source.files[wrong.problem].name : `problem ${wrong.problem}`;
  const model = source.kind === "files" ? "" : `\n${wrong.lp.trimEnd()}`;
  return `${lines.join("\n")}\n\nglpk.js is wrong on ${printable(where)}, which is no failure of what was checked:\n${indent(printable(wrong.evidence + model))}`;
}
