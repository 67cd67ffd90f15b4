/** Tries model files by cuts, by branch and bound and with glpk.js, and prints a Markdown table. */
import { basename } from "node:path";
import { Command } from "commander";
import { seconds } from "../cli/arguments.js";
import { loadModel } from "../cli/model-input.js";
import { fastEngine } from "../engine/engine.js";
import { toDouble } from "../oracle/answers/doubles.js";
import { branchAndBound } from "../oracle/arbiter/branch-and-bound.js";
import { openGlpk } from "../oracle/glpk/oracle.js";
import { drive } from "../problem/drive.js";
import { InputError } from "../problem/input-error.js";
import type { Model } from "../problem/model.js";
import { figure, outcomeOf } from "./measurement.js";

type Method = (model: Model, milliseconds: number) => Promise<string>;

/** The oracle tells GLPK to stop at a third of the time that it waits for it. */
const GLPK_PATIENCE = 3;
const glpk = openGlpk();

function after(milliseconds: number): () => boolean {
  const deadline = performance.now() + milliseconds;
  return () => performance.now() > deadline;
}

const METHODS: Readonly<Record<string, Method>> = {
  async Cuts(model, milliseconds) {
    const { answer, cycles } = drive(model, fastEngine, "fractional/drop", { expired: after(milliseconds) });
    return `${outcomeOf(answer)}; ${cycles.toLocaleString("en-US")} cycles`;
  },
  async "Branch and bound"(model, milliseconds) {
    const { answer, nodes } = branchAndBound(model, { expired: after(milliseconds) });
    return `${outcomeOf(answer)}; ${nodes.toLocaleString("en-US")} nodes`;
  },
  async "glpk.js"(model, milliseconds) {
    const [reply] = await glpk.askAll([model], GLPK_PATIENCE * milliseconds);
    if (reply === null) return "past the range of doubles";
    return reply.status === "optimal" ? `${Number(toDouble(reply.objective).toPrecision(12))}` : reply.status;
  },
};

function printRow(cells: readonly string[]): void {
  process.stdout.write(`| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |\n`);
}

const program = new Command("public-models")
  .argument("<files...>", "LP, MPS or JSON models")
  .option("--time-limit <seconds>", "for each method on each file", seconds, 120)
  .parse();

const heading = ["Model", "Variables × rows", ...Object.keys(METHODS)];
printRow(heading);
printRow(heading.map(() => "---"));
for (const file of program.args) {
  try {
    const model = await loadModel(file);
    // Its thread starts, or starts again, outside the time that is measured.
    await glpk.askAll([{ ...model, constraints: [] }]);
    const cells = [basename(file), `${model.variables.length} × ${model.constraints.length}`];
    for (const method of Object.values(METHODS)) {
      const started = performance.now();
      const outcome = await method(model, 1000 * program.opts().timeLimit);
      cells.push(`${outcome}; ${figure((performance.now() - started) / 1000)} s`);
    }
    printRow(cells);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    process.stderr.write(`error: ${error.message}\n`);
    process.exitCode = 2;
  }
}
await glpk.close();
