/** Which variants `compare` runs, and so which problems it can take: those that all of them can. */
import { extname, resolve, sep } from "node:path";
import { moduleDigest } from "../../campaign/code.js";
import { InputError } from "../../problem/input-error.js";
import { ALL_VARIANTS, type AnyVariant, MIXED_ON_REFERENCE, VARIANTS } from "../../problem/run.js";
import { DEFAULT_FAMILIES, MIXED_FAMILIES } from "../generators/families.js";
import { baseOf } from "../variants/base.js";
import type { VerifyChoices } from "../verify/defaults.js";
import { type Choice, chooseVariants, LEAST_LOADING_SECONDS } from "../verify/variants.js";
import type { RulesModule } from "./settings.js";

export interface CompareChoices extends Omit<VerifyChoices, "rules"> {
  readonly rules?: readonly string[];
  readonly timeout?: number;
}

export interface Entrants extends Choice {
  readonly modules: readonly RulesModule[];
}

/** `isAllMixed`: every problem has continuous variables, so that the textbook's four can be no default. */
export async function chooseEntrants(chosen: CompareChoices, isAllMixed: boolean): Promise<Entrants> {
  const { algorithm, engine, mutant, rules = [], timeout = 10 } = chosen;
  if (mutant !== undefined) return { ...(await chooseVariants({ mutant })), modules: [] };
  if (engine === "fast" && rules.length > 0)
    throw new InputError("--rules runs on the reference, not on --engine fast");

  const paths = rules.filter((path, k) => rules.findIndex((other) => resolve(other) === resolve(path)) === k);
  const modules: RulesModule[] = [];
  for (const path of paths) {
    const sha256 = moduleDigest(path);
    const base = await baseOf(path, Math.max(timeout, LEAST_LOADING_SECONDS));
    modules.push({ label: labelOf(path, paths), path, sha256, base });
  }
  const bases = modules.flatMap(({ base }) => base ?? []);
  const standard: readonly AnyVariant[] = isAllMixed ? ["mixed"] : VARIANTS;
  const byDefault = modules.length === 0 ? standard : modules.length === 1 ? bases : [];
  const variants = algorithm
    ? ALL_VARIANTS.filter((variant) => algorithm.some((name) => variant.startsWith(name)))
    : byDefault;
  if (engine === "fast" && variants.includes("mixed")) throw new InputError(MIXED_ON_REFERENCE);

  const pure =
    modules.find(({ base }) => base !== null && base !== "mixed")?.label ??
    variants.find((variant) => variant !== "mixed");
  if (pure === undefined) return { modules, variants, families: MIXED_FAMILIES, whyPure: null };
  const whyPure = `${pure}, unlike --algorithm mixed, needs every variable to be integer`;
  return { modules, variants, families: DEFAULT_FAMILIES, whyPure };
}

/** The shortest end of the path that tells it from the others. */
export function labelOf(path: string, all: readonly string[]): string {
  const end = (file: string, length: number): string => resolve(file).split(sep).slice(-length).join("/");
  const others = all.filter((other) => other !== path);
  let length = 1;
  while (others.some((other) => end(other, length) === end(path, length))) length++;
  // Without an extension it could be a name of the textbook's.
  return extname(path) === "" ? `./${end(path, length)}` : end(path, length);
}
