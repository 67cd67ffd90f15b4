/** The arbiter against glpk.js and exact SCIP. The files belong to other people and are not in the package. */
import { spawnSync } from "node:child_process";
import { toDouble } from "../oracle/answers/doubles.js";
import { branchAndBound } from "../oracle/arbiter/branch-and-bound.js";
import { openGlpk } from "../oracle/glpk/oracle.js";
import { readModelFile } from "../problem/files/read.js";
import { findModels } from "./files.js";
import { isolated } from "./isolated.js";
import { figure, type Measurement, processorMilliseconds, SKIPPED } from "./measurement.js";

/** The published optima. */
const ANSWERS = { lseu: 1120, p0201: 7615, mod008: 307, stein27: 18, rgn: 82.19999924, misc01: 563.5 };
const NAMES = Object.keys(ANSWERS);
export const SIX_FILES = NAMES.map((name) => `${name}.mps`);
const TARGET = 2;
const PATIENCE_MS = 600_000;
const AGAINST_GLPK = { measure: "The arbiter on six real models, against glpk.js", target: `within ${TARGET} times` };
const AGAINST_SCIP = { measure: "The same against SCIP in exact mode", target: "faster on each" };

interface Timed {
  readonly objective: number | null;
  readonly seconds: number;
}

/** From cold, so the time includes compiling. */
export async function byArbiter(file: string): Promise<Timed> {
  const { model } = await readModelFile(file);
  const started = processorMilliseconds();
  const { answer } = branchAndBound(model);
  const seconds = (processorMilliseconds() - started) / 1000;
  return { objective: answer.status === "optimal" ? toDouble(answer.objective) : null, seconds };
}

export async function byGlpk(file: string): Promise<Timed> {
  const { model } = await readModelFile(file);
  const glpk = openGlpk({ timeoutMs: PATIENCE_MS });
  // Its thread starts outside the time that is measured.
  await glpk.askAll([{ ...model, constraints: [] }]);
  const started = processorMilliseconds();
  const [reply] = await glpk.askAll([model]);
  const seconds = (processorMilliseconds() - started) / 1000;
  await glpk.close();
  return { objective: reply?.status === "optimal" ? toDouble(reply.objective) : null, seconds };
}

/** By its own clock for processor time. Null if there is no SCIP with an exact mode. */
function byScip(file: string): Timed | null {
  const commands = [
    "set exact enable TRUE",
    "set timing clocktype 1",
    `read ${JSON.stringify(file)}`,
    "optimize",
    "quit",
  ];
  const { stdout } = spawnSync(
    "scip",
    commands.flatMap((each) => ["-c", each]),
    { encoding: "utf8", timeout: PATIENCE_MS },
  );
  const [seconds, objective] = [/^Solving Time.*: (\S+)/m, /^Primal Bound *: (\S+)/m].map((line) =>
    Number(line.exec(stdout ?? "")?.[1]),
  );
  return /^Exact Primal Bound/m.test(stdout ?? "") ? { objective, seconds } : null;
}

function compare(ours: readonly Timed[], theirs: readonly Timed[], meets: (ratios: number[]) => boolean) {
  const isRight = ({ objective }: Timed, k: number): boolean =>
    objective !== null && Math.abs(objective - Object.values(ANSWERS)[k]) < 1e-6;
  const wrong = NAMES.filter((_, k) => !isRight(ours[k], k) || !isRight(theirs[k], k));
  if (wrong.length > 0) return { value: `an answer is wrong or missing on ${wrong.join(", ")}`, met: false };
  const ratios = ours.map(({ seconds }, k) => seconds / theirs[k].seconds);
  const each = NAMES.map((name, k) => `${name} ${figure(ours[k].seconds)} s against ${figure(theirs[k].seconds)}`);
  return { value: `${figure(geometricMean(ratios))} of its time: ${each.join(", ")}`, met: meets(ratios) };
}

export function geometricMean(values: readonly number[]): number {
  return values.reduce((product, value) => product * value) ** (1 / values.length);
}

export async function measure(folder?: string): Promise<Measurement[]> {
  const files = findModels(folder, SIX_FILES);
  if (typeof files === "string")
    return [AGAINST_GLPK, AGAINST_SCIP].map((row) => ({ ...row, value: files, met: false }));
  const runs = files.map((file) => ({
    ours: isolated<Timed>("arbiter.js", "byArbiter", file),
    glpk: isolated<Timed>("arbiter.js", "byGlpk", file),
    scip: byScip(file),
  }));
  const ours = runs.map((run) => run.ours);
  const scip = runs.flatMap((run) => run.scip ?? []);
  return [
    {
      ...AGAINST_GLPK,
      ...compare(
        ours,
        runs.map((run) => run.glpk),
        (ratios) => geometricMean(ratios) <= TARGET,
      ),
    },
    scip.length < runs.length
      ? { ...AGAINST_SCIP, value: `${SKIPPED}: it needs SCIP 10 or later, as scip on the PATH`, met: false }
      : { ...AGAINST_SCIP, ...compare(ours, scip, (ratios) => ratios.every((ratio) => ratio < 1)) },
  ];
}
