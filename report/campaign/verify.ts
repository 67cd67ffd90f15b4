import type { Result } from "../../campaign/result.js";
import { ORACLE_OUTCOMES, type OracleOutcome } from "../../properties/examine/judge.js";
import type { VerifySettings } from "../../properties/verify/settings.js";
import type { Summary } from "../../properties/verify/summary.js";
import type { Page } from "../page.js";
import {
  COMPARISON_COLUMNS,
  COMPARISON_NOTE,
  type ReplayableRun,
  UNFINISHED_TITLE,
  unfinishedRows,
  verdictText,
} from "../summaries/verify/coverage.js";
import { factsOf, modelCaption, type Replayable } from "../summaries/verify/failure.js";
import { count, counted } from "../text/text.js";
import { invariantTable } from "../summaries/invariants.js";
import type { Content, Markup } from "../view/markup.js";
import { badge, exact, figures, listing, section, table } from "../view/parts.js";
import { brokenIn, sceneView } from "../view/scene.js";
import { campaignVerdict, card, counterexamples, countTable, failureFacts, outcomeTable } from "../summaries/campaign.js";
import { distribution } from "../summaries/verify/distribution.js";

const ORACLE_NOTES: Readonly<Record<OracleOutcome, string>> = {
  agreed: "it gave the exact answer",
  wrong: "the exact answer refutes its own",
  crashed: "it aborted",
  hung: "it had to be stopped",
  noAnswer: "it gave no status",
  unjudged: "it disagreed, and nothing could settle it",
  skipped: "it was not asked",
};

export function verifyPage(
  result: Result<VerifySettings>,
  summary: Summary,
  failures: readonly Replayable[],
  unfinished: readonly ReplayableRun[],
): Page {
  const { verdict, counts } = summary;
  const { source, maxCycles, rules, mutant } = result.plan.settings;
  const cycles = source.kind === "files" ? null : distribution(counts.variants, maxCycles);
  const against = countTable("Family", counts.comparison, COMPARISON_COLUMNS);
  return {
    command: "verify",
    subject:
      rules?.path ??
      mutant ??
      (source.kind === "files" ? counted(source.files.length, "file") : `${source.kind} problems`),
    outcome: verdict,
    body: [
      campaignVerdict(verdict, verdictText(result, summary), failures),
      coverage(summary),
      cycles?.markup ?? null,
      against && section("Against the textbook", COMPARISON_NOTE, against),
      unfinished.length > 0 &&
        section(
          UNFINISHED_TITLE,
          null,
          table(["Variant", "Problem", "Stopped after", "Replay"], unfinishedRows(unfinished), "llrl"),
        ),
      oracle(summary),
      counterexamples(failures.map(counterexample)),
    ],
    data: { histograms: cycles?.histograms },
  };
}

function coverage({ counts, files, failures }: Summary): Markup {
  const { problems, runs, cycles, cuts, undecided } = counts;
  const unanswered = failures.length > 0 ? "Failed or undecided" : "Undecided";
  const statuses = { optimal: "Optimal", infeasible: "Infeasible", unbounded: "Unbounded", undecided: unanswered };
  return section(
    "Coverage",
    null,
    figures({ Problems: problems, Runs: runs, "Undecided runs": undecided, Cycles: cycles, Cuts: cuts }),
    files.length > 0
      ? fileTable(files)
      : countTable("Family", counts.families, { problems: "Problems", ...statuses, needCut: "Need a cut" }),
    invariantTable(counts.checks, failures.flatMap(brokenIn)),
    countTable("Twin", counts.twins, { held: "Held", undecided: "Undecided", failed: "Failed" }),
  );
}

function fileTable(files: Summary["files"]): Markup {
  const rows = files.flatMap(({ file, runs }) =>
    runs.map(({ variant, status, objective, cycles, cuts }, k): Content[] => [
      k === 0 && file,
      variant,
      status === "failed" || status === "undecided" ? badge(status, status) : status,
      objective !== null && exact(objective),
      cycles,
      cuts,
    ]),
  );
  return table(["File", "Variant", "Status", "Objective", "Cycles", "Cuts"], rows, "lllr");
}

function oracle({ counts, oracleFindings }: Summary): Markup {
  const { decided, certified, undecided } = counts.arbiter;
  const name = (outcome: string): string => outcome.replace("noAnswer", "no answer");
  return section(
    "glpk.js's record",
    `A fault of glpk.js is no failure of what was checked. The exact arbiter decided ${counted(decided, "problem")}, left ${count(certified)} to a certificate, and left ${count(undecided)} undecided.`,
    outcomeTable(ORACLE_OUTCOMES.map((outcome) => [name(outcome), counts.oracle[outcome], ORACLE_NOTES[outcome]])),
    oracleFindings.map(({ kind, problem, family, evidence, lp }) =>
      listing(`glpk.js ${name(kind)}, first on problem ${count(problem)} (${family}): ${evidence}`, lp, false),
    ),
  );
}

function counterexample(failure: Replayable): Markup {
  const { kind, scene, lp } = failure;
  return card(
    kind,
    "failed",
    "broken",
    failureFacts(factsOf(failure)),
    scene && sceneView(scene, brokenIn(failure)),
    listing(modelCaption(failure), lp),
  );
}
