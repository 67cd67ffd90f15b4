import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { InputError } from "../problem/input-error.js";
import { packageFile } from "../problem/package-files.js";
import { checkCertificateCommand } from "./commands/check-certificate.js";
import { checkCutCommand } from "./commands/check-cut.js";
import { checkSolverCommand } from "./commands/check-solver.js";
import { checkTraceCommand } from "./commands/check-trace.js";
import { claimsCommand } from "./commands/claims.js";
import { convertCommand } from "./commands/convert.js";
import { mergeCommand } from "./commands/merge.js";
import { mutantsCommand } from "./commands/mutants.js";
import { reduceCommand } from "./commands/reduce.js";
import { solveCommand } from "./commands/solve.js";
import { submitCommand } from "./commands/submit.js";
import { verifyCommand } from "./commands/verify.js";
import { EXIT } from "./exit.js";
import { printable } from "./terminal/text.js";

function program(): Command {
  const { version, description } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
  const check = new Command("check").description("check a solver, a trace, a certificate or a cut");
  const root = new Command("gomory").description(description).version(version);
  check.addCommand(checkSolverCommand());
  check.addCommand(checkTraceCommand());
  check.addCommand(checkCertificateCommand());
  check.addCommand(checkCutCommand());
  root.addCommand(verifyCommand());
  root.addCommand(solveCommand());
  root.addCommand(mutantsCommand());
  root.addCommand(claimsCommand());
  root.addCommand(check);
  root.addCommand(reduceCommand());
  root.addCommand(mergeCommand());
  root.addCommand(submitCommand());
  root.addCommand(convertCommand());
  return throwInsteadOfExiting(root);
}

function throwInsteadOfExiting(command: Command): Command {
  command.commands.forEach(throwInsteadOfExiting);
  return command.exitOverride();
}

export async function runProgram(args: readonly string[]): Promise<typeof process.exitCode> {
  try {
    await program().parseAsync(args, { from: "user" });
    return process.exitCode;
  } catch (error) {
    // Commander has printed its own message, or the help.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    if (error instanceof InputError) {
      process.stderr.write(`error: ${printable(error.message)}\n`);
      return EXIT.badInput;
    }
    process.stderr.write(`internal error: ${error instanceof Error ? error.stack : error}\n`);
    return EXIT.internal;
  }
}
