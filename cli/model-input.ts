/** How every command takes a model from a file. */

import type { Command } from "commander";
import { inputName, readModelFile } from "../problem/files/read.js";
import { READINGS, type Reading } from "../problem/formats/conventions.js";
import { atPlace } from "../problem/input-error.js";
import { assumeInteger, continuousVariables, isMixed, type Model, requireInteger } from "../problem/model.js";
import { standardize } from "../problem/standard-form.js";
import { oneOf } from "./choices.js";
import { noteModel } from "./command.js";

export interface ModelFlags {
  readonly assumeInteger?: boolean;
  readonly readAs?: Reading;
}

export function addModelFlags(command: Command): Command {
  const readAs = `where tools differ on a model file, follow ${READINGS.join(", ")} (default: by the file's header)`;
  return command
    .option("--read-as <TOOL>", readAs, oneOf("reading", READINGS))
    .option("--assume-integer", "treat a model's continuous variables as integer");
}

/** The flags that read a file in the same way again. */
export function modelWords({ assumeInteger, readAs }: ModelFlags): string[] {
  return [...(assumeInteger ? ["--assume-integer"] : []), ...(readAs === undefined ? [] : ["--read-as", readAs])];
}

/** The model in a file, continuous variables and all. Its warnings go to standard error, and into the command's JSON. */
export async function loadMixedModel(path: string, flags: ModelFlags = {}): Promise<Model> {
  const { model, warnings } = await readModelFile(path, flags.readAs);
  noteModel(warnings, flags.assumeInteger ? continuousVariables(model).map(({ name }) => name) : undefined);
  return flags.assumeInteger ? assumeInteger(model) : model;
}

/** The same, for a command that needs a pure integer program. */
export async function loadModel(path: string, flags: ModelFlags = {}): Promise<Model> {
  const model = await loadMixedModel(path, flags);
  return atPlace({ file: inputName(path) }, () => requireInteger(model));
}

/** The same, for a solver. If only fixed variables are continuous, it gets a pure integer program. */
export async function loadForSolver(path: string, flags: ModelFlags): Promise<Model> {
  const model = await loadMixedModel(path, flags);
  return isMixed(model) ? model : assumeInteger(model);
}

/** The same, for a command that runs Gomory's algorithms on it. `whyPure` is null if it takes continuous variables. */
export async function loadStandardizable(path: string, flags: ModelFlags, whyPure?: string | null): Promise<Model> {
  return standardizable(await loadMixedModel(path, flags), path, whyPure);
}

export function standardizable(stated: Model, path: string, whyPure?: string | null): Model {
  return atPlace({ file: inputName(path) }, () => {
    const model = whyPure === null && isMixed(stated) ? stated : requireInteger(stated, whyPure ?? undefined);
    standardize(model);
    return model;
  });
}
