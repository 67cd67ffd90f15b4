import { shellWord } from "../problem/shell-word.js";

/** A command line that a POSIX shell reads back as exactly these words. */
export function shellCommand(words: readonly (string | number)[]): string {
  return words.map((word) => shellWord(`${word}`)).join(" ");
}

/** A path that will not be taken for a flag. */
export function pathWord(path: string): string {
  return path.replace(/^-(?=.)/, "./-");
}
