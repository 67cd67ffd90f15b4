/** Whether the time to read a model grows in proportion to its size. */
import { Bench } from "tinybench";
import { MODEL_FORMATS, parseModel, writeModel } from "../problem/formats/index.js";
import type { Model, Term } from "../problem/model.js";
import { ONE, rational, ZERO } from "../problem/rational.js";

/** MIPLIB's p0282 has 282 binaries and 241 rows, with about 8 coefficients to a row. */
const P0282 = { variables: 282, rows: 241, perRow: 8 };
const GROWTH = 10;
/** A quadratic reader would come to 100. */
const GREATEST_RATIO = 2 * GROWTH;

function modelOfSize(factor: number): Model {
  const n = P0282.variables * factor;
  const terms = (first: number, length: number): Term[] =>
    Array.from({ length }, (_, k) => ({
      variable: first + k,
      coefficient: rational(BigInt(1 + (((first + k) * 37) % 500))),
    }));
  return {
    name: "generated",
    sense: "min",
    objective: { name: "cost", terms: terms(0, n), constant: ZERO },
    variables: Array.from({ length: n }, (_, j) => ({ name: `x${j}`, lower: ZERO, upper: ONE, integer: true })),
    constraints: Array.from({ length: P0282.rows * factor }, (_, i) => ({
      name: `r${i}`,
      terms: terms((i * 13) % (n - P0282.perRow), P0282.perRow),
      lower: null,
      upper: rational(1000n),
    })),
  };
}

export async function measure(): Promise<{ measure: string; value: string; target: string; met: boolean }[]> {
  const results = [];
  for (const format of MODEL_FORMATS) {
    const bench = new Bench({ time: 300, iterations: 10, warmupIterations: 3, throws: true });
    for (const factor of [1, GROWTH]) {
      const text = writeModel(modelOfSize(factor), format);
      bench.add(`${factor}`, () => parseModel(text));
    }
    const [small, large] = (await bench.run()).map(({ result }) =>
      "latency" in result ? result.latency.min : Number.NaN,
    );
    results.push({
      measure: `reading ${format.toUpperCase()}: ${GROWTH} times the size of p0282, against its size`,
      value: `${(large / small).toFixed(1)}× (${large.toFixed(0)} ms)`,
      target: `at most ${GREATEST_RATIO}×`,
      met: large / small <= GREATEST_RATIO,
    });
  }
  return results;
}
