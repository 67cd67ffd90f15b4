/** A user's own solver, in any language. The shell sees the user's command and our paths, and never a model's text. */

import { didNotStart, runProcess, withFiles } from "../../campaign/isolation/process.js";
import type { Sandbox } from "../../campaign/isolation/sandbox.js";
import type { ProcessLimits, ProcessResult } from "../../campaign/isolation/watch.js";
import { crash } from "../../oracle/answers/reply.js";
import { MODEL_FORMATS, writeModel } from "../../problem/formats/index.js";
import { InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { shellWord } from "../../problem/shell-word.js";
import { type Driver, type DriverReply, lastWords, unanswered } from "./attempt.js";
import { type Options, optionWords, RefusedOption } from "./options.js";
import { present, restore } from "./presented.js";
import { parseKeepingDigits, readSolution } from "./stated.js";

/** Not the shell's own variable of that name. */
const OPTIONS = /(["']?)(?<!\$)\{options\}\1/g;

export function openCommand(command: string, sandbox: Sandbox): Driver {
  if (formatsIn(command).length === 0)
    throw new InputError("the command needs {lp}, {mps} or {json}, where the problem's file goes");

  async function attempt(model: Model, limits: ProcessLimits, options: Options): Promise<DriverReply> {
    if (optionWords(options).length > 0 && command.search(OPTIONS) === -1 && !formatsIn(command).includes("json"))
      throw new RefusedOption(
        "the command needs {options}, where they go as NAME=VALUE, or {json}, whose file has them",
      );
    const presented = present(model);
    const run = await runCommand(command, sandbox, limits, presented.model, undefined, options);
    if (run.event.kind !== "exit") return unanswered(run);
    const document = findDocument(run.stdout, (found) => Object(found).status !== undefined);
    const reply = document === undefined ? null : readSolution(presented.model, document);
    // `gomory solve` itself says "undecided" with a code of 3.
    if (run.event.code !== 0 && reply?.status !== "undecided") return unanswered(run);
    if (reply !== null) return restore(presented, reply);
    const said = lastWords(run.stdout) || lastWords(run.stderr);
    return crash(`it printed no JSON answer${said === "" ? "" : `: ${said}`}`);
  }

  return { version: null, capabilities: { exact: false, lacks: [] }, attempt, reset() {} };
}

function formatsIn(command: string): (typeof MODEL_FORMATS)[number][] {
  return MODEL_FORMATS.filter((format) => command.includes(`{${format}}`));
}

/** With the model's files in place of the placeholders, and `input` as its standard input. */
export async function runCommand(
  command: string,
  sandbox: Sandbox,
  limits: ProcessLimits,
  model: Model,
  input?: string,
  options: Options = {},
): Promise<ProcessResult> {
  const files = Object.fromEntries(formatsIn(command).map((format) => [`model.${format}`, writeModel(model, format)]));
  const words = optionWords(options);
  if (words.length > 0 && "model.json" in files)
    files["model.json"] = files["model.json"].replace("{", () => `{\n  "options": ${JSON.stringify(options)},`);
  const run = await withFiles(sandbox, input === undefined ? files : { ...files, input }, (path) => {
    // Quotes of the user's around a placeholder go with it, since the path brings its own.
    const line = command.replace(/(["']?)\{(lp|mps|json)\}\1/g, (_, quote, format) => {
      const word = shellWord(path(`model.${format}`));
      return word.startsWith("'") ? word : quote + word + quote;
    });
    const redirection = input === undefined ? "" : `exec < ${shellWord(path("input"))}; `;
    return runProcess(
      sandbox,
      ["/bin/sh", "-c", redirection + line.replace(OPTIONS, () => words.map(shellWord).join(" "))],
      limits,
    );
  });
  if (didNotStart(run)) throw new InputError(`the command cannot be run: ${lastWords(run.stderr) || command}`);
  return run;
}

const STARTS_TRIED = 20;

/** Programs chatter, so the answer is the last JSON that starts a line and looks like one. */
export function findDocument(
  output: string,
  isAnswer: (document: unknown) => boolean,
  opening = /^[ \t]*\{/gm,
): unknown {
  const starts = Array.from(output.matchAll(opening), ({ index }) => index).slice(-STARTS_TRIED);
  for (const start of starts.reverse()) {
    const rest = output.slice(start);
    const end = rest.lastIndexOf(rest.trimStart().startsWith("[") ? "]" : "}");
    const found = [rest.slice(0, end + 1), rest.split("\n", 1)[0]].map(parseKeepingDigits).find(isAnswer);
    if (found !== undefined) return found;
  }
  return undefined;
}
