/** How the arbiter's time and memory grow with the number of independent knapsacks in one model. */
import { branchAndBound } from "../oracle/arbiter/branch-and-bound.js";
import { parseModel } from "../problem/formats/index.js";
import { drawFor } from "../properties/generators/draw.js";
import { SEED } from "./command.js";
import { isolated } from "./isolated.js";
import { figure, type Measurement, outcomeOf, processorMilliseconds } from "./measurement.js";

const [FEW, MANY] = [150, 1500];
const GROWTH = 20;
const MEGABYTES = 700;
const FRACTIONAL_ONE_IN = 50;
const ITEMS = [0, 1, 2, 3];

interface Solved {
  readonly isRight: boolean;
  readonly seconds: number;
  readonly megabytes: number;
}

export async function solveKnapsacks(count: string): Promise<Solved> {
  const draw = drawFor(SEED, 0);
  const knapsacks = Array.from({ length: Number(count) }, (_, k) => {
    const weights = ITEMS.map(() => draw.count(3, 9));
    // The first two items are worth more for their weight, and fill the knapsack exactly unless it is to be fractional.
    const values = weights.map((weight, j) => (j < 2 ? 3 : 2) * weight + draw.count(0, 2));
    return {
      names: ITEMS.map((j) => `x${k}_${j}`),
      weights,
      values,
      room: weights[0] + weights[1] + (k % FRACTIONAL_ONE_IN === 0 ? 2 : 0),
    };
  });
  const sum = (names: readonly string[], numbers: readonly number[]): string =>
    names.map((name, j) => `${numbers[j]} ${name}`).join(" + ");
  const { model } = parseModel(
    [
      "Maximize",
      knapsacks.map(({ names, values }) => sum(names, values)).join("\n + "),
      "Subject To",
      ...knapsacks.map(({ names, weights, room }) => `${sum(names, weights)} <= ${room}`),
      "Binary",
      ...knapsacks.flatMap(({ names }) => names),
      "End",
    ].join("\n"),
  );
  const started = processorMilliseconds();
  const { answer } = branchAndBound(model);
  const seconds = (processorMilliseconds() - started) / 1000;

  const total = (numbers: readonly number[], subset: number): number =>
    numbers.reduce((all, each, j) => all + each * ((subset >> j) & 1), 0);
  const subsets = Array.from({ length: 2 ** ITEMS.length }, (_, subset) => subset);
  const optima = knapsacks.map(({ weights, values, room }) =>
    Math.max(...subsets.filter((subset) => total(weights, subset) <= room).map((subset) => total(values, subset))),
  );
  return {
    isRight: outcomeOf(answer) === `${optima.reduce((a, b) => a + b)}`,
    seconds,
    megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
  };
}

export async function measure(): Promise<Measurement[]> {
  const [few, many] = [FEW, MANY].map((count) => {
    const rounds = [1, 2, 3].map(() => isolated<Solved>("blocks.js", "solveKnapsacks", `${count}`));
    return rounds.sort((a, b) => a.seconds - b.seconds)[1];
  });
  const ratio = many.seconds / few.seconds;
  const isRight = few.isRight && many.isRight;
  const value = `${figure(many.megabytes)} MB, ${figure(ratio)} times: ${figure(many.seconds)} s against ${figure(few.seconds)} s`;
  return [
    {
      measure: `The arbiter on ${figure(MANY)} independent knapsacks, against ${FEW}`,
      value: isRight ? value : "an answer is wrong",
      target: `under ${MEGABYTES} MB, at most ${GROWTH} times`,
      met: isRight && many.megabytes < MEGABYTES && ratio <= GROWTH,
    },
  ];
}
