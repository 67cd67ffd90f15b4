import { importFile } from "../../campaign/import.js";
import { moduleError } from "../../problem/files/io-error.js";
import { atPlace, InputError } from "../../problem/input-error.js";
import { referenceEngine, runProcedure } from "../../reference/engine.js";
import { type Implementation, implementationOf } from "../examine/implementation.js";
import { procedureOf, type Timed } from "./define.js";

/** The name of a researcher's variant in counts and failures. */
export const OWN_VARIANT = "your variant";

export async function loadVariant(file: string, timed?: Timed): Promise<Implementation> {
  return implementationWith(await loadProcedure(file, timed));
}

export async function loadProcedure(file: string, timed?: Timed): Promise<ReturnType<typeof procedureOf>> {
  const definition = await defaultExport(file);
  return atPlace({ file }, () => procedureOf(definition, timed));
}

/** A researcher's variant, and after it the textbook's that it is based on, to be compared on the same problems. */
export function implementationWith(procedure: ReturnType<typeof procedureOf>): Implementation {
  const textbook = implementationOf(referenceEngine, [procedure.base]);
  const { algorithm } = procedure;
  return {
    ...textbook,
    tested: [
      { name: OWN_VARIANT, algorithm, prescribed: null, run: (form, bounds) => runProcedure(procedure, form, bounds) },
      ...textbook.tested,
    ],
  };
}

export async function defaultExport(file: string): Promise<unknown> {
  const module = await importFile(file).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(error.reason, { file }) : moduleError(error, file);
  });
  if (module.default === undefined) throw new InputError("the module has no default export", { file });
  return module.default;
}
