/** A solver's settings, under its own names for them. */

/** The values are text, as they were typed. */
export type Options = Readonly<Record<string, string>>;

/** For each option, the values to try. None of them may change a right answer. */
export type Choices = Readonly<Record<string, readonly string[]>>;

/** A built-in solver does not take an option. That is a mistake of the caller's, and no fault of the solver's. */
export class RefusedOption extends Error {}

export function optionWords(options: Options = {}): string[] {
  return Object.entries(options).map(([name, value]) => `${name}=${value}`);
}

/** Each value of each option, by itself. */
export function singleOptions(choices: Choices = {}): Options[] {
  return Object.entries(choices).flatMap(([name, values]) => values.map((value) => ({ [name]: value })));
}

const SWITCH: Readonly<Record<string, boolean>> = { on: true, true: true, off: false, false: false };

/** What an option takes: on or off, a number, or one of some words. */
export type OptionType = "switch" | "number" | readonly string[];

/** For a solver that would pass over an option that it does not know. */
export function typedOptions(
  options: Options,
  types: Readonly<Record<string, OptionType>>,
): Record<string, boolean | number | string> {
  const typed = Object.entries(options).map(([name, text]) => {
    if (!Object.hasOwn(types, name)) throw new RefusedOption(`its options are ${Object.keys(types).join(", ")}`);
    const type = types[name];
    if (type === "switch" && Object.hasOwn(SWITCH, text.toLowerCase())) return [name, SWITCH[text.toLowerCase()]];
    if (type === "number" && text.trim() !== "" && Number(text) >= 0) return [name, Number(text)];
    if (typeof type !== "string" && type.includes(text)) return [name, text];
    const wanted = { switch: "on or off", number: "a number that is not negative" };
    throw new RefusedOption(`${name} must be ${typeof type === "string" ? wanted[type] : `one of ${type.join(", ")}`}`);
  });
  return Object.fromEntries(typed);
}
