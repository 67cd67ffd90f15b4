/** From hits to a verdict: the least problem that can be had, confirmed on the reference. */
import { modelOf, standardize } from "../../problem/standard-form.js";
import { climb } from "../search/climb.js";
import { Effort } from "../search/effort.js";
import { gridOf } from "../search/grid.js";
import { type Region, regionOf } from "../search/region.js";
import { type ClaimTest, farRunner, type ModelHit, probeModel } from "./claim-test.js";
import type { Hit } from "./probe.js";
import { type ClaimResult, counterexampleOf, lpOf } from "./result.js";
import { recordingOf } from "./run.js";
import { type Attempt, leastHit, shrunk } from "./shrink.js";
import { terrainOf } from "./terrain.js";

export type Settlement = Pick<ClaimResult, "counterexample" | "obstacle">;

/** For one run of a simpler problem, and for one climb among smaller ones. */
const RUN_WORK = 1e8;
const DESCENT_WORK = 1.5e8;

/** `descends`: the search is also turned on problems that are smaller than the least so far. */
export function settle(test: ClaimTest, hits: readonly ModelHit[], effort: Effort, descends: boolean): Settlement {
  const refutations = hits.filter(({ kind }) => kind === "refuted");
  const { kind } = refutations[0] ?? hits[0];
  // A claim about cycles may be false of a run that a limit cut short, and so the limit is kept.
  const { maxCycles } = recordingOf((refutations[0] ?? hits[0]).run).setup.runner;
  const attempt: Attempt = Object.assign(
    (model: ModelHit["model"]) => {
      const hit = probeModel(test, model, { ...farRunner(test, effort, RUN_WORK), maxCycles });
      return hit?.kind === kind ? hit : null;
    },
    { isOver: () => effort.isUsedUp },
  );
  if (kind === "threw") return { obstacle: obstacleOf(shrunk(hits[0], attempt)) };

  const starts = descends ? refutations.map((hit) => descend(test, hit, effort)) : refutations;
  const { model, run } = leastHit(starts, attempt, test.seed);
  const { made } = recordingOf(run);
  const limit = made?.status === "unfinished" ? { maxCycles: made.cycles } : {};
  const confirmed = probeModel(test, model, { ...farRunner(test, new Effort()), ...limit, onReference: true });
  if (confirmed?.kind === "refuted") return { counterexample: counterexampleOf(confirmed) };
  const message =
    "it was false on this problem, but not on a second run by the reference. Does it depend on more than the run?";
  return { obstacle: { kind: "unconfirmed", message, lp: lpOf(standardize(model).form) } };
}

function obstacleOf({ run, cycle, message }: Hit): NonNullable<Settlement["obstacle"]> {
  const where = cycle === undefined ? `a run of ${run.variant}` : `cycle ${cycle.t} of ${run.variant}`;
  return { kind: "threw", message: `${message()}, on ${where}`, lp: lpOf(run.form) };
}

/** A long run seldom survives a small change, so shrinking alone stops early. A fresh climb in a smaller region does not. */
function descend(test: ClaimTest, start: ModelHit, effort: Effort): ModelHit {
  let least = start;
  let climbs = 0;
  const hitIn = (region: Region): ModelHit | null => {
    const part = new Effort(DESCENT_WORK, () => effort.isLate);
    const terrain = terrainOf(test.claim, least.run.variant, farRunner(test, part), test.host, () => {});
    climb(Object.assign(terrain, { region, examples: [] }), test.seed, climbs++, part);
    effort.spent += part.spent;
    return terrain.hit?.kind === "refuted" ? { ...terrain.hit, model: modelOf(terrain.hit.run.form) } : null;
  };
  for (const smaller of SMALLER) {
    // Half of the work is left for the shrinking that follows.
    while (2 * effort.spent < effort.limit && !effort.isLate) {
      const region = smaller(regionOf(gridOf(least.run.form)));
      const hit = region && hitIn(region);
      if (!hit) break;
      least = hit;
    }
  }
  return least;
}

const halved = (most: number): Region["rows"] => [1, most > 4 ? Math.ceil(most / 2) : most - 1];

/** Null where shrinking alone does well. */
const SMALLER: readonly ((region: Region) => Region | null)[] = [
  (region) =>
    region.variables[1] > 2 ? { ...region, variables: halved(region.variables[1]), rows: [1, region.rows[1]] } : null,
  (region) =>
    region.rows[1] > 2 ? { ...region, variables: [1, region.variables[1]], rows: halved(region.rows[1]) } : null,
  (region) => {
    const reach = Math.min(1e5, Math.max(...[region.c, region.A, region.b].flat().map(Math.abs)));
    const span = [-Math.floor(reach / 2), Math.floor(reach / 2)] as const;
    return reach > 30 ? { ...region, c: span, A: span, b: span } : null;
  },
];
