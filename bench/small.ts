/** An exact solve of a small problem, from the model to the answer, against the solvers that work in doubles. */
import { Bench } from "tinybench";
import { fastEngine } from "../engine/engine.js";
import { toNumeric } from "../oracle/answers/numeric.js";
import { drive } from "../problem/drive.js";
import type { Model } from "../problem/model.js";
import { drawFor, times } from "../properties/generators/draw.js";
import { plantedModel } from "../properties/generators/families.js";
import { isolated } from "./isolated.js";
import { figure, type Measurement, processorMilliseconds } from "./measurement.js";
import { PEERS } from "./peers.js";

const PROBLEMS = 500;
const ROUNDS = 3;
const OURS = "gomory";

function solveExactly(model: Model): number {
  const { answer } = drive(model, fastEngine, "fractional/drop");
  if (answer.status !== "optimal") throw new Error(`a planted problem came out ${answer.status}`);
  return Number(answer.objective.numerator);
}

/** The mean time of one solver, and how many of its optima are not ours. */
interface Timing {
  readonly microseconds: number;
  readonly wrong: number;
}

export async function timeOne(name: string): Promise<Timing> {
  const models = times(PROBLEMS, (k) => plantedModel(drawFor(1, k), 4, 4));
  const solves =
    name === OURS ? models.map((model) => () => solveExactly(model)) : models.map(toNumeric).map(await PEERS[name]());
  const wrong = solves.filter((solve, k) => !(Math.abs(solve() - solveExactly(models[k])) < 1e-4)).length;
  const bench = new Bench({
    now: processorMilliseconds,
    time: 2000,
    iterations: 1,
    warmupTime: 1500,
    warmupIterations: 0,
  });
  bench.add(name, () => {
    for (const solve of solves) solve();
  });
  const [{ result }] = bench.runSync();
  if (result.state !== "completed") throw new Error(`${name} did not finish`);
  return { microseconds: (1000 * result.latency.mean) / PROBLEMS, wrong };
}

export async function measure(): Promise<Measurement[]> {
  const names = [OURS, ...Object.keys(PEERS)];
  // A shared machine has slow spells that last for seconds. So the solvers take turns, and the middle round counts.
  const rounds = times(ROUNDS, () => names.map((name) => isolated<Timing>("small.js", "timeOne", name)));
  const timings = names.map((name, k) => {
    const microseconds = rounds.map((round) => round[k].microseconds).sort((a, b) => a - b)[(ROUNDS - 1) / 2];
    const { wrong } = rounds[0][k];
    return { microseconds, text: `${name} ${figure(microseconds)} µs${wrong === 0 ? "" : ` (${wrong} wrong)`}` };
  });
  const [ours, ...peers] = timings.map(({ microseconds }) => microseconds);
  const ratio = Math.min(...peers) / ours;
  const each = timings.map(({ text }) => text).join(", ");
  return [
    {
      measure: "Exact solve of planted 4 × 4 problems, against the fastest peer",
      value: `${figure(ratio)} times faster: ${each}`,
      target: "faster than every peer",
      met: ratio > 1,
    },
  ];
}
