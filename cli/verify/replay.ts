import type { Plan } from "../../campaign/job.js";
import { VARIANTS } from "../../problem/run.js";
import type { CompareSettings } from "../../properties/compare/settings.js";
import { mutantNamed } from "../../properties/mutants/mutants.js";
import { CAMPAIGN_CYCLES, THOROUGH_CYCLES, type VerifySettings } from "../../properties/verify/settings.js";
import { sourceWords } from "../campaign/source.js";
import { modelWords } from "../model-input.js";
import { pathWord, shellCommand } from "../shell.js";

/** The command that checks problem k of a campaign again, and shrinks its failure the same way. */
export function replayCommand(plan: Plan<VerifySettings>, k: number): string {
  const { variants, rules } = plan.settings;
  const algorithm = `${variants}` === `${VARIANTS}` ? [] : ["--algorithm", `${variants}`];
  return replayOf(plan, k, rules === null ? algorithm : ["--rules", pathWord(rules.path)], variants.includes("mixed"));
}

export function replayComparison(plan: Plan<CompareSettings>, k: number): string {
  const { variants, modules, measure } = plan.settings;
  const isDefault = variants.length === 0 || (modules.length === 0 && `${variants}` === `${VARIANTS}`);
  const chosen = [
    ...modules.flatMap(({ path }) => ["--rules", pathWord(path)]),
    ...(isDefault ? [] : ["--algorithm", `${variants}`]),
    ...(measure === "cycles" ? [] : ["--measure", measure]),
  ];
  return replayOf(plan, k, chosen, [...variants, ...modules.map(({ base }) => base)].includes("mixed"));
}

/** `chosen` names the variants. */
function replayOf(
  { job, settings, seed }: Plan<VerifySettings>,
  k: number,
  chosen: readonly string[],
  hasMixed: boolean,
): string {
  const { source, engine, mutant, maxCycles, maxDigits, metamorphic } = settings;
  const words: (string | number)[] = ["gomory", job];
  if (source.kind === "files") words.push(pathWord(source.files[k].name));
  if (source.kind === "random" || metamorphic) words.push("--seed", seed);
  if (source.kind !== "files") words.push("--problem", k);
  // Under these the default families are others, so the families are always named.
  const hasOwnDefaults = hasMixed || (mutant !== undefined && mutantNamed(mutant).family !== undefined);
  words.push(...sourceWords(source, hasOwnDefaults ? [] : undefined));
  words.push(...(mutant === undefined ? chosen : ["--mutant", mutant]));
  if (engine !== "reference") words.push("--engine", engine);
  if (maxCycles !== (source.kind === "random" ? CAMPAIGN_CYCLES : THOROUGH_CYCLES))
    words.push("--max-cycles", maxCycles);
  if (maxDigits !== undefined) words.push("--max-digits", maxDigits);
  if (metamorphic) words.push("--metamorphic");
  words.push(...modelWords(settings));
  return shellCommand(words);
}
