import type { Result } from "../../campaign/result.js";
import { FAILURE_KINDS } from "../../oracle/answers/judge.js";
import type { SolverSummary, TrialOutcome } from "../../solvers/check/summary.js";
import type { SolverSettings } from "../../solvers/trials/settings.js";
import type { Page } from "../page.js";
import {
  failureCaption,
  outcomeNotes,
  type Replayable,
  failureFacts as solverFacts,
  solverTitle,
  verdictText,
} from "../summaries/solver.js";
import type { Markup } from "../view/markup.js";
import { badge, figures, listing, section, table } from "../view/parts.js";
import { campaignVerdict, card, counterexamples, failureFacts, outcomeTable } from "../summaries/campaign.js";

export function solverPage(
  result: Result<SolverSettings>,
  summary: SolverSummary,
  failures: readonly Replayable[],
  known: readonly Replayable[],
): Page {
  const { settings } = result.plan;
  const { verdict, problems, outcomes, statements } = summary;
  const notes = outcomeNotes(settings);
  const failed = FAILURE_KINDS.reduce((sum, kind) => sum + outcomes[kind], 0);
  const unjudged = outcomes["no-answer"] + outcomes.unjudged + outcomes.skipped;
  const record = (Object.keys(outcomes) as TrialOutcome[]).map((outcome) => {
    const isFault = outcomes[outcome] > 0 && FAILURE_KINDS.some((kind) => kind === outcome);
    return [isFault ? badge("failed", outcome) : outcome, outcomes[outcome], notes[outcome] ?? ""] as const;
  });
  return {
    command: "check solver",
    subject: solverTitle(settings),
    outcome: verdict,
    body: [
      campaignVerdict(verdict, verdictText(result, summary), failures),
      section(
        "Coverage",
        null,
        figures({
          Problems: problems,
          Right: outcomes.right,
          Tolerated: outcomes.tolerated,
          Failed: failed,
          "Not judged": unjudged,
        }),
        Object.keys(statements).length > 0 &&
          table(["How problems were restated", "Times"], Object.entries(statements)),
      ),
      section("The solver's record", null, outcomeTable(record)),
      counterexamples(failures.map((failure) => finding(failure, "failure"))),
      known.length > 0 &&
        section(
          "Known from the baseline",
          "These do not fail the check.",
          known.map((failure) => finding(failure, "known")),
        ),
    ],
  };
}

function finding(failure: Replayable, label: "failure" | "known"): Markup {
  const name = label === "known" ? `known ${failure.kind}` : failure.kind;
  return card(name, "failed", label, failureFacts(solverFacts(failure)), listing(failureCaption(failure), failure.lp));
}
