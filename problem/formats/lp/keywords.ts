import type { Draft } from "../draft.js";
import type { Lookalikes } from "./names.js";
import type { Tokens } from "./tokens.js";

const SPELLINGS = {
  min: "min, minimize, minimise, minimum",
  max: "max, maximize, maximise, maximum",
  rows: "subject to, such that, subjectto, st, s.t., st., s.t, lazy constraints",
  bounds: "bounds, bound",
  general: "general, generals, gen, integer, integers, int",
  binary: "binary, binaries, bin",
  semi: "semi - continuous, semicontinuous, semi, semis",
  sos: "sos, sos1, sos2",
  other: "general constraints, user cuts, pwlobj, pwl",
  end: "end",
};

export type Section = keyof typeof SPELLINGS;

/** By first word, the longest first. */
const PHRASES = new Map<string, { section: Section; words: string[] }[]>();
for (const [section, spellings] of Object.entries(SPELLINGS) as [Section, string][]) {
  for (const words of spellings.split(", ").map((spelling) => spelling.split(" "))) {
    const phrases = [...(PHRASES.get(words[0]) ?? []), { section, words }];
    PHRASES.set(
      words[0],
      phrases.sort((a, b) => b.words.length - a.words.length),
    );
  }
}

export const INFINITY = /^(inf|infinity|∞)$/i;

/** Whether some reader could take this name for a keyword. */
export function isReserved(name: string): boolean {
  return PHRASES.has(name.toLowerCase()) || /^(free$|inf|nan)/i.test(name);
}

export interface Reader {
  readonly tokens: Tokens;
  readonly draft: Draft;
  section: Section | null;
  /** How far the heading of this section is indented. */
  indent: number;
  /** The last row ended with variables on its right side, so a sum on the next line might belong to it. */
  rightSideHasVariables?: boolean;
  /** Numbers such as `3e+4` and `3e1`, by the name that their exponent could also be: `e` and `e1`. */
  readonly exponents: Map<string, string>;
  readonly lookalikes?: Lookalikes;
}

export interface Heading {
  readonly section: Section;
  /** In tokens. */
  readonly length: number;
}

/** The heading that comes next, if one does. No word is reserved, so its neighbours tell a heading from a name. */
export function headingAhead(reader: Reader): Heading | null {
  const { tokens, draft } = reader;
  const first = tokens.peek();
  const phrase = PHRASES.get(first.text.toLowerCase())?.find(({ words }) =>
    words.every((word, k) => k === 0 || tokens.onSameLine(k)?.text.toLowerCase() === word),
  );
  if (phrase === undefined) return null;
  const { section, words } = phrase;
  const next = tokens.onSameLine(words.length);
  const heading = { section, length: words.length + Number(next?.kind === "colon") };
  if (reader.section === null) return heading;
  if (section === "min" || section === "max") return null;
  const inObjective = reader.section === "min" || reader.section === "max";
  const standsOut = first.indent !== null && first.indent <= reader.indent;
  if (words.length > 1) return heading;
  if (section === "rows") return inObjective && (standsOut || !draft.positions.has(first.text)) ? heading : null;
  if (next?.kind === "colon") return standsOut && tokens.onSameLine(2) === null ? heading : null;
  if (next?.kind === "relation" || next?.kind === "times" || next?.text.toLowerCase() === "free") return null;
  if (next?.kind === "sign" && section !== "bounds") return null;
  if (!draft.positions.has(first.text)) return heading;
  if (!standsOut || next?.kind === "sign") return null;
  if (section !== "end") draft.warn("a variable's name is taken as a heading where it is not indented", first.text);
  return heading;
}
