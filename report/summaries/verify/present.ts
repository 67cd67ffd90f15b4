import type { Result } from "../../../campaign/result.js";
import { INVARIANT_IDS } from "../../../properties/invariants/statements.js";
import type { VerifySettings } from "../../../properties/verify/settings.js";
import { type Summary, summarize } from "../../../properties/verify/summary.js";
import type { TestCase } from "../../junit.js";
import { coverageText, UNFINISHED_TITLE, unfinishedRows, verdictText } from "./coverage.js";
import { failureText, type Replayable } from "./failure.js";
import { table } from "../../text/table.js";
import { colour, printable } from "../../text/text.js";
import type { Presentation } from "../../../cli/campaign/deliver.js";
import { VERDICT_EXITS } from "../../../cli/exit.js";
import { replayCommand } from "../../../cli/verify/replay.js";

export function presentVerify(result: Result<VerifySettings>): Presentation {
  const { plan } = result;
  const summary = summarize(result);
  const { verdict, doubts, counts, oracleFindings, files } = summary;
  const failures = summary.failures.map(
    (found): Replayable => ({ ...found, replay: replayCommand(plan, found.problem) }),
  );
  const unfinished = summary.unfinished.map((run) => ({ ...run, replay: replayCommand(plan, run.problem) }));
  return {
    exitCode: VERDICT_EXITS[verdict],
    json: {
      ok: verdict === "passed",
      verdict,
      doubts,
      seed: plan.seed,
      ...sortedKeys(counts),
      files,
      oracleFindings,
      unfinished,
      failures: failures.map((failure) => ({ ...failure, cycle: failure.scene?.cycle ?? null })),
    },
    text: () =>
      [
        coverageText(result, summary),
        ...(unfinished.length > 0
          ? [`${colour.bold(UNFINISHED_TITLE)}\n${table(unfinishedRows(unfinished), "llrl")}`]
          : []),
        ...failures.map((failure) => `${colour.red(colour.bold(`Failure: ${failure.kind}`))}\n${failureText(failure)}`),
        verdictText(result, summary),
      ].join("\n\n"),
    page: async () =>
      (await import("../../campaign/verify.js")).verifyPage(result, summary, failures, unfinished),
    cases: testCases(summary, failures),
    files: [
      ...failures.map((failure) =>
        modelFile(failure.kind, plan.seed, failure, `${failure.message}\nReplay: ${failure.replay}`),
      ),
      ...oracleFindings.map((finding) =>
        modelFile(`glpk-js-${finding.kind}`, plan.seed, finding, `glpk.js: ${finding.evidence}`),
      ),
    ],
  };
}

/** Names come into a tally in the order in which blocks come back, and the output must not depend on that. */
function sortedKeys<T extends object>(counts: T, depth = 0): T {
  const entries = Object.entries(counts).map(([name, value]) => [
    name,
    typeof value === "object" ? sortedKeys(value, depth + 1) : value,
  ]);
  return Object.fromEntries(depth === 0 ? entries : entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function modelFile(
  kind: string,
  seed: number,
  { problem, lp }: { problem: number; lp: string },
  comment: string,
): Presentation["files"][number] {
  return {
    name: `${kind}-seed-${seed}-problem-${problem}.lp`,
    text: `${printable(comment).replace(/^/gm, "\\ ")}\n${lp}`,
  };
}

function testCases({ counts, doubts }: Summary, failures: readonly Replayable[]): TestCase[] {
  const exercised = INVARIANT_IDS.filter((id) => counts.checks[id] > 0);
  const names = new Set([...exercised, ...failures.map(({ kind }) => kind)]);
  return [
    ...[...names].map((name): TestCase => {
      const failure = failures.find(({ kind }) => kind === name);
      return failure
        ? { name, outcome: "failure", message: failure.message, details: failureText(failure) }
        : { name, outcome: "passed" };
    }),
    { name: "decided", outcome: doubts.length > 0 ? "error" : "passed", message: doubts.join("; ") },
  ];
}
