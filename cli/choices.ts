import { closest, distance } from "fastest-levenshtein";
import { InputError } from "../problem/input-error.js";

const CHOICES_SHOWN = 12;

/** `text` if it is one of the choices. Otherwise an error that suggests the nearest. */
export function choose<T extends string>(what: string, text: string, choices: readonly T[]): T {
  const found = choices.find((choice) => choice === text);
  if (found !== undefined) return found;
  const nearest = choices.find((choice) => text.length > 2 && choice.includes(text)) ?? closest(text, choices);
  const near = nearest.includes(text) || distance(text, nearest) <= Math.max(2, text.length / 3);
  const suggestion = near ? ` Did you mean '${nearest}'?` : "";
  const list = choices.length <= CHOICES_SHOWN || !near ? ` The choices are ${choices.join(", ")}.` : "";
  throw new InputError(`there is no ${what} '${text}'.${suggestion}${list}`);
}

/** The same, as the parser of a flag. */
export function oneOf<T extends string>(what: string, choices: readonly T[]): (text: string) => T {
  return (text) => choose(what, text, choices);
}

/** For a flag that may be repeated, or take a list with commas. */
export function someOf<T extends string>(what: string, choices: readonly T[]): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, ...text.split(",").map((part) => choose(what, part.trim(), choices))];
}
