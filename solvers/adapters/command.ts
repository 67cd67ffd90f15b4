/** A user's own solver, in any language. The shell sees the user's command and our paths, and never a model's text. */

import { didNotStart, runProcess, withFiles } from "../../campaign/isolation/process.js";
import type { Sandbox } from "../../campaign/isolation/sandbox.js";
import type { ProcessLimits } from "../../campaign/isolation/watch.js";
import { crash } from "../../oracle/answers/reply.js";
import { MODEL_FORMATS, writeModel } from "../../problem/formats/index.js";
import { InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { shellWord } from "../../problem/shell-word.js";
import { type Driver, type DriverReply, lastWords, unanswered } from "./attempt.js";
import { present, restore } from "./presented.js";
import { parseKeepingDigits, readSolution } from "./stated.js";

export function openCommand(command: string, sandbox: Sandbox): Driver {
  const formats = MODEL_FORMATS.filter((format) => command.includes(`{${format}}`));
  if (formats.length === 0)
    throw new InputError("the command needs {lp}, {mps} or {json}, where the problem's file goes");

  async function attempt(model: Model, limits: ProcessLimits): Promise<DriverReply> {
    const presented = present(model);
    const files = Object.fromEntries(formats.map((format) => [`model.${format}`, writeModel(presented.model, format)]));
    const run = await withFiles(sandbox, files, (path) => {
      // Quotes of the user's around a placeholder go with it, since the path brings its own.
      const line = command.replace(/(["']?)\{(lp|mps|json)\}\1/g, (_, quote, format) => {
        const word = shellWord(path(`model.${format}`));
        return word.startsWith("'") ? word : quote + word + quote;
      });
      return runProcess(sandbox, ["/bin/sh", "-c", line], limits);
    });
    if (didNotStart(run)) throw new InputError(`the command cannot be run: ${lastWords(run.stderr) || command}`);
    if (run.event.kind !== "exit") return unanswered(run);
    const document = findDocument(run.stdout);
    const reply = document === undefined ? null : readSolution(presented.model, document);
    // `gomory solve` itself says "undecided" with a code of 3.
    if (run.event.code !== 0 && reply?.status !== "undecided") return unanswered(run);
    if (reply !== null) return restore(presented, reply);
    const said = lastWords(run.stdout) || lastWords(run.stderr);
    return crash(`it printed no JSON answer${said === "" ? "" : `: ${said}`}`);
  }

  return { version: null, capabilities: { exact: false, lacks: [] }, attempt, reset() {} };
}

const STARTS_TRIED = 20;

/** Solvers chatter, so the answer is the last JSON object with a status that starts a line. */
function findDocument(output: string): unknown {
  const starts = Array.from(output.matchAll(/^[ \t]*\{/gm), ({ index }) => index).slice(-STARTS_TRIED);
  for (const start of starts.reverse()) {
    const rest = output.slice(start);
    const candidates = [rest.slice(0, rest.lastIndexOf("}") + 1), rest.split("\n", 1)[0]];
    const found = candidates.map(parseKeepingDigits).find((document) => Object(document).status !== undefined);
    if (found !== undefined) return found;
  }
  return undefined;
}
