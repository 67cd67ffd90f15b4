import { join } from "node:path";
import type { Result } from "../../../campaign/result.js";
import { solverName } from "../../../solvers/adapters/solver.js";
import {
  CUT_VERDICTS,
  type SeparatorGroup,
  type SeparatorSummary,
  summarizeSeparator,
} from "../../../solvers/separators/summary.js";
import { SEPARATOR_FAILURES } from "../../../solvers/separators/trial.js";
import type { Tested } from "../../../solvers/trials/settings.js";
import type { Block, Card, Fact, Phrase, Section } from "../../document/document.js";
import { commented, count, counted, sizeText } from "../../text/text.js";
import {
  circumstances,
  counterexamples,
  decidedCase,
  failureCard,
  fileStem,
  outcomeTable,
  type Presentation,
  verdictOf,
} from "../campaign.js";
import { circumstanceFacts, ERRATIC, originText, shrunkText, solverTitle, statementText } from "./failure.js";
import { baseline, kindCases, problemsText, type SolverReplays, seenIn } from "./present.js";

type Shown = SeparatorGroup & { readonly statement: string; readonly file: string | null; readonly replay: string };

/** `folder` is where the presentation's files will be. */
export function presentSeparator(result: Result<Tested>, replays: SolverReplays, folder?: string): Presentation {
  const { plan } = result;
  const { settings, seed } = plan;
  const summary = summarizeSeparator(result);
  const stem = ({ kind, problem }: SeparatorGroup): string => fileStem(kind, seed, problem);
  const show = (group: SeparatorGroup, out?: string): Shown => {
    const given = statementText(originText(settings, group.origin), group.steps, group.changes ?? []);
    const file = out === undefined ? null : join(out, `${stem(group)}.${group.json === null ? "lp" : "json"}`);
    const { problem, options, firstOptions = options } = group;
    const replay =
      file === null ? replays.problem(plan, problem, firstOptions) : replays.file({ ...settings, options }, file);
    return { ...group, statement: group.shrunk ? `${given}; shrunk from there` : given, file, replay };
  };
  const failures = summary.failures.map((group) => show(group, folder));
  const known = summary.known.map((group) => show(group));
  const { returned, keepVertex } = summary.cuts;
  const totals = `${problemsText(settings, summary)}, ${counted(returned, "cut")}`;
  const passed = known.length > 0 ? "no new failure" : `every cut is valid, within ${toleranceText(settings)}`;
  return {
    json: {
      ok: summary.verdict === "passed",
      separator: { name: solverName(settings.solver.source), version: settings.version },
      seed,
      tolerance: settings.tolerance,
      options: settings.options,
      ...summary,
      failures: failures.map(({ json, input, ...failure }) => failure),
      known: known.map(({ json, input, ...failure }) => failure),
    },
    document: {
      command: "check separator",
      subject: solverTitle(settings),
      body: [record(settings, summary), counterexamples(failures.map(card)), baseline(known, card)],
      verdict: verdictOf(summary, keepVertex === returned ? `${passed}, but not one removes its vertex` : passed, [
        `${totals}; ${circumstances(result, `seed ${seed}`)}`,
      ]),
    },
    cases: [...kindCases(SEPARATOR_FAILURES, failures, known, card), decidedCase(summary.doubts)],
    files: failures.flatMap((failure) => {
      const lines = [
        ["Separator", solverTitle(settings)],
        ["Fault", failure.kind],
        ...evidence(failure),
        ["Replay", failure.replay],
      ];
      const comment = lines.flatMap(([label, text]) => (text ? `${label}: ${text}` : [])).join("\n");
      return [
        { name: `${stem(failure)}.lp`, text: commented(failure.lp, comment) },
        { name: `${stem(failure)}.jsonl`, text: `${failure.input}\n` },
        ...(failure.json === null ? [] : [{ name: `${stem(failure)}.json`, text: failure.json }]),
      ];
    }),
  };
}

function toleranceText({ relative, tolerance }: Tested): string {
  return `${relative ? "a relative " : ""}${tolerance}`;
}

function record(settings: Tested, { problems, outcomes, cuts }: SeparatorSummary): Section {
  const notes: Readonly<Record<string, string | undefined>> = {
    unjudged: "the arbiter reached its limit",
    stopped: "it used too much memory, or printed too much",
    "no-vertex": "the relaxation has no fractional optimal vertex",
    skipped: "more than the separator can take",
    hang: `silent for ${settings.timeoutMs / 1000} s`,
    tolerated: `valid within ${toleranceText(settings)}`,
  };
  const rows = (counts: readonly (readonly [string, number])[]): [Phrase, number, string][] =>
    counts
      .filter(([name, times]) => times > 0 || name === "valid")
      .map(([text, times]) => [
        ["invalid", ...SEPARATOR_FAILURES].includes(text) ? { text, tone: "failed" } : text,
        times,
        notes[text] ?? "",
      ]);
  const body: Block[] = [
    {
      kind: "figures",
      figures: { Problems: problems, Cuts: cuts.returned, Invalid: cuts.invalid, "Keep the vertex": cuts.keepVertex },
    },
    { ...outcomeTable(rows(Object.entries(outcomes))), caption: `Problems given to ${solverTitle(settings)}` },
    {
      ...outcomeTable(rows(CUT_VERDICTS.map((name) => [name, cuts[name]]))),
      caption: `Its cuts, of which ${count(cuts.keepVertex)} did not remove the vertex`,
    },
  ];
  return { kind: "section", title: "The separator's record", body };
}

function evidence(failure: Shown): (readonly [string, string | false | undefined])[] {
  const { vertex, cut, evidence, statement, erratic, regressed } = failure;
  return [
    ["Vertex", vertex.text],
    ["Cut", cut?.text],
    ["Found", evidence],
    ...circumstanceFacts(failure),
    ["Given", statement],
    ["Erratic", erratic && ERRATIC],
    ["Baseline", regressed && "its cuts for that problem used to be valid"],
  ];
}

function card(failure: Shown): Card {
  const facts: Fact[] = [
    ...evidence(failure),
    ["Seen in", seenIn(failure)],
    ["Saved as", failure.file],
    ["Replay", { text: failure.replay, style: "code" }],
  ];
  return failureCard(failure.kind, [
    { kind: "facts", facts },
    { kind: "listing", title: `${shrunkText(failure)} ${sizeText(failure)}`, text: failure.lp, linesOnTerminal: 40 },
  ]);
}
