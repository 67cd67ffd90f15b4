/** Whether a library could do the work of the arbiter's own simplex method. Only highs has warm starts and multipliers. */
import { createRequire } from "node:module";
import type { Box, Matrix } from "../oracle/arbiter/floating/guide.js";
import { Simplex } from "../oracle/arbiter/floating/simplex.js";
import { matrixOf } from "../oracle/arbiter/guided/doubles.js";
import { programOf } from "../oracle/arbiter/program.js";
import { readModelFile } from "../problem/files/read.js";
import { drawFor } from "../properties/generators/draw.js";
import { geometricMean, SIX_FILES } from "./arbiter.js";
import { SEED } from "./command.js";
import { findModels } from "./files.js";
import { figure, type Measurement, processorMilliseconds } from "./measurement.js";

const ROW = { measure: "A node's relaxation by the arbiter's simplex method, against highs", target: "faster" };
const NODES = 1000;

/** Solves within new bounds from its last basis, and reads the point and the multipliers. Null if there is no optimum. */
type Solver = (box: Box) => { readonly objective: number; readonly values: ArrayLike<number> } | null;

function own(matrix: Matrix): Solver {
  const simplex = new Simplex(matrix, () => {});
  return (box) => {
    const outcome = simplex.solve(box, -Infinity, Infinity);
    simplex.multipliers();
    return outcome === "optimal" ? { objective: simplex.objective(), values: simplex.values() } : null;
  };
}

async function library({ n, m, columns, costs, lower, upper }: Matrix): Promise<Solver> {
  const highs = await createRequire(import.meta.url)("highs")();
  const size = { numCols: n, numRows: m };
  const model = highs.createModel({
    ...size,
    sense: highs.constants.objectiveSense.maximize,
    colCost: costs,
    colLower: lower.slice(0, n),
    colUpper: upper.slice(0, n),
    rowLower: lower.slice(n),
    rowUpper: upper.slice(n),
    matrix: {
      ...size,
      format: "csc",
      starts: columns.start.slice(0, n + 1),
      indices: columns.index.slice(0, columns.start[n]),
      values: columns.value.slice(0, columns.start[n]),
    },
  });
  model.options.set({ output_flag: false, presolve: "off" });
  let last: Box = { lower, upper };
  return (box) => {
    for (let j = 0; j < n; j++)
      if (box.lower[j] !== last.lower[j] || box.upper[j] !== last.upper[j])
        model.changeColBounds(j, box.lower[j], box.upper[j]);
    last = box;
    model.run();
    if (model.getModelStatus() !== highs.constants.modelStatus.optimal) return null;
    return { objective: model.getObjectiveValue(), values: model.getSolution().colValue };
  };
}

/** The nodes of random dives from the root. */
function dives(matrix: Matrix, integers: readonly number[]): Box[] {
  const [solve, draw] = [own(matrix), drawFor(SEED, 0)];
  const boxes: Box[] = [matrix];
  while (boxes.length < NODES) {
    const box = boxes[boxes.length - 1];
    const values = solve(box)?.values;
    const fractional = integers.filter((j) => values && Math.abs(values[j] - Math.round(values[j])) > 1e-6);
    if (values === undefined || fractional.length === 0) {
      boxes.push(matrix);
      continue;
    }
    const j = draw.pick(fractional);
    const { lower, upper } = box;
    boxes.push(
      draw.oneIn(2)
        ? { lower: lower.with(j, Math.ceil(values[j])), upper }
        : { lower, upper: upper.with(j, Math.floor(values[j])) },
    );
  }
  return boxes;
}

/** The second of two passes is timed. */
function timed(solve: Solver, boxes: readonly Box[]): { optima: number[]; microseconds: number } {
  const optima = boxes.map((box) => solve(box)?.objective ?? 0);
  const started = processorMilliseconds();
  for (const box of boxes) solve(box);
  return { optima, microseconds: (1000 * (processorMilliseconds() - started)) / boxes.length };
}

export async function measure(folder?: string): Promise<Measurement[]> {
  const files = findModels(folder, SIX_FILES);
  if (typeof files === "string") return [{ ...ROW, value: files, met: false }];
  const runs = [];
  for (const file of files) {
    const program = programOf((await readModelFile(file)).model);
    const matrix = matrixOf(program);
    const integers = [...matrix.costs.keys()].filter((j) => program.forms[j].integer);
    const boxes = dives(matrix, integers);
    runs.push({ matrix, boxes, ours: timed(own(matrix), boxes) });
  }
  // Only now, since WebAssembly slows every typed array once its memory has grown.
  const theirs: number[] = [];
  for (const { matrix, boxes, ours } of runs) {
    const { optima, microseconds } = timed(await library(matrix), boxes);
    if (optima.some((optimum, k) => Math.abs(optimum - ours.optima[k]) > 1e-4 * (1 + Math.abs(optimum))))
      return [{ ...ROW, value: "the two differ on an optimum", met: false }];
    theirs.push(microseconds);
  }
  const [now, other] = [runs.map(({ ours }) => ours.microseconds), theirs].map(geometricMean);
  const value = `${figure(other / now)} times faster: ${figure(now)} µs against ${figure(other)}`;
  return [{ ...ROW, value, met: now < other }];
}
