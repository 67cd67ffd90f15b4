/** Which problems a solver or a separator gets: files, the corpus, or random ones, which may be deep or mixed. */
import { type Command, Option } from "commander";
import { caseAnswer, caseModel } from "../../corpus/problem.js";
import { InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { DEEP_MIXED, DEEP_NAMES } from "../../properties/generators/deep.js";
import { FAMILY_NAMES, MIXED_FAMILIES } from "../../properties/generators/families.js";
import type { Source } from "../../properties/generators/source.js";
import type { SolverSpec } from "../../solvers/adapters/solver.js";
import { DEFAULT_TWINS, type Listed } from "../../solvers/trials/settings.js";
import { wholeNumber } from "../arguments.js";
import { addCampaignFlags } from "../campaign/flags.js";
import { addScopeFlags, type SourceFlags, sourceOf, sourceSize } from "../campaign/source.js";
import { loadForSolver, type ModelFlags } from "../model-input.js";
import { tell } from "../terminal/output.js";

export interface ProblemFlags extends SourceFlags, ModelFlags {
  readonly corpus?: boolean;
  readonly twins?: number;
  readonly deep?: boolean;
}

/** With those of any campaign. */
export function addProblemFlags(command: Command): Command {
  const deep = `problems of 10 to 60 variables that need cuts and branching; its families are ${DEEP_NAMES.join(", ")}`;
  command
    .option("--corpus", "give it the pure cases of the corpus; with --family mixed, linear or all, those")
    .option(
      "--twins <N>",
      `variations to add of each file (default: ${DEFAULT_TWINS}) or case (default: 0)`,
      wholeNumber(0),
    );
  addCampaignFlags(command, FAMILY_NAMES, DEEP_NAMES).addOption(
    new Option("--deep", deep).conflicts(["exhaustive", "corpus"]),
  );
  return addScopeFlags(command, "give it every problem of one size");
}

/** `size` is null if they have no end. */
export async function problemsOf(
  solver: SolverSpec,
  files: readonly string[],
  flags: ProblemFlags,
): Promise<{ source: Source; listed: Listed[]; size: number | null }> {
  if (flags.corpus) {
    if (files.length > 0 || flags.exhaustive) throw new InputError("--corpus takes neither files nor --exhaustive");
    const { readCorpus } = await import("../../corpus/read.js");
    const { family = [] } = flags;
    const mixed = [...MIXED_FAMILIES, "all" as const].some((name) => family.includes(name));
    const read = await readCorpus({ mixed });
    const cases = mixed
      ? read.filter(({ tags }) => family.some((name) => name === "all" || tags.includes(name)))
      : read;
    const named = cases.map(({ id, hash }) => ({ name: id, sha256: hash }));
    return {
      source: { kind: "files", files: named, isCorpus: true, ...(mixed && { family: `${family}` }) },
      listed: cases.map((one) => ({ model: caseModel(one), answer: caseAnswer(one) ?? undefined })),
      size: cases.length * (1 + (flags.twins ?? 0)),
    };
  }
  if (flags.twins !== undefined && files.length === 0) throw new InputError("--twins is only for files and --corpus");
  const models: Model[] = [];
  for (const file of files) models.push(await loadForSolver(file, flags));
  const source = sourceFor(solver, files, models, flags);
  return {
    source,
    listed: models.map((model) => ({ model })),
    size: source.kind === "files" ? models.length * (1 + (flags.twins ?? DEFAULT_TWINS)) : sourceSize(source),
  };
}

/** With `--corpus`, `--family` has chosen the cases, and is not the campaign's to refuse. */
export function campaignFlags<Flags extends ProblemFlags>(source: Source, flags: Flags): Flags {
  return source.kind === "files" && source.family !== undefined ? { ...flags, family: undefined } : flags;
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
