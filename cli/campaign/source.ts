/** From the flags to the source of a campaign's problems, and back. */
import { type Command, Option } from "commander";
import { digest } from "../../problem/digest.js";
import { InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { DEEP_NAMES } from "../../properties/generators/deep.js";
import { DEFAULT_FAMILIES, FAMILY_NAMES, MIXED_FAMILIES, PURE_FAMILIES } from "../../properties/generators/families.js";
import { type Scope, scopeSize } from "../../properties/generators/scope.js";
import type { Source } from "../../properties/generators/source.js";
import { wholeNumber } from "../arguments.js";
import type { CampaignFlags } from "./flags.js";

export interface SourceFlags extends Partial<Scope>, Pick<CampaignFlags, "family"> {
  readonly exhaustive?: boolean;
}

export function addScopeFlags(command: Command, exhaustive: string): Command {
  const ofScope = (flag: string, text: string, least: number): Option =>
    new Option(flag, `with --exhaustive: ${text} (default: 2)`)
      .argParser(wholeNumber(least))
      .implies({ exhaustive: true });
  return command
    .option("--exhaustive", exhaustive)
    .addOption(ofScope("--variables <N>", "how many variables", 1))
    .addOption(ofScope("--rows <M>", "how many rows", 0))
    .addOption(ofScope("--entries <K>", "entries run from -K to K", 1));
}

/** `whyPure` says why continuous variables cannot be taken, and `all` then leaves them out. It is null if they can. */
export function sourceOf(
  files: readonly string[],
  models: readonly Model[],
  flags: SourceFlags,
  whyPure: string | null = "this command takes pure integer programs only",
): Source {
  if (flags.exhaustive) {
    if (files.length > 0) throw new InputError("--exhaustive takes no files");
    const { variables = 2, rows = 2, entries = 2 } = flags;
    const scope = { variables, rows, entries };
    if (!Number.isSafeInteger(scopeSize(scope))) throw new InputError("that scope holds more than 2^53 problems");
    return { kind: "exhaustive", scope };
  }
  if (files.length > 0) return { kind: "files", files: files.map((name, k) => ({ name, sha256: digest(models[k]) })) };
  const family: NonNullable<SourceFlags["family"]> = flags.family ?? DEFAULT_FAMILIES;
  const refused = whyPure === null ? undefined : MIXED_FAMILIES.find((name) => family.includes(name));
  if (refused !== undefined) throw new InputError(`${whyPure}, and the family ${refused} has continuous variables`);
  const offered = whyPure === null ? FAMILY_NAMES : PURE_FAMILIES;
  return { kind: "random", families: offered.filter((name) => family.includes(name) || family.includes("all")) };
}

/** Null if it has no end. */
export function sourceSize(source: Source): number | null {
  return "families" in source ? null : source.kind === "files" ? source.files.length : scopeSize(source.scope);
}

/** The flags that choose this source again, other than its files. */
export function sourceWords(source: Source, defaults = DEFAULT_FAMILIES): (string | number)[] {
  if (source.kind === "exhaustive") {
    return ["--exhaustive", ...Object.entries(source.scope).flatMap(([name, value]) => [`--${name}`, value])];
  }
  if (source.kind === "deep")
    return ["--deep", "--family", `${source.families}` === `${DEEP_NAMES}` ? "all" : `${source.families}`];
  const isChosen = source.kind === "random" && `${source.families}` !== `${defaults}`;
  return isChosen ? ["--family", `${source.families}`] : [];
}
