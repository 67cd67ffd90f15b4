/** `claims`, as the job of a campaign's worker. */
import type { Job } from "../../campaign/job.js";
import { LOADING, type Pulse } from "../../campaign/pulse.js";
import { loadProcedure } from "../variants/load.js";
import { type ClaimsOnOffer, type ClaimsSettings, unitAt } from "./campaign.js";
import type { Claim } from "./claim.js";
import { variantsOf } from "./claim-test.js";
import { formText } from "./evidence.js";
import { loadClaims } from "./load.js";
import type { Host } from "./probe.js";
import { headingOf } from "./result.js";
import { measureTendency } from "./tendency.js";
import { CONTESTS, TEXTBOOK_CLAIMS } from "./textbook/index.js";
import { doUnit } from "./units.js";

export async function openJob(settings: ClaimsSettings & { seed: number }, shards: number, pulse: Pulse): Promise<Job> {
  const { module, claims, seed, runs, maxCycles } = settings;
  pulse.enter(LOADING);
  const known = module === null ? TEXTBOOK_CLAIMS : await loadClaims(module.path);
  const rules = settings.rules === null ? undefined : await loadProcedure(settings.rules.path, pulse.timed);
  pulse.leave();
  const isOwn = module !== null || rules !== undefined;
  const host: Host = {
    timed: module === null ? (work) => work() : pulse.timed,
    show: isOwn ? (form) => pulse.show(formText(form)) : undefined,
    beat: () => pulse.beat(),
  };
  // The textbook's claims about endless runs rest on periods, which prove nothing of other rules.
  const applies = (claim: Claim): boolean =>
    variantsOf({ claim, rules }).length > 0 && !(rules && module === null && claim.withoutLowerBound);
  const description: ClaimsOnOffer = {
    claims: known.filter(applies).map(headingOf),
    inapplicable: known.filter((claim) => !applies(claim)).map(({ id }) => id),
  };

  return {
    description,
    async examine([k], expired) {
      const { key, unit } = unitAt(k, claims.length, shards);
      const [claim] = known.filter(({ id }) => id === claims[key].id);
      pulse.enter(k);
      const tally = doUnit({ claim, seed, runs, maxCycles, rules, host }, key, unit, expired);
      pulse.leave();
      const contest = unit === 0 && !isOwn ? CONTESTS.get(claim.id) : undefined;
      if (contest) Object.assign(tally.notes[key] as object, { tendency: measureTendency(contest, settings) });
      return { tally, examined: 1 };
    },
  };
}
