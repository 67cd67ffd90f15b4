import { inputName, readModelFile } from "../problem/files/read.js";
import { atPlace } from "../problem/input-error.js";
import { assumeInteger, type Model, requireInteger } from "../problem/model.js";
import { warn } from "./command.js";

/** The pure integer program in a file. Its warnings go to standard error. */
export async function loadModel(path: string, options: { readonly assumeInteger?: boolean } = {}): Promise<Model> {
  const { model, warnings } = await readModelFile(path);
  warnings.forEach(warn);
  return options.assumeInteger ? assumeInteger(model) : atPlace({ file: inputName(path) }, () => requireInteger(model));
}
