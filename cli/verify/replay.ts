import type { Plan } from "../../campaign/job.js";
import { VARIANTS } from "../../problem/run.js";
import { mutantNamed } from "../../properties/mutants/mutants.js";
import { CAMPAIGN_CYCLES, THOROUGH_CYCLES, type VerifySettings } from "../../properties/verify/settings.js";
import { sourceWords } from "../campaign/source.js";
import { modelWords } from "../model-input.js";
import { pathWord, shellCommand } from "../shell.js";

/** The command that checks problem k of a campaign again, and shrinks its failure the same way. */
export function replayCommand({ settings, seed }: Plan<VerifySettings>, k: number): string {
  const { source, variants, engine, rules, mutant, maxCycles, maxDigits, metamorphic } = settings;
  const words: (string | number)[] = ["gomory", "verify"];
  if (source.kind === "files") words.push(pathWord(source.files[k].name));
  if (source.kind === "random" || metamorphic) words.push("--seed", seed);
  if (source.kind !== "files") words.push("--problem", k);
  // Under these the default families are others, so the families are always named.
  const hasOwnDefaults =
    variants.includes("mixed") || (mutant !== undefined && mutantNamed(mutant).family !== undefined);
  words.push(...sourceWords(source, hasOwnDefaults ? [] : undefined));
  if (mutant !== undefined) words.push("--mutant", mutant);
  else if (rules === null && `${variants}` !== `${VARIANTS}`) words.push("--algorithm", `${variants}`);
  if (engine !== "reference") words.push("--engine", engine);
  if (rules !== null) words.push("--rules", rules.path);
  if (maxCycles !== (source.kind === "random" ? CAMPAIGN_CYCLES : THOROUGH_CYCLES))
    words.push("--max-cycles", maxCycles);
  if (maxDigits !== undefined) words.push("--max-digits", maxDigits);
  if (metamorphic) words.push("--metamorphic");
  words.push(...modelWords(settings));
  return shellCommand(words);
}
