import { openGlpk } from "../oracle/glpk/oracle.js";
import { times } from "../properties/generators/draw.js";
import { problemAt } from "../properties/generators/problems.js";
import { SEED, verify } from "./command.js";
import { figure, type Measurement, processorMilliseconds } from "./measurement.js";

const BATCH = 1000;
const PROBLEMS = 100 * BATCH;
const TARGET = 0.5;

/** "Alone" still means in its guarded thread, because it aborts or hangs on some of these problems. */
async function secondsAlone(): Promise<number> {
  const glpk = openGlpk();
  let milliseconds = 0;
  for (let from = 0; from < PROBLEMS; from += BATCH) {
    const models = times(BATCH, (k) => problemAt(SEED, from + k).model);
    const started = processorMilliseconds();
    await glpk.askAll(models);
    milliseconds += processorMilliseconds() - started;
  }
  await glpk.close();
  return milliseconds / 1000;
}

export async function measure(): Promise<Measurement[]> {
  const together = PROBLEMS / verify(PROBLEMS, { oracleRate: 1 }).processorSeconds;
  const alone = PROBLEMS / (await secondsAlone());
  return [
    {
      measure: "Fast with glpk.js asked every time, against glpk.js alone",
      value: `${figure(together / alone)} of its rate: ${figure(together)} problems a second against ${figure(alone)}`,
      target: `${TARGET} of its rate`,
      met: together / alone >= TARGET,
    },
  ];
}
