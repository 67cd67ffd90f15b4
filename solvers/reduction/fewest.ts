/** The search among options that a solver's faults and a separator's have in common. */
import { type Choices, type Options, optionWords, singleOptions } from "../adapters/options.js";

/** Drops all at once, and then one at a time, until none can go. `retry` gives the fault if it stays. */
export async function fewestOptions<Fault extends { readonly options?: Options }>(
  fault: Fault,
  retry: (fault: Fault, options: Options) => Promise<Fault | null>,
): Promise<Fault> {
  const entries = Object.entries(fault.options ?? {});
  const smaller = [...(entries.length > 1 ? [[]] : []), ...entries.map((_, k) => entries.toSpliced(k, 1))];
  for (const kept of smaller) {
    const same = await retry(fault, Object.fromEntries(kept));
    if (same !== null) return fewestOptions(same, retry);
  }
  return fault;
}

/** Each choice that passes when it is added to the options; undefined if `passes` is cancelled, and gives null. */
export async function curesAmong(
  choices: Choices,
  options: Options | undefined,
  passes: (options: Options) => Promise<boolean | null>,
): Promise<string[] | undefined> {
  const cures: string[] = [];
  for (const choice of singleOptions(choices)) {
    const [word] = optionWords(choice);
    if (optionWords(options).includes(word)) continue;
    const isCure = await passes({ ...options, ...choice });
    if (isCure === null) return undefined;
    if (isCure) cures.push(word);
  }
  return cures;
}
