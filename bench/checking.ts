import { verify } from "./command.js";
import { figure, type Measurement } from "./measurement.js";

/** Each takes about as long, so that starting up weighs the same on both. */
const PROBLEMS = { reference: 10_000, fast: 250_000 };
const TARGET = 20;

export async function measure(): Promise<Measurement[]> {
  const [reference, fast] = Object.entries(PROBLEMS).map(([engine, problems]) => {
    const { cycles, processorSeconds } = verify(problems, { engine });
    return { problems: problems / processorSeconds, cycles: cycles / processorSeconds };
  });
  const ratio = fast.problems / reference.problems;
  const rates = `${figure(fast.problems)} (${figure(fast.cycles)} cycles) against ${figure(reference.problems)}`;
  return [
    {
      measure: "Problems checked per second on one worker, fast against reference",
      value: `${figure(ratio)} times: ${rates}`,
      target: `${TARGET} times`,
      met: ratio >= TARGET,
    },
  ];
}
