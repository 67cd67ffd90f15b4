import type { Plan } from "../../../campaign/job.js";
import type { Result } from "../../../campaign/result.js";
import { INVARIANT_IDS } from "../../../properties/invariants/statements.js";
import { mutantNamed } from "../../../properties/mutants/mutants.js";
import type { VerifySettings } from "../../../properties/verify/settings.js";
import { type Summary, summarize } from "../../../properties/verify/summary.js";
import type { Document } from "../../document/document.js";
import type { TestCase } from "../../junit.js";
import { commented, count, counted } from "../../text/text.js";
import {
  circumstances,
  counterexamples,
  decidedCase,
  failedCase,
  fileStem,
  type Presentation,
  verdictOf,
} from "../campaign.js";
import { comparison, coverage, judges, unfinishedRuns } from "./coverage.js";
import { counterexampleCard } from "./failure.js";

/** `replay` gives the command that checks problem k again. A campaign that is built on `verify` has its own `summary`. */
export function presentVerify<Settings extends VerifySettings>(
  result: Result<Settings>,
  replay: (plan: Plan<Settings>, k: number) => string,
  summary: Summary = summarize(result),
): Presentation {
  const { plan } = result;
  const { source, maxCycles, rules, mutant } = plan.settings;
  const { verdict, doubts, counts, oracleFindings, files } = summary;
  const failures = summary.failures.map((found) => ({ ...found, replay: replay(plan, found.problem) }));
  const unfinished = summary.unfinished.map((run) => ({ ...run, replay: replay(plan, run.problem) }));
  const cards = failures.map(counterexampleCard);
  const charts = async () => (await import("./distribution.js")).distribution(counts.variants, maxCycles);
  const problems = source.kind === "files" ? counted(source.files.length, "file") : `${source.kind} problems`;
  const modelFile = (kind: string, { problem, lp }: { problem: number; lp: string }, comment: string) => ({
    name: `${fileStem(kind, plan.seed, problem)}.lp`,
    text: commented(lp, comment),
  });
  const tested = new Set([...INVARIANT_IDS.filter((id) => counts.checks[id] > 0), ...failures.map(({ kind }) => kind)]);
  const cases = [...tested].map((name): TestCase => {
    const k = failures.findIndex(({ kind }) => kind === name);
    return k === -1 ? { name, outcome: "passed" } : failedCase(cards[k], failures[k].message);
  });
  return {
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
    document: {
      command: "verify",
      subject: rules?.path ?? mutant ?? problems,
      body: [
        coverage(summary),
        source.kind !== "files" && { kind: "html", load: charts },
        comparison(counts),
        judges(source, summary),
        unfinishedRuns(unfinished),
        counterexamples(cards),
      ],
      verdict: verifyVerdict(result, summary),
    },
    cases: [...cases, decidedCase(doubts)],
    files: [
      ...failures.map((failure) => modelFile(failure.kind, failure, `${failure.message}\nReplay: ${failure.replay}`)),
      ...oracleFindings.map((finding) => modelFile(`glpk-js-${finding.kind}`, finding, `glpk.js: ${finding.evidence}`)),
    ],
  };
}

function verifyVerdict(result: Result<VerifySettings>, summary: Summary): Document["verdict"] {
  const { source, engine, mutant } = result.plan.settings;
  const { problems, runs, undecided, cycles } = summary.counts;
  const covered = `${counted(problems, "problem")}, ${counted(runs, "run")} (${count(undecided)} undecided), ${counted(cycles, "cycle")}`;
  const scope = source.kind === "exhaustive" && source.scope;
  const chosenBy = scope
    ? `${counted(scope.variables, "variable")}, ${counted(scope.rows, "row")}, entries from -${scope.entries} to ${scope.entries}`
    : source.kind === "random" && `seed ${result.plan.seed}`;
  return verdictOf(summary, "no invariant broke, and no answer was refuted", [
    `${covered}; ${circumstances(result, chosenBy, mutant === undefined ? `${engine} engine` : `mutant ${mutant}`)}`,
    ...(mutant === undefined ? [] : [`The mutant's mistake: ${mutantNamed(mutant).description}.`]),
  ]);
}

/** Names come into a tally in the order in which blocks come back, and the output must not depend on that. */
function sortedKeys<T extends object>(counts: T, depth = 0): T {
  const entries = Object.entries(counts).map(([name, value]) => [
    name,
    typeof value === "object" ? sortedKeys(value, depth + 1) : value,
  ]);
  return Object.fromEntries(depth === 0 ? entries : entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}
