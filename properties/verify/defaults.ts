/** What `verify` does about all that the user leaves open. */
import { codeFile } from "../../campaign/code.js";
import type { Source } from "../generators/source.js";
import { mutantNamed } from "../mutants/mutants.js";
import { hunt, problemsOf } from "../mutants/trial.js";
import { CAMPAIGN_CYCLES, THOROUGH_CYCLES, type VerifySettings } from "./settings.js";

export interface VerifyChoices extends Partial<Omit<VerifySettings, "source" | "variants" | "rules">> {
  /** Variants, or algorithms that stand for both of theirs. */
  readonly algorithm?: readonly string[];
  readonly rules?: string;
}

export const DEFAULT_RUNS = 2000;
const MUTANT_RUNS = 100;

export function verifySettings(
  source: Source,
  variants: VerifySettings["variants"],
  chosen: VerifyChoices,
): VerifySettings {
  const { engine = "reference", rules, mutant } = chosen;
  return {
    source,
    variants,
    engine,
    rules: codeFile(rules),
    ...(mutant !== undefined && { mutant }),
    oracleRate: chosen.oracleRate ?? (source.kind === "exhaustive" || mutant !== undefined ? 0 : 1),
    maxCycles: chosen.maxCycles ?? (source.kind === "random" ? CAMPAIGN_CYCLES : THOROUGH_CYCLES),
    ...(chosen.maxDigits !== undefined && { maxDigits: chosen.maxDigits }),
    metamorphic: chosen.metamorphic ?? false,
    assumeInteger: chosen.assumeInteger ?? false,
    ...(chosen.readAs !== undefined && { readAs: chosen.readAs }),
  };
}

/** A mutant gets enough problems to reach its first killer, so that its failure is shown soon. */
export function defaultRuns({ source, mutant }: VerifySettings, seed: number): number {
  if (mutant === undefined || source.kind !== "random") return DEFAULT_RUNS;
  return Math.max(MUTANT_RUNS, hunt(mutantNamed(mutant).implementation, problemsOf(seed, source.families)).problems);
}
