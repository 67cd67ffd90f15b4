import { join } from "node:path";
import type { Plan } from "../../../campaign/job.js";
import type { Result } from "../../../campaign/result.js";
import { FAILURE_KINDS } from "../../../oracle/answers/failure-kinds.js";
import { type Options, optionWords } from "../../../solvers/adapters/options.js";
import { solverName } from "../../../solvers/adapters/solver.js";
import { type Group, type SolverSummary, summarizeSolver } from "../../../solvers/check/summary.js";
import type { Conditions, SolverSettings, Tested } from "../../../solvers/trials/settings.js";
import { type Block, type Card, type Fact, left, type Section } from "../../document/document.js";
import type { TestCase } from "../../junit.js";
import { commented, count, counted } from "../../text/text.js";
import {
  circumstances,
  counterexamples,
  decidedCase,
  failedCase,
  failureCard,
  fileStem,
  outcomeTable,
  type Presentation,
  verdictOf,
} from "../campaign.js";
import {
  bugReport,
  ERRATIC,
  failureBlocks,
  failureTitle,
  originText,
  type ShownFailure,
  shrunkText,
  solverTitle,
  statementText,
} from "./failure.js";

/** The commands that give the solver a problem of its campaign, or a saved model, again. */
export interface SolverReplays {
  problem(plan: Plan<Tested>, k: number, options?: Options): string;
  file(conditions: Conditions, path: string): string;
}

type ShownGroup = Group & ShownFailure & { readonly file: string | null };

/** `folder` is where the presentation's files will be. */
export function presentSolver(result: Result<SolverSettings>, replays: SolverReplays, folder?: string): Presentation {
  const { plan } = result;
  const { settings } = plan;
  const summary = summarizeSolver(result);
  const stem = ({ kind, problem }: Group): string => fileStem(kind, plan.seed, problem);
  const show = (group: Group, file: string | null): ShownGroup => {
    const { origin, steps, changes, shrunk, json, problem } = group;
    const name = originText(settings, origin);
    const given = statementText(name, steps, changes ?? ["fractions, if it has any, scaled to integers"]);
    const saved = file && (json === null ? file : file.replace(/lp$/, "json"));
    // A replay is given the options that matter, and varies none.
    const { options = settings.options, firstOptions = options } = group;
    const replay =
      saved === null ? replays.problem(plan, problem, firstOptions) : replays.file({ ...settings, options }, saved);
    return { ...group, statement: shrunk ? `${given}; shrunk from there` : given, file, replay };
  };
  const failures = summary.failures.map((group) =>
    show(group, folder === undefined ? null : join(folder, `${stem(group)}.lp`)),
  );
  const known = summary.known.map((group) => show(group, null));
  return {
    json: {
      ok: summary.verdict === "passed",
      solver: { name: solverName(settings.solver.source), version: settings.version },
      seed: plan.seed,
      options: settings.options,
      ...summary,
      ...sharedCounts(summary),
      failures: failures.map(({ json, ...failure }) => failure),
      known: known.map(({ json, ...failure }) => failure),
    },
    document: {
      command: "check solver",
      subject: solverTitle(settings),
      body: [record(settings, summary), counterexamples(failures.map(groupCard)), baseline(known, groupCard)],
      verdict: verdictOf(
        { ...summary, failures: failures.map((one) => ({ kind: failureTitle(one) })) },
        known.length > 0 ? "no new failure" : "no failure",
        [`${problemsText(settings, summary)}; ${circumstances(result, `seed ${plan.seed}`)}`],
      ),
    },
    cases: [...kindCases(FAILURE_KINDS, failures, known, groupCard), decidedCase(summary.doubts)],
    files: failures.flatMap((failure) => {
      const texts = {
        lp: commented(failure.lp, bugReport(settings, failure)),
        json: failure.json,
        vipr: failure.certificate,
      };
      return Object.entries(texts).flatMap(([extension, text]) =>
        text === null ? [] : [{ name: `${stem(failure)}.${extension}`, text }],
      );
    }),
  };
}

/** The counts that `verify` has too, so that one script reads both. Here the oracle's record is the solver's. */
function sharedCounts({ outcomes }: SolverSummary): object {
  const { right, tolerated, crash, hang, unjudged, skipped } = outcomes;
  const wrong = failedIn(outcomes) - crash - hang;
  const noAnswer = outcomes["no-answer"];
  const oracle = { agreed: right + tolerated, wrong, crashed: crash, hung: hang, noAnswer, unjudged, skipped };
  return { cycles: 0, undecided: noAnswer, tolerated, oracle };
}

function failedIn(outcomes: SolverSummary["outcomes"]): number {
  return FAILURE_KINDS.reduce((sum, kind) => sum + outcomes[kind], 0);
}

function record(
  settings: SolverSettings,
  { problems, outcomes, statements, depth, covered = {} }: SolverSummary,
): Section {
  const notes: Readonly<Record<string, string | undefined>> = {
    tolerated: `exactly wrong, but within ${settings.relative ? "a relative " : ""}${settings.tolerance} or by rounding to doubles`,
    "no-answer": 'undecided, or "infeasible or unbounded"',
    unjudged: "not solved exactly, or the status turns on rounding",
    skipped: "more than the solver can take",
    hang: `silent for ${settings.timeoutMs / 1000} s`,
  };
  const seen = Object.entries(outcomes).filter(([name, times]) => times > 0 || name === "right");
  const table = outcomeTable(
    seen.map(([text, times]) => [
      FAILURE_KINDS.some((kind) => kind === text) ? { text, tone: "failed" } : text,
      times,
      text in covered ? `${count(covered[text])} within its own tolerances` : (notes[text] ?? ""),
    ]),
  );
  const [{ right, tolerated }, failed] = [outcomes, failedIn(outcomes)];
  const unjudged = problems - right - tolerated - failed;
  const body: Block[] = [
    {
      kind: "figures",
      figures: { Problems: problems, Right: right, Tolerated: tolerated, Failed: failed, "Not judged": unjudged },
    },
    { ...table, caption: solverTitle(settings) },
    { kind: "table", columns: ["The last stage that it needed", "problems"], rows: Object.entries(depth ?? {}) },
    {
      kind: "table",
      columns: ["How problems were restated", "times"],
      rows: Object.entries(statements),
      isPageOnly: true,
    },
  ];
  return { kind: "section", title: "The solver's record", body };
}

type Seen = Pick<Group, "count" | "problem" | "origin" | "steps" | "evidence"> & { readonly kind: string };

export function kindCases<Shown extends Seen>(
  kinds: readonly string[],
  failures: readonly Shown[],
  known: readonly Shown[],
  card: (group: Shown) => Card,
): TestCase[] {
  return kinds.map((name): TestCase => {
    const failure = failures.find(({ kind }) => kind === name);
    if (failure) return { ...failedCase(card(failure), failure.evidence), name };
    return known.some(({ kind }) => kind === name)
      ? { name, outcome: "skipped", message: "known from the baseline" }
      : { name, outcome: "passed" };
  });
}

/** How many there were, and under which options. */
export function problemsText(
  { options }: Conditions,
  { problems, varied }: Pick<SolverSummary, "problems" | "varied">,
): string {
  const fixed = optionWords(options).join(" ");
  return `${counted(problems, "problem")}${fixed && ` with ${fixed}`}${varied === undefined ? "" : `, options varied on ${count(varied)}`}`;
}

export function baseline<Shown extends Seen>(known: readonly Shown[], card: (group: Shown) => Card): Section {
  const rows = known.map((group) => [group.kind, seenIn(group)]);
  const body: Block[] = [
    { kind: "table", caption: "Known from the baseline", columns: ["", left("")], rows },
    ...known.map((group) => ({ ...card(group), id: `known ${group.kind}`, title: "Known", isPageOnly: true })),
  ];
  return { kind: "section", title: "Failures that do not fail the check", body };
}

export function seenIn({ count: times, problem, origin, steps }: Seen): string {
  return `${counted(times, "problem")}, first in number ${problem} (${[origin, ...steps].join(", ")})`;
}

function groupCard(group: ShownGroup): Card {
  const { statement, erratic, regressed, file, certificate } = group;
  const facts: Fact[] = [
    ["Seen in", seenIn(group)],
    ["Given", statement],
    ["Erratic", erratic && ERRATIC],
    ["Baseline", regressed && "the solver used to get that problem right"],
    ["Saved as", file],
    ["Proof", certificate !== null && (file?.replace(/lp$/, "vipr") ?? "a VIPR certificate, which --out saves")],
  ];
  return failureCard(failureTitle(group), failureBlocks(group, facts, shrunkText(group)));
}
