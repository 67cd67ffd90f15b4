/** The two layouts of an MPS line. Both give the same six fields. */
import { InputError } from "../../input-error.js";

/** A code, a name, and two pairs of a name and a number. An absent field is empty. */
export type Fields = readonly string[];

/** Where each field of the fixed layout starts, and its width. */
export const FIXED_FIELDS = [
  [1, 2],
  [4, 8],
  [14, 8],
  [24, 12],
  [39, 8],
  [49, 12],
] as const;

const FIXED_LINE = /^ (.{2}) (.{8}) {2}(.{8}) {2}(.{12}) {3}(.{8}) {2}(.{12})(?: *| {11}.{1,8})$/u;
export const BOUNDS_WITHOUT_VALUE = ["FR", "MI", "PL", "BV"];

/** Null if the line does not keep to the columns. */
export function fixedFields(line: string): Fields | null {
  // A `$` that opens the third or the fifth field starts a comment. Columns 73 to 80 number the cards.
  const comment = [14, 39].find((column) => line[column] === "$");
  const data = line
    .slice(0, comment)
    .trimEnd()
    .replace(/[^\S\t]/g, " ");
  const match = data.includes("\t") ? null : FIXED_LINE.exec(data + " ".repeat(Math.max(0, 61 - [...data].length)));
  return match === null ? null : match.slice(1).map((field) => field.trim());
}

/** The name of a set may be left out, which the number of words shows. `isName` knows the rows or the columns. */
export function freeFields(line: string, section: string, isName: (word: string) => boolean): Fields {
  const all = line.trim().split(/\s+/, 8);
  const comment = all.findIndex((word, k) => k >= 2 && /^[$*]/.test(word) && !isName(word));
  const words = comment === -1 ? all : all.slice(0, comment);
  if (section === "BOUNDS") {
    const valueless = BOUNDS_WITHOUT_VALUE.includes(words[0].toUpperCase());
    const unnamed =
      words.length === 2 ||
      (words.length === 3 &&
        (valueless ? !isName(words[2]) && isName(words[1]) : isName(words[1]) || !isName(words[2])));
    if (unnamed) words.splice(1, 0, "");
  } else if (section === "COLUMNS") {
    words.unshift("");
  } else if (section !== "ROWS") {
    words.unshift(...(words.length % 2 === 0 && isName(words[0]) ? ["", ""] : [""]));
  }
  if (words.length > 6) throw new InputError(`this line has too many fields for ${section}`);
  return FIXED_FIELDS.map((_, k) => words[k] ?? "");
}
