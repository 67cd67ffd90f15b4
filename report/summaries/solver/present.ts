import { join } from "node:path";
import type { Result } from "../../../campaign/result.js";
import { FAILURE_KINDS } from "../../../oracle/answers/judge.js";
import type { TestCase } from "../../junit.js";
import {
  ERRATIC,
  failureText,
  knownText,
  outcomesText,
  type Replayable,
  solverTitle,
  verdictText,
} from "../solver.js";
import { annotated, factsOf, statementText } from "./failure.js";
import { colour } from "../../text/text.js";
import { solverName } from "../../../solvers/adapters/solver.js";
import { type Group, type SolverSummary, summarizeSolver } from "../../../solvers/check/summary.js";
import type { SolverSettings } from "../../../solvers/trials/settings.js";
import type { Presentation } from "../../../cli/campaign/deliver.js";
import type { OutputFlags } from "../../../cli/campaign/flags.js";
import { VERDICT_EXITS } from "../../../cli/exit.js";
import { replayFile, replayProblem } from "../../../cli/solvers/replay.js";

export function presentSolver(result: Result<SolverSettings>, { out }: OutputFlags = {}): Presentation {
  const { plan } = result;
  const { settings } = plan;
  const summary = summarizeSolver(result);
  const stem = ({ kind, problem }: Group): string => `${kind}-seed-${plan.seed}-problem-${problem}`;
  const statement = ({ origin, steps, changes, shrunk }: Group): string => {
    const name = settings.source.kind === "files" ? origin : `a problem of the family ${origin}`;
    const given = statementText(name, steps, changes ?? ["fractions, if it has any, scaled to integers"]);
    return shrunk ? `${given}; shrunk from there` : given;
  };
  const failures = summary.failures.map((group): Replayable => {
    const file = out === undefined ? null : join(out, `${stem(group)}.lp`);
    const replayed = file && (group.json === null ? file : file.replace(/lp$/, "json"));
    return {
      ...group,
      statement: statement(group),
      file,
      replay: replayed === null ? replayProblem(plan, group.problem) : replayFile(settings, replayed),
    };
  });
  const known = summary.known.map(
    (group): Replayable => ({
      ...group,
      statement: statement(group),
      file: null,
      replay: replayProblem(plan, group.problem),
    }),
  );
  return {
    exitCode: VERDICT_EXITS[summary.verdict],
    json: {
      ok: summary.verdict === "passed",
      solver: { name: solverName(settings.solver.source), version: settings.version },
      seed: plan.seed,
      ...summary,
      ...sharedCounts(summary),
      failures: failures.map(({ json, ...failure }) => failure),
      known: known.map(({ json, ...failure }) => failure),
    },
    text: () =>
      [
        outcomesText(settings, summary),
        ...failures.map((failure) => `${colour.red(colour.bold(`Failure: ${failure.kind}`))}\n${failureText(failure)}`),
        ...(known.length > 0 ? [knownText(known)] : []),
        verdictText(result, summary),
      ].join("\n\n"),
    page: async () => (await import("../../campaign/solver.js")).solverPage(result, summary, failures, known),
    cases: testCases(summary, failures),
    files: failures.flatMap((failure) => {
      const { kind, lp, json, certificate, replay } = failure;
      const facts = [
        ["Solver", solverTitle(settings)],
        ["Fault", kind],
        ["Given", failure.statement],
        ...factsOf(failure),
        ...(failure.erratic ? ([["Erratic", ERRATIC]] as const) : []),
        ["Replay", replay],
      ] as const;
      const texts = { lp: annotated(lp, facts), json, vipr: certificate };
      return Object.entries(texts).flatMap(([extension, text]) =>
        text === null ? [] : [{ name: `${stem(failure)}.${extension}`, text }],
      );
    }),
  };
}

/** The counts that `verify` has too, so that one script reads both. Here the oracle's record is the solver's. */
function sharedCounts({ outcomes }: SolverSummary): object {
  const { right, tolerated, crash, hang, unjudged, skipped } = outcomes;
  const wrong = FAILURE_KINDS.reduce((sum, kind) => sum + outcomes[kind], 0) - crash - hang;
  const noAnswer = outcomes["no-answer"];
  const oracle = { agreed: right + tolerated, wrong, crashed: crash, hung: hang, noAnswer, unjudged, skipped };
  return { cycles: 0, undecided: noAnswer, tolerated, oracle };
}

function testCases({ known, doubts }: SolverSummary, failures: readonly Replayable[]): TestCase[] {
  return [
    ...FAILURE_KINDS.map((name): TestCase => {
      const failure = failures.find(({ kind }) => kind === name);
      if (failure) return { name, outcome: "failure", message: failure.evidence, details: failureText(failure) };
      return known.some(({ kind }) => kind === name)
        ? { name, outcome: "skipped", message: "known from the baseline" }
        : { name, outcome: "passed" };
    }),
    { name: "decided", outcome: doubts.length > 0 ? "error" : "passed", message: doubts.join("; ") },
  ];
}
