/** Which random problems a solver or a separator gets: `--deep`, `--family`, and whether it takes continuous variables. */
import { type Command, Option } from "commander";
import { InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { DEEP_MIXED, DEEP_NAMES } from "../../properties/generators/deep.js";
import { FAMILY_NAMES } from "../../properties/generators/families.js";
import type { Source } from "../../properties/generators/source.js";
import type { SolverSpec } from "../../solvers/adapters/solver.js";
import { addCampaignFlags } from "../campaign/flags.js";
import { addScopeFlags, type SourceFlags, sourceOf } from "../campaign/source.js";
import { tell } from "../terminal/output.js";

export interface ProblemFlags extends SourceFlags {
  readonly deep?: boolean;
}

/** With those of any campaign. */
export function addProblemFlags(command: Command): Command {
  const deep = `problems of 10 to 60 variables that need cuts and branching; its families are ${DEEP_NAMES.join(", ")}`;
  addCampaignFlags(command, FAMILY_NAMES, DEEP_NAMES).addOption(
    new Option("--deep", deep).conflicts(["exhaustive", "corpus"]),
  );
  return addScopeFlags(command, "give it every problem of one size");
}

/** A user's own code gets continuous variables only from a family that it names, or from `all`. */
export function sourceFor(
  spec: SolverSpec,
  files: readonly string[],
  models: readonly Model[],
  flags: ProblemFlags,
): Source {
  const whyPure = spec.capabilities.lacks.includes("continuous-variables") ? "it lacks continuous-variables" : null;
  const named: readonly string[] = flags.family ?? [];
  if (!flags.deep) {
    const deep = named.find((name) => ![...FAMILY_NAMES, "all"].includes(name));
    if (deep !== undefined) throw new InputError(`the family ${deep} needs --deep`);
    return sourceOf(files, models, flags, whyPure);
  }
  if (files.length > 0) throw new InputError("--deep takes no files");
  const choices = [...DEEP_NAMES, "mixed", "all"];
  const unknown = named.find((name) => !choices.includes(name));
  if (unknown !== undefined)
    throw new InputError(`--deep has no family '${unknown}'. The choices are ${choices.join(", ")}.`);
  const refused = whyPure && named.find((name) => [...DEEP_MIXED, "mixed"].includes(name));
  if (refused) throw new InputError(`${whyPure}, and the family ${refused} has continuous variables`);

  const isAll = named.length === 0 || named.includes("all");
  const isUnasked = named.length === 0 && spec.source.kind !== "built-in";
  if (isUnasked && whyPure === null) tell("these are pure integer programs; add --family all for mixed ones too");
  const families = DEEP_NAMES.filter((name) => {
    if (!DEEP_MIXED.includes(name)) return isAll || named.includes(name);
    return whyPure === null && !isUnasked && (isAll || named.includes(name) || named.includes("mixed"));
  });
  return { kind: "deep", families };
}
