import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { writeAtOnce } from "../problem/files/streams.js";
import { InputError } from "../problem/input-error.js";
import { packageFile } from "../problem/package-files.js";
import { printable } from "../report/text/text.js";
import { EXIT } from "./exit.js";

/** A command is loaded only when it is wanted: loading them all takes several times as long as a small solve. */
type Commands = Readonly<Record<string, () => Promise<Command>>>;

const CHECKS: Commands = {
  solver: async () => (await import("./commands/check-solver.js")).checkSolverCommand(),
  separator: async () => (await import("./commands/check-separator.js")).checkSeparatorCommand(),
  trace: async () => (await import("./commands/check-trace.js")).checkTraceCommand(),
  certificate: async () => (await import("./commands/check-certificate.js")).checkCertificateCommand(),
  cut: async () => (await import("./commands/check-cut.js")).checkCutCommand(),
};

/** All of them, unless `wanted` names one. */
async function addCommands(parent: Command, commands: Commands, wanted = ""): Promise<Command> {
  const loaders = Object.hasOwn(commands, wanted) ? [commands[wanted]] : Object.values(commands);
  for (const load of loaders) parent.addCommand(await load());
  return parent;
}

export async function program(args: readonly string[] = []): Promise<Command> {
  const check = new Command("check").description("check a solver, a separator, a trace, a certificate or a cut");
  const commands: Commands = {
    verify: async () => (await import("./commands/verify.js")).verifyCommand(),
    compare: async () => (await import("./commands/compare.js")).compareCommand(),
    solve: async () => (await import("./commands/solve.js")).solveCommand(),
    claims: async () => (await import("./commands/claims.js")).claimsCommand(),
    worst: async () => (await import("./commands/worst.js")).worstCommand(),
    mutants: async () => (await import("./commands/mutants.js")).mutantsCommand(),
    check: () => addCommands(check, CHECKS, args[0] === "check" ? args[1] : undefined),
    reduce: async () => (await import("./commands/reduce.js")).reduceCommand(),
    corpus: async () => (await import("./commands/corpus.js")).corpusCommand(),
    merge: async () => (await import("./commands/merge.js")).mergeCommand(),
    submit: async () => (await import("./commands/submit.js")).submitCommand(),
    convert: async () => (await import("./commands/convert.js")).convertCommand(),
  };
  const { version, description } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
  const root = new Command("gomory").description(description).version(version);
  // `submit` checks the flags of the command that it queues.
  return takeOverExitAndOutput(await addCommands(root, commands, args[0] === "submit" ? undefined : args[0]));
}

/** Commander throws instead of exiting, and writes its help as we write everything else. */
function takeOverExitAndOutput(command: Command): Command {
  command.commands.forEach(takeOverExitAndOutput);
  return command.exitOverride().configureOutput({ writeOut: (text) => writeAtOnce("output", text) });
}

export async function runProgram(args: readonly string[]): Promise<typeof process.exitCode> {
  try {
    await (await program(args)).parseAsync(args, { from: "user" });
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
