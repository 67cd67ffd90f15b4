/** `claims`, as the job of a campaign's worker. Problem k is claim k. */
import type { Job } from "../../campaign/job.js";
import { LOADING, type Pulse } from "../../campaign/pulse.js";
import { emptyTally } from "../../campaign/tally.js";
import { standardize } from "../../problem/standard-form.js";
import type { ClaimsSettings } from "./campaign.js";
import { type Attempt, patientRunner, tryClaim } from "./check.js";
import { loadClaims } from "./load.js";
import { headingOf, lpOf } from "./result.js";
import { createRunner } from "./runner.js";
import { measureTendency } from "./tendency.js";
import { CONTESTS, TEXTBOOK_CLAIMS } from "./textbook/index.js";

export async function openJob(settings: ClaimsSettings & { seed: number }, _: unknown, pulse: Pulse): Promise<Job> {
  const { module, claims, maxCycles } = settings;
  pulse.enter(LOADING);
  const known = module === null ? TEXTBOOK_CLAIMS : await loadClaims(module.path);
  pulse.leave();
  const attempt: Attempt = { ...settings, runner: createRunner(maxCycles) };
  const watched: Attempt = {
    ...attempt,
    patient: patientRunner(maxCycles),
    timed: pulse.timed,
    onProblem: (model, counts) => pulse.show(JSON.stringify({ ...counts, lp: lpOf(standardize(model).form) })),
  };
  return {
    description: known.map(headingOf),
    async examine([k]) {
      const [claim] = known.filter(({ id }) => id === claims[k].id);
      const contest = module === null ? CONTESTS.get(claim.id) : undefined;
      const tally = emptyTally();
      pulse.enter(k);
      const result = tryClaim(claim, module === null ? attempt : watched);
      pulse.leave();
      tally.notes[k] = { ...result, tendency: contest && measureTendency(contest, settings) };
      return { tally, examined: 1 };
    },
    shrink: async () => null,
    async close() {},
  };
}
