/** What the summaries of campaigns share. */
import type { Result } from "../../campaign/result.js";
import { FAMILY_NAMES } from "../../properties/generators/families.js";
import { type Card, type Document, left, type Phrase, type Section, type Table } from "../document/document.js";
import { blocksText } from "../document/text.js";
import type { TestCase } from "../junit.js";
import { duration, indent } from "../text/text.js";
import type { Tone } from "../view/parts.js";

/** A result in all its forms. It is made from the result alone, so that shards that were merged get it too. */
export interface Presentation {
  readonly json: object;
  readonly document: Document;
  readonly cases: readonly TestCase[];
  /** For the output folder, by name. */
  readonly files: readonly { readonly name: string; readonly text: string }[];
  readonly csv?: Export;
  readonly svg?: Export;
}

/** Makes a file's text, and warns of whatever it lacks. */
type Export = (warn: (message: string) => void) => Promise<string>;

interface Conclusion {
  readonly verdict: Tone;
  readonly doubts: readonly string[];
  readonly failures: readonly { readonly kind: string }[];
}

/** `passed` says what a pass means here. */
export function verdictOf(
  { verdict, doubts, failures }: Conclusion,
  passed: string,
  lines: readonly string[],
): Document["verdict"] {
  const reason = {
    passed,
    failed: failures.map(({ kind }) => kind).join(", "),
    undecided: `no failure, but ${doubts.join("; ")}`,
  }[verdict];
  return { tone: verdict, headline: `${verdict.toUpperCase()}: ${reason}.`, lines };
}

/** The shard and the time, after what is to come `before` and `between` them. */
export function circumstances(
  { plan: { shard }, state, seconds }: Result,
  before: string | false,
  between?: string,
): string {
  const time = `${state === "running" ? "interrupted after " : ""}${duration(seconds)}`;
  return [before, shard.count > 1 && `shard ${shard.index}/${shard.count}`, between, time].filter(Boolean).join(", ");
}

export function failureCard(kind: string, body: Card["body"]): Card {
  return { kind: "card", id: kind, title: "Failure", status: { text: kind, tone: "failed" }, body };
}

export function counterexamples(cards: readonly Card[]): Section {
  return {
    kind: "section",
    title: "Counterexamples",
    lead: "One for each kind of failure.",
    isFirst: true,
    body: cards,
  };
}

export function failedCase({ id, body }: Card, message: string): TestCase {
  return { name: id, outcome: "failure", message, details: indent(blocksText(body)) };
}

export function decidedCase(doubts: readonly string[]): TestCase {
  return { name: "decided", outcome: doubts.length > 0 ? "error" : "passed", message: doubts.join("; ") };
}

export function fileStem(kind: string, seed: number, problem: number): string {
  return `${kind}-seed-${seed}-problem-${problem}`;
}

/** Families in their usual order, and other names by the alphabet. */
export function inOrder(names: Iterable<string>): string[] {
  const place = (name: string): number => (FAMILY_NAMES as readonly string[]).indexOf(name);
  return [...names].sort((a, b) => place(a) - place(b) || (a < b ? -1 : 1));
}

/** A row for each name, a column for each key of `titles`, and a total if there are several rows. */
export function countTable<Key extends string>(
  title: string,
  byName: Readonly<Record<string, Readonly<Record<Key, number>>>>,
  titles: Readonly<Partial<Record<Key, string>>>,
): Table {
  const keys = Object.keys(titles) as Key[];
  const names = inOrder(Object.keys(byName));
  const sums = (over: readonly string[]): number[] =>
    keys.map((key) => over.reduce((sum, name) => sum + (byName[name][key] ?? 0), 0));
  const rows = names.map((name) => [name, ...sums([name])]);
  if (rows.length > 1) rows.push(["all", ...sums(names)]);
  return { kind: "table", columns: [title, ...keys.map((key) => titles[key] ?? key)], rows };
}

/** Outcomes that add up to the number of problems. */
export function outcomeTable(outcomes: readonly (readonly [name: Phrase, count: number, note: string])[]): Table {
  const total = outcomes.reduce((sum, [, count]) => sum + count, 0);
  const rows = outcomes.map(([name, count, note]) => [name, count, { text: "", share: [count, total] as const }, note]);
  return { kind: "table", columns: ["", "", { title: "", isPageOnly: true }, left("")], rows };
}
