/** What a campaign covered, and what its judges did. */
import { ORACLE_OUTCOMES, type OracleOutcome } from "../../../properties/examine/judge.js";
import type { Source } from "../../../properties/generators/source.js";
import type { VerifyCounts } from "../../../properties/verify/counts.js";
import type { Summary } from "../../../properties/verify/summary.js";
import type { Unfinished } from "../../../properties/verify/unfinished.js";
import { type Block, type Fact, left, type Phrase, type Section, type Table } from "../../document/document.js";
import { count, counted } from "../../text/text.js";
import { countTable, outcomeTable } from "../campaign.js";
import { invariantTable } from "../invariants.js";
import { brokenIn } from "./failure.js";

const COMPARISON_TITLES = {
  fewer: "fewer",
  same: "same",
  more: "more",
  neither: "neither finished",
  ownUnfinished: "yours unfinished",
  textbookUnfinished: "textbook's unfinished",
  ownCycles: "your cycles",
  textbookCycles: "textbook's",
};

const COMPARISON_NOTE =
  "Problems on which your variant took fewer, as many or more cycles. An unfinished run counts as the longer one.\nThe totals of cycles leave out each problem with an unfinished run, and all columns leave out those with a failure.";

const ORACLE_NOTES: Readonly<Record<OracleOutcome, string>> = {
  agreed: "it gave the exact answer",
  wrong: "the exact answer refutes its own",
  crashed: "it aborted",
  hung: "it had to be stopped",
  noAnswer: "it gave no status",
  unjudged: "it disagreed, and nothing could settle it",
  skipped: "it was not asked",
};

export function coverage({ counts, files, failures }: Summary): Section {
  const { problems, runs, cycles, cuts, undecided } = counts;
  const unanswered = failures.length > 0 ? "failed or undecided" : "undecided";
  const statuses = { optimal: "optimal", infeasible: "infeasible", unbounded: "unbounded", undecided: unanswered };
  const families = countTable("Family", counts.families, { problems: "problems", ...statuses, needCut: "need a cut" });
  const figures = { Problems: problems, Runs: runs, "Undecided runs": undecided, Cycles: cycles, Cuts: cuts };
  const body: Block[] = [
    { kind: "figures", figures },
    ...(files.length > 0 ? [fileTable(files)] : [families, variantTable(counts)]),
    invariantTable(counts.checks, failures.flatMap(brokenIn)),
    countTable("Twin", counts.twins, { held: "held", undecided: "undecided", failed: "failed" }),
  ];
  return { kind: "section", title: "Coverage", body };
}

function variantTable({ variants }: VerifyCounts): Table {
  const totals = Object.entries(variants).map(([variant, families]) => {
    const sum = (key: "runs" | "cycles" | "undecided"): number =>
      Object.values(families).reduce((total, family) => total + family[key], 0);
    return [variant, { runs: sum("runs"), cycles: sum("cycles"), undecided: sum("undecided") }] as const;
  });
  return countTable("Variant", Object.fromEntries(totals), { runs: "runs", cycles: "cycles", undecided: "undecided" });
}

function fileTable(files: Summary["files"]): Table {
  const rows = files.flatMap(({ file, runs }) =>
    runs.map(({ variant, status, objective, cycles, cuts }, k): Phrase[] => [
      k === 0 ? file : "",
      variant,
      status === "failed" || status === "undecided" ? { text: status, tone: status } : status,
      { text: objective ?? "", style: "exact" },
      cycles,
      cuts,
    ]),
  );
  return { kind: "table", columns: ["File", left("variant"), left("status"), "objective", "cycles", "cuts"], rows };
}

export function comparison(counts: VerifyCounts): Section | false {
  const table = countTable("Against the textbook", counts.comparison, COMPARISON_TITLES);
  const body: Block[] = [table, { kind: "paragraph", text: COMPARISON_NOTE }];
  return table.rows.length > 0 && { kind: "section", title: "Your variant", body };
}

export function unfinishedRuns(runs: readonly (Unfinished & { readonly replay: string })[]): Section {
  const why = {
    cycles: "",
    digits: ", then too many digits",
    time: ", out of time",
    unproved: ", then a cut with no proof",
  };
  const rows = runs.map(({ variant, variables, constraints, cycles, reason, replay }): Phrase[] => [
    variant,
    `${counted(variables, "variable")}, ${counted(constraints, "row")}`,
    `${counted(cycles, "cycle")}${why[reason]}`,
    { text: replay, style: "code" },
  ]);
  const table: Table = {
    kind: "table",
    caption: "The smallest unfinished runs",
    columns: ["", left(""), "", left("")],
    rows,
  };
  return { kind: "section", title: "Runs that reached a limit", body: [table] };
}

export function judges(source: Source, { counts: { oracle, arbiter }, oracleFindings }: Summary): Section {
  const name = (outcome: string): string => outcome.replace("noAnswer", "no answer");
  const facts: Fact[] = [
    ["glpk.js", ORACLE_OUTCOMES.map((outcome) => `${count(oracle[outcome])} ${name(outcome)}`).join(", ")],
    [
      "Arbiter",
      `${count(arbiter.decided)} decided, ${count(arbiter.certified)} left to a certificate, ${count(arbiter.undecided)} undecided`,
    ],
  ];
  const record = outcomeTable(
    ORACLE_OUTCOMES.map((outcome) => [name(outcome), oracle[outcome], ORACLE_NOTES[outcome]]),
  );
  const findings = oracleFindings.map(({ kind, problem, evidence, lp }): Block => {
    const [where, model] = source.kind === "files" ? [source.files[problem].name, ""] : [`problem ${problem}`, lp];
    const did = kind === "wrong" ? "is wrong" : name(kind).replace("no answer", "gave no answer");
    const title = `glpk.js ${did} on ${where}, which is no failure of what was checked:`;
    return { kind: "listing", title, text: `${evidence}\n${model}`, isFolded: true, isPageOnly: kind !== "wrong" };
  });
  const body: Block[] = [
    { kind: "facts", facts },
    { ...record, caption: "glpk.js's record", isPageOnly: true },
    ...findings,
  ];
  return {
    kind: "section",
    title: "The judges",
    lead: "The arbiter is an exact solver, which settles any disagreement.",
    body,
  };
}
