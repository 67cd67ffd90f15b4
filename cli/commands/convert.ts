import type { Command } from "commander";
import { inputName } from "../../problem/files/read.js";
import { checkOutputPath, writeFileAtomic } from "../../problem/files/write.js";
import { formatOfPath, MODEL_FORMATS, writeModel } from "../../problem/formats/index.js";
import { reaches } from "../../problem/formats/infinity.js";
import { asMinimization } from "../../problem/formats/restate/steps.js";
import { atPlace, InputError } from "../../problem/input-error.js";
import type { Constraint, Variable } from "../../problem/model.js";
import { isDecimal } from "../../problem/number-text.js";
import { isInteger } from "../../problem/rational.js";
import { counted, printable } from "../../report/text/text.js";
import { oneOf } from "../choices.js";
import { command, finish, noteModel } from "../command.js";
import { EXIT } from "../exit.js";
import { loadMixedModel, type ModelFlags, readAsOption } from "../model-input.js";

const FORMATS = [...MODEL_FORMATS, "fixed-mps"] as const;

interface Options extends ModelFlags {
  readonly format?: (typeof FORMATS)[number];
  readonly minimize?: boolean;
  readonly json?: boolean;
}

/** One that no decimal holds is rounded as it is written. */
function hasFractionalBound({ integer, lower, upper }: Variable): boolean {
  return integer && [lower, upper].some((bound) => bound !== null && !isInteger(bound) && isDecimal(bound));
}

function hasHugeLimit({ lower, upper }: Variable | Constraint): boolean {
  return [lower, upper].some((limit) => limit !== null && reaches(limit));
}

async function convert(file: string, out: string, options: Options): Promise<void> {
  const format = options.format ?? formatOfPath(out);
  if (format === undefined) {
    throw new InputError(
      `cannot tell the format to write from '${out}'. End it in .lp, .mps or .json, or pass --format`,
    );
  }
  const toStandardOutput = out === "-" || out === "/dev/stdout";
  if (!toStandardOutput) checkOutputPath(out, [file]);
  const declared = await loadMixedModel(file, options);
  const warnings: string[] = [];
  const model = options.minimize ? asMinimization(declared) : declared;
  const text = atPlace({ file: inputName(file) }, () => writeModel(model, format));
  if (/^[\\*] gomory: \w+ \S+ stands for/m.test(text)) {
    warnings.push("names that this format cannot hold are replaced; comments keep them, and gomory reads them back");
  }
  if (model.sense === "max" && format.endsWith("mps")) {
    warnings.push("MPS maximises by OBJSENSE, which glpsol refuses and cbc ignores; for those, pass --minimize");
  }
  if (model.variables.some(hasFractionalBound)) {
    warnings.push(
      "an integer variable has a fractional bound, and GLPK solves no such model; for GLPK, round it inwards",
    );
  }
  if (format !== "json" && [...model.variables, ...model.constraints].some(hasHugeLimit)) {
    warnings.push("a limit of 1e20 or more is finite to gomory and glpsol, but cbc and HiGHS may take it as infinite");
  }
  noteModel(warnings);
  if (!toStandardOutput) writeFileAtomic(out, text);
  const [variables, constraints] = [model.variables.length, model.constraints.length];
  const summary = `Wrote ${printable(out)}: ${counted(variables, "variable")}, ${counted(constraints, "row")}.`;
  finish(options, {
    exitCode: EXIT.done,
    json: { format, variables, constraints, ...(toStandardOutput ? { text } : { out }) },
    text: () => (toStandardOutput ? text.trimEnd() : summary),
  });
}

export function convertCommand(): Command {
  return command("convert", "write a model as LP, MPS or glpk.js JSON", [
    "gomory convert model.mps model.lp",
    "gomory convert model.lp - --format json",
    "gomory convert model.lp model.mps --format fixed-mps --minimize",
  ])
    .argument("<file>", "the model, or - for standard input")
    .argument("<out>", "the file to write, or - for standard output")
    .option("--format <format>", `${FORMATS.join(", ")} (default: by the extension of <out>)`, oneOf("format", FORMATS))
    .option("--minimize", "write a maximisation as the minimisation of the negated objective")
    .addOption(readAsOption())
    .option("--assume-integer", "declare every variable integer")
    .action(convert);
}
