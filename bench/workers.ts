import { verify } from "./command.js";
import { figure, type Measurement } from "./measurement.js";

/** Each worker first compiles for some 4 s, which one worker alone does on the idle core. */
const PROBLEMS = 1_000_000;
const TARGET = 1.6;

/** By the clock, so it needs two idle cores. */
export async function measure(): Promise<Measurement[]> {
  const [one, two] = [1, 2].map((workers) => verify(PROBLEMS, { workers }).wallSeconds);
  return [
    {
      measure: "Two workers against one",
      value: `${figure(one / two)} times: ${figure(two)} s against ${figure(one)} s`,
      target: `${TARGET} times`,
      met: one / two >= TARGET,
    },
  ];
}
