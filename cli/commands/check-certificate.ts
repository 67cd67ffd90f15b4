import type { Command } from "commander";
import { checkCertificateStream, type Verdict } from "../../oracle/certificate/check.js";
import type { Proved } from "../../oracle/certificate/sections.js";
import { inputName, readLines } from "../../problem/files/read.js";
import { atPlace, InputError } from "../../problem/input-error.js";
import { equal, formatRational } from "../../problem/rational.js";
import { counted, printable } from "../../report/text/text.js";
import { olderSpelling } from "../arguments.js";
import { command, finish, type Output, ruling } from "../command.js";
import { addModelFlags, loadMixedModel, type ModelFlags } from "../model-input.js";

interface Flags extends ModelFlags {
  readonly model?: string;
  readonly json?: boolean;
}

export function checkCertificateCommand(): Command {
  const check = command("certificate", "check a VIPR proof of optimality or infeasibility, step by step", [
    "gomory check certificate proof.vipr",
    "gomory check certificate proof.vipr --model model.lp",
  ]);
  return addModelFlags(check)
    .argument("<FILE>", "the certificate, or - for standard input")
    .option("--model <F>", "also confirm that the certificate is about this model")
    .addOption(olderSpelling("--problem <F>", "model"))
    .action(async (file: string, flags: Flags) => {
      if (file === "-" && flags.model === "-")
        throw new InputError("the certificate and the model cannot both be standard input");
      const model = flags.model === undefined ? undefined : await loadMixedModel(flags.model, flags);
      const verdict = await checkCertificateStream(readLines(file), model).catch((error) =>
        atPlace({ file: inputName(file) }, () => {
          throw error;
        }),
      );
      finish(flags, outputOf(verdict, inputName(file), flags.model));
    });
}

function outputOf(verdict: Verdict, file: string, problem: string | undefined): Output {
  if (!verdict.accepted) {
    const { step, line, reason } = verdict;
    return ruling("rejected", { step, line, reason }, () => printable(`${file}:${line}: at ${step}, ${reason}`));
  }
  const { json, words } = describe(verdict);
  const { claim, sense, steps, closedByBounds } = verdict;
  if (claim.kind === "range" && claim.lower === null && claim.upper === null) {
    const reason = "the range from -inf to inf claims nothing. Give RTP a finite bound, or infeas";
    const text = `no fault in ${counted(steps, "step")}, but ${reason}`;
    return ruling("undecided", { ...json, sense, steps, reason }, () => text);
  }
  const closing = closedByBounds
    ? "\nNo step states that, but it follows from the proved bounds on the variables."
    : "";
  const subject =
    problem === undefined
      ? "the problem that it states, which --model compares with a model"
      : printable(inputName(problem));
  const text = `${words}, in ${counted(steps, "step")}${closing}\nThe proof is about ${subject}.`;
  return ruling("accepted", { ...json, sense, steps, closedByBounds }, () => text);
}

function describe({ claim, sense }: Proved): { json: object; words: string } {
  if (claim.kind === "infeasible") return { json: { status: "infeasible" }, words: "there is no feasible point" };
  const [lower, upper] = [claim.lower, claim.upper].map((side) => side && formatRational(side));
  const optimum = sense === "max" ? "maximum" : "minimum";
  if (claim.lower !== null && claim.upper !== null && equal(claim.lower, claim.upper)) {
    return { json: { status: "optimal", objective: lower, lower, upper }, words: `the ${optimum} is ${lower}` };
  }
  const sides = [lower && `at least ${lower}`, upper && `at most ${upper}`].filter(Boolean).join(" and ");
  return { json: { status: "range", lower, upper }, words: `the ${optimum}, if there is one, is ${sides}` };
}
