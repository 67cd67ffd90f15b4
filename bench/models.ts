/** Real models by cuts alone, with the fractional algorithm. The files belong to other people and are not in the package. */
import { fastEngine } from "../engine/engine.js";
import { drive } from "../problem/drive.js";
import { readModelFile } from "../problem/files/read.js";
import type { Model } from "../problem/model.js";
import type { Engine } from "../problem/run.js";
import { referenceEngine } from "../reference/engine.js";
import { findModels } from "./files.js";
import { figure, type Measurement, outcomeOf, processorMilliseconds } from "./measurement.js";

/** The published answers; for the last, the one on which glpsol and cbc agree. */
const ANSWERS = {
  "p0033.mps": "3089",
  "p0040.mps": "62027",
  "bm23.mps": "34",
  "stein15.mps": "9",
  "stein27.mps": "18",
  "stein27_inf.lp": "infeasible",
  "enlight4.mps": "infeasible",
  "pulp_ComputerPlantProblem.lp": "228100",
};
const TARGET = 15;
const ROW = {
  measure: "Eight real models by cuts alone, against the reference",
  target: `all right, ${TARGET} times faster`,
};

function solve(model: Model, engine: Engine): { outcome: string; cycles: number; seconds: number } {
  const started = processorMilliseconds();
  const { answer, cycles } = drive(model, engine, "fractional/drop");
  return { outcome: outcomeOf(answer), cycles, seconds: (processorMilliseconds() - started) / 1000 };
}

export async function measure(folder?: string): Promise<Measurement[]> {
  const paths = findModels(folder, Object.keys(ANSWERS));
  if (typeof paths === "string") return [{ ...ROW, value: paths, met: false }];

  const total = { fast: 0, reference: 0 };
  const wrong: string[] = [];
  for (const [k, [file, expected]] of Object.entries(ANSWERS).entries()) {
    const { model } = await readModelFile(paths[k]);
    const [fast, reference] = [solve(model, fastEngine), solve(model, referenceEngine)];
    if (fast.outcome !== expected || reference.outcome !== expected || fast.cycles !== reference.cycles)
      wrong.push(file);
    total.fast += fast.seconds;
    total.reference += reference.seconds;
    const seconds = `${figure(fast.seconds)} s against ${figure(reference.seconds)} s`;
    process.stderr.write(`  ${file}: ${fast.outcome} in ${fast.cycles} cycles, ${seconds}\n`);
  }
  const ratio = total.reference / total.fast;
  const verdict = wrong.length === 0 ? "all right" : `wrong on ${wrong.join(", ")}`;
  const value = `${verdict}, ${figure(ratio)} times faster: ${figure(total.fast)} s against ${figure(total.reference)} s`;
  return [{ ...ROW, value, met: wrong.length === 0 && ratio >= TARGET }];
}
