import type { Command } from "commander";
import { inputName } from "../../problem/files/read.js";
import { checkOutputPath, writeFileAtomic } from "../../problem/files/write.js";
import { formatOfPath, MODEL_FORMATS, writeModel } from "../../problem/formats/index.js";
import { asMinimization } from "../../problem/formats/restate/steps.js";
import { writingWarnings } from "../../problem/formats/warnings.js";
import { atPlace, InputError } from "../../problem/input-error.js";
import { counted, printable } from "../../report/text/text.js";
import { oneOf } from "../choices.js";
import { command, finish, noteModel } from "../command.js";
import { EXIT } from "../exit.js";
import { addModelFlags, loadMixedModel, type ModelFlags } from "../model-input.js";

const FORMATS = [...MODEL_FORMATS, "fixed-mps"] as const;

interface Flags extends ModelFlags {
  readonly format?: (typeof FORMATS)[number];
  readonly minimize?: boolean;
  readonly json?: boolean;
}

async function convert(file: string, out: string, flags: Flags): Promise<void> {
  const format = flags.format ?? formatOfPath(out);
  if (format === undefined) {
    throw new InputError(
      `cannot tell the format to write from '${out}'. End it in .lp, .mps or .json, or pass --format`,
    );
  }
  const toStandardOutput = out === "-" || out === "/dev/stdout";
  if (!toStandardOutput) checkOutputPath(out, [file]);
  const declared = await loadMixedModel(file, flags);
  const model = flags.minimize ? asMinimization(declared) : declared;
  const text = atPlace({ file: inputName(file) }, () => writeModel(model, format));
  noteModel(writingWarnings(model, format, text));
  if (!toStandardOutput) writeFileAtomic(out, text);
  const [variables, constraints] = [model.variables.length, model.constraints.length];
  const summary = `Wrote ${printable(out)}: ${counted(variables, "variable")}, ${counted(constraints, "row")}.`;
  finish(flags, {
    exitCode: EXIT.done,
    json: { format, variables, constraints, ...(toStandardOutput ? { text } : { out }) },
    text: () => (toStandardOutput ? text.trimEnd() : summary),
  });
}

export function convertCommand(): Command {
  const conversion = command("convert", "write a model as LP, MPS or glpk.js JSON", [
    "gomory convert model.mps model.lp",
    "gomory convert model.lp - --format json",
    "gomory convert model.lp model.mps --format fixed-mps --minimize",
  ]);
  return addModelFlags(conversion)
    .argument("<FILE>", "the model, or - for standard input")
    .argument("<OUT>", "the file to write, or - for standard output")
    .option("--format <F>", `${FORMATS.join(", ")} (default: by the extension of <OUT>)`, oneOf("format", FORMATS))
    .option("--minimize", "write a maximisation as the minimisation of the negated objective")
    .action(convert);
}
