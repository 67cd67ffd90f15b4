import { Command } from "commander";
import { colour, printable } from "../report/text/text.js";
import { EXIT, type ExitCode } from "./exit.js";
import { print, tell } from "./terminal/output.js";

/** What a command ends with. Exactly one of the two forms is printed. */
export interface Output {
  readonly exitCode: ExitCode;
  readonly json: unknown;
  readonly text: () => string;
}

const RULINGS = {
  accepted: [EXIT.done, colour.green],
  valid: [EXIT.done, colour.green],
  rejected: [EXIT.fault, colour.red],
  invalid: [EXIT.fault, colour.red],
  undecided: [EXIT.undecided, colour.yellow],
} as const;

/** The end of a check of one thing. Its first word decides the exit code, the colour and `ok`. */
export function ruling(word: keyof typeof RULINGS, json: object, text: () => string): Output {
  const [exitCode, paint] = RULINGS[word];
  return { exitCode, json: { ok: exitCode === EXIT.done, ...json }, text: () => `${paint(word)}  ${text()}` };
}

/** A command with `--json`, and with examples at the end of its help. */
export function command(name: string, description: string, examples: readonly string[]): Command {
  return new Command(name)
    .description(description)
    .option("--json", "print one JSON document, and nothing else on standard output")
    .hook("preAction", () => {
      modelNotes = null;
    })
    .addHelpText("after", `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`);
}

/** What the command's JSON says of the models that it has read. It is kept here, so that no output can leave it out. */
let modelNotes: { readonly warnings: readonly string[]; readonly assumedInteger?: readonly string[] } | null = null;

export function noteModel(warnings: readonly string[], assumedInteger?: readonly string[]): void {
  warnings.forEach(warn);
  const assumed = assumedInteger && [...new Set([...(modelNotes?.assumedInteger ?? []), ...assumedInteger])];
  modelNotes = {
    warnings: [...(modelNotes?.warnings ?? []), ...warnings],
    assumedInteger: assumed ?? modelNotes?.assumedInteger,
  };
}

export function finish({ json }: { readonly json?: boolean }, output: Output): void {
  const document = modelNotes === null ? output.json : { ...(output.json as object), ...modelNotes };
  print(json ? JSON.stringify(document, null, 2) : output.text());
  process.exitCode = output.exitCode;
}

export function warn(message: string): void {
  tell(`warning: ${printable(message)}`);
}
