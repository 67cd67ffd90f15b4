/** Where on a tableau each invariant belongs. */
import { type InvariantId, STATEMENTS } from "../../properties/invariants/statements.js";
import { html, type Markup } from "./markup.js";
import { badge, type Tone } from "./parts.js";

export interface CheckResult {
  readonly id: string;
  readonly tone: Tone;
  /** What was found, unless it passed. */
  readonly message?: string;
}

const PLACES = ["cut", "pivot", "a00", "column 0", "columns 1…n", "tableau", "run"] as const;

export type Place = (typeof PLACES)[number];

const MARKS: Readonly<Record<InvariantId, readonly [Place, string]>> = {
  "bounds-are-valid": ["run", "M and L lose no answer"],
  "first-tableau": ["tableau", "states the problem"],
  "start-pivot-is-one": ["pivot", "is +1"],
  "start-is-integer": ["tableau", "all integers"],
  "start-is-dual-feasible": ["columns 1…n", "lexicographically positive"],
  "pivot-is-negative": ["pivot", "is negative"],
  "pivot-is-minus-one": ["pivot", "is −1"],
  "cut-removes-the-point": ["cut", "removes the point"],
  "cuts-are-valid": ["cut", "loses no feasible point"],
  "source-is-integer": ["cut", "from an integer row"],
  "cuts-hold-on-both-sides": ["cut", "holds on both sides of its split"],
  "cuts-are-integer": ["cut", "integer coefficients"],
  "pivot-arithmetic": ["tableau", "follows by the pivot"],
  "equations-hold": ["tableau", "states the equations"],
  "tableau-stays-integer": ["tableau", "all integers"],
  "columns-stay-lex-positive": ["columns 1…n", "lexicographically positive"],
  "objective-never-rises": ["a00", "no higher"],
  "solution-column-lex-decreases": ["column 0", "lexicographically lower"],
  "prescribed-choices": ["pivot", "chosen as prescribed"],
  "stop-is-justified": ["tableau", "proves the status"],
  "answer-is-witnessed": ["run", "the answer checks out on the model"],
};

function markOf(id: string): readonly [Place, string] {
  return Object.hasOwn(MARKS, id) ? MARKS[id as InvariantId] : ["run", id];
}

/** Whether it is about the choice of a pivot, and so about the tableau before it. */
export function isAboutChoice({ id }: CheckResult): boolean {
  return ["cut", "pivot"].includes(markOf(id)[0]);
}

/** The worst result at a place; null if nothing was checked there. */
export function toneAt(results: readonly CheckResult[], place: Place): Tone | null {
  const tones = results.filter(({ id }) => markOf(id)[0] === place).map(({ tone }) => tone);
  return (["failed", "undecided", "passed"] as const).find((tone) => tones.includes(tone)) ?? null;
}

/** The entries that the broken invariants name. */
export function faultyCells(results: readonly CheckResult[]): (readonly [i: number, j: number])[] {
  return results.flatMap(({ id, tone, message = "" }) => {
    const [place] = markOf(id);
    if (tone !== "failed" || isAboutChoice({ id, tone })) return [];
    if (place === "a00") return [[0, 0] as const];
    const row = /\brow (\d+)[,]|in row (\d+)/.exec(message);
    const column = place === "column 0" ? "0" : /\bcolumn (\d+)/.exec(message)?.[1];
    return row === null || column === undefined ? [] : [[Number(row[1] ?? row[2]), Number(column)] as const];
  });
}

export function checkList(results: readonly CheckResult[], hasPivot: boolean): Markup {
  // Without a pivot, the choice that was checked is the choice to stop.
  const placed = results.map((result) => {
    const isStop = !hasPivot && result.id === "prescribed-choices";
    const [place, words] = isStop ? ["run", "stops as prescribed"] : markOf(result.id);
    return { ...result, place, words };
  });
  const lines = PLACES.map((place) => {
    const marks = placed
      .filter((result) => result.place === place)
      .map(({ id, tone, words, message }) => {
        const statement = Object.hasOwn(STATEMENTS, id) ? `: ${STATEMENTS[id as InvariantId]}` : "";
        const text = tone === "passed" ? words : `${words}: ${tone === "failed" ? "broken" : "unproved"}`;
        return html`<span data-check="${id}" title="${id}${statement}">${badge(tone, text)}${
          message !== undefined && html`<span class="found">${message}</span>`
        }</span> `;
      });
    return marks.length > 0 && html`<dt>${place}</dt><dd>${marks}</dd>`;
  });
  return html`<dl class="checks">${lines}</dl>`;
}
