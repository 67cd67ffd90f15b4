/** How deep cbc has to go on the deep problems, by its own log, and how quickly they are judged. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gomory, SEED } from "./command.js";
import { figure, type Measurement, SKIPPED } from "./measurement.js";

const PROBLEMS = 500;

export function measure(): Measurement[] {
  if (spawnSync("cbc", ["-quit"]).error)
    return [{ measure: "deep problems", value: `${SKIPPED}: no cbc`, target: "those of docs/deep.md", met: false }];
  const folder = mkdtempSync(join(tmpdir(), "gomory-"));
  // While a baseline is written, failures are counted but not shrunk.
  const counting = ["--baseline", join(folder, "baseline.json"), "--update-baseline", "--workers=1"];
  const { json, wallSeconds } = gomory(
    "check",
    "solver",
    "cbc",
    "--deep",
    `--runs=${PROBLEMS}`,
    `--seed=${SEED}`,
    ...counting,
  );
  rmSync(folder, { recursive: true });
  const { depth, outcomes } = json as Record<string, Record<string, number>>;
  const share = (measure: string, count: number, percent: number): Measurement => ({
    measure: `deep problems ${measure}`,
    value: `${figure((100 * count) / PROBLEMS)}%`,
    target: `${percent}%`,
    met: 100 * count >= percent * PROBLEMS,
  });
  const rate = PROBLEMS / wallSeconds;
  return [
    share("on which cbc needs cuts or branching", depth.cuts + depth.branching, 40),
    share("on which cbc needs a tree", depth.branching, 20),
    share("that are judged", PROBLEMS - outcomes.unjudged - outcomes.skipped - outcomes["no-answer"], 95),
    { measure: "deep problems a second, with cbc on one worker", value: figure(rate), target: "5", met: rate >= 5 },
  ];
}
