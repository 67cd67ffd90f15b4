/** Tries model files by several methods, and prints their processor times as a Markdown table. */
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { Command, Option } from "commander";
import { seconds } from "../cli/arguments.js";
import { loadMixedModel } from "../cli/model-input.js";
import { fastEngine } from "../engine/engine.js";
import { toDouble } from "../oracle/answers/doubles.js";
import { branchAndBound } from "../oracle/arbiter/branch-and-bound.js";
import { openGlpk } from "../oracle/glpk/oracle.js";
import { drive } from "../problem/drive.js";
import { InputError } from "../problem/input-error.js";
import { continuousVariables, type Model } from "../problem/model.js";
import { gomory } from "./command.js";
import { figure, outcomeOf, processorMilliseconds } from "./measurement.js";

interface Task {
  readonly file: string;
  readonly model: Model;
  readonly milliseconds: number;
}

interface Tried {
  readonly outcome: string;
  /** Of another process, if that did the work. */
  readonly seconds?: number;
}

/** The oracle tells GLPK to stop at a third of the time that it waits for it. */
const GLPK_PATIENCE = 3;
const glpk = openGlpk();

function after(milliseconds: number): () => boolean {
  const deadline = performance.now() + milliseconds;
  return () => performance.now() > deadline;
}

const METHODS: Readonly<Record<string, (task: Task) => Promise<Tried>>> = {
  async cuts({ model, milliseconds }) {
    if (continuousVariables(model).length > 0) return { outcome: "not pure" };
    const { answer, cycles } = drive(model, fastEngine, "fractional/drop", { expired: after(milliseconds) });
    return { outcome: `${outcomeOf(answer)}; ${cycles.toLocaleString("en-US")} cycles` };
  },
  async arbiter({ model, milliseconds }) {
    const { answer, nodes } = branchAndBound(model, { expired: after(milliseconds) });
    return { outcome: `${outcomeOf(answer)}; ${nodes.toLocaleString("en-US")} nodes` };
  },
  async certificate({ file, milliseconds }) {
    const path = join(keep ?? folder, `${basename(file)}.vipr`);
    try {
      const usage = gomory("solve", file, "--certificate", path, "--time", `${milliseconds / 1000}`);
      const size = statSync(path, { throwIfNoEntry: false })?.size;
      return { outcome: size === undefined ? "none" : `${figure(size / 1e6)} MB`, seconds: usage.processorSeconds };
    } catch (error) {
      process.stderr.write(`${(error as Error).message}\n`);
      return { outcome: "failed", seconds: Number.NaN };
    }
  },
  async "glpk.js"({ model, milliseconds }) {
    const [reply] = await glpk.askAll([model], GLPK_PATIENCE * milliseconds);
    if (reply === null) return { outcome: "past the range of doubles" };
    return { outcome: reply.status === "optimal" ? `${+toDouble(reply.objective).toPrecision(12)}` : reply.status };
  },
};

function printRow(cells: readonly string[]): void {
  process.stdout.write(`| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |\n`);
}

const program = new Command("public-models")
  .argument("<files...>", "LP, MPS or JSON models")
  .option("--time-limit <seconds>", "for each method on each file", seconds, 120)
  .addOption(new Option("--methods <names...>").choices(Object.keys(METHODS)).default(Object.keys(METHODS)))
  .option("--keep <folder>", "where to leave the certificates")
  .parse();
const { timeLimit, methods, keep } = program.opts<{ timeLimit: number; methods: string[]; keep?: string }>();
const folder = mkdtempSync(join(tmpdir(), "gomory-"));

const heading = ["Model", "Variables × rows", ...methods];
printRow(heading);
printRow(heading.map(() => "---"));
for (const file of program.args) {
  try {
    const model = await loadMixedModel(file);
    // Its thread starts, or starts again, outside the time that is measured.
    await glpk.askAll([{ ...model, constraints: [] }]);
    const cells = [basename(file), `${model.variables.length} × ${model.constraints.length}`];
    for (const method of methods) {
      const started = processorMilliseconds();
      const tried = await METHODS[method]({ file, model, milliseconds: 1000 * timeLimit });
      cells.push(`${tried.outcome}; ${figure(tried.seconds ?? (processorMilliseconds() - started) / 1000)} s`);
    }
    printRow(cells);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    process.stderr.write(`error: ${error.message}\n`);
    process.exitCode = 2;
  }
}
await glpk.close();
rmSync(folder, { recursive: true });
