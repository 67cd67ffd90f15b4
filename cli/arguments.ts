/** Parsers for the values of flags, and the flags that several commands share. */
import { type Command, InvalidArgumentError, Option } from "commander";

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    const value = /^-?\d[\d_]*(e\d+)?$/.test(text) ? Number(text.replaceAll("_", "")) : Number.NaN;
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`It must be a whole number, at least ${least}.`);
  };
}

export function seconds(text: string): number {
  const value = Number(text);
  if (Number.isFinite(value) && value > 0) return value;
  throw new InvalidArgumentError("It must be a positive number of seconds.");
}

export function share(text: string): number {
  const value = text.trim() === "" ? Number.NaN : Number(text);
  if (value >= 0 && value <= 1) return value;
  throw new InvalidArgumentError("It must be a number from 0 to 1.");
}

export function naturalBigInt(text: string): bigint {
  if (/^\d+$/.test(text)) return BigInt(text);
  throw new InvalidArgumentError("It must be a whole number, at least 0.");
}

export function seedOption(text = "the seed (default: a fresh one)"): Option {
  return new Option("--seed <S>", text).argParser(wholeNumber(-Number.MAX_SAFE_INTEGER));
}

export function addTimeFlag(command: Command, byDefault?: number): Command {
  const time = new Option("--time <S>", "stop after this many seconds").argParser(seconds).default(byDefault);
  return command.addOption(time).addOption(olderSpelling("--time-limit <S>", "time").argParser(seconds));
}

/** It sets the flag called `name`, and stays out of the help. */
export function olderSpelling(flag: string, name: string): Option {
  return Object.assign(new Option(flag).hideHelp(), { attributeName: () => name });
}
