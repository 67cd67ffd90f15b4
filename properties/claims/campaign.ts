/** How a campaign runs `claims`, and what it has found. */
import type { CampaignOptions, Course } from "../../campaign/campaign.js";
import type { CodeFile } from "../../campaign/code.js";
import type { Result } from "../../campaign/result.js";
import { addFinding, type Tally } from "../../campaign/tally.js";
import { packageFile } from "../../problem/package-files.js";
import { CLAIM_CYCLES } from "./claim-test.js";
import { formOfText } from "./evidence.js";
import { type ClaimResult, type Heading, lpOf, type Obstacle } from "./result.js";
import { isSettled, millisecondsOn, resultIn } from "./units.js";

export const CLAIMS_JOB = "claims";
export const CLAIMS_MODULE = packageFile("dist/properties/claims/job.js");

export interface ClaimsOnOffer {
  readonly claims: readonly Heading[];
  /** The ids of the claims that cannot be put to the researcher's variant. */
  readonly inapplicable: readonly string[];
}

/** Plain JSON: it is stored in shard files. */
export interface ClaimsSettings extends ClaimsOnOffer {
  /** Whose claims are tried instead of the textbook's. */
  readonly module: CodeFile | null;
  readonly rules: CodeFile | null;
  readonly runs?: number;
  readonly maxCycles?: number;
  /** For each claim; null for no limit. */
  readonly climbs: number | null;
  readonly secondsEach: number | null;
}

/** What `gomory claims --json` prints, and all that any other view of it needs. */
export interface ClaimsReport {
  /** Every claim was tried, and has its expected verdict. */
  readonly ok: boolean;
  readonly seed: number;
  readonly maxCycles: number;
  readonly interrupted: boolean;
  readonly claims: readonly ClaimResult[];
  readonly notTried: readonly string[];
  readonly inapplicable: readonly string[];
}

/** The claims take turns, and every shard has its part of each claim's units. */
export function unitAt(k: number, claims: number, shards: number): { key: number; unit: number } {
  const position = Math.floor(k / shards);
  return { key: position % claims, unit: Math.floor(position / claims) * shards + (k % shards) };
}

export function campaignSize({ claims, climbs }: ClaimsSettings, shards: number): number | undefined {
  return climbs === null ? undefined : claims.length * shards * Math.ceil((1 + climbs) / shards);
}

export function claimsJob(
  { claims, climbs, secondsEach, module, rules }: ClaimsSettings,
  { shards, workers, stallSeconds }: Readonly<Record<"shards" | "workers" | "stallSeconds", number>>,
): Omit<CampaignOptions<ClaimsSettings>, "workers"> {
  const timeLeft = (tally: Tally, key: number): number =>
    isSettled(tally, key) ? 0 : 1000 * (secondsEach ?? Number.POSITIVE_INFINITY) - millisecondsOn(tally, key) / workers;
  return {
    module: CLAIMS_MODULE,
    ownModule: (module ?? rules)?.path,
    payload: shards,
    stallSeconds,
    steer(tally, k): Course {
      const { key, unit } = unitAt(k, claims.length, shards);
      if (timeLeft(tally, key) > 0 && unit <= (climbs ?? unit)) return timeLeft(tally, key);
      return claims.some((_, other) => timeLeft(tally, other) > 0) ? "skip" : "end";
    },
    onLoss({ cause, shown, message }, k, tally) {
      const { key, unit } = unitAt(k, claims.length, shards);
      const why =
        cause === "hang" ? `${message}, so it loops, or needs a longer --timeout` : `its thread ended: ${message}`;
      const obstacle = {
        kind: cause,
        message: why,
        lp: shown === "" ? undefined : lpOf(formOfText(shown)),
      } as Obstacle;
      addFinding(tally, `${key}`, { count: 1, first: unit, detail: { obstacle } });
      return "go on";
    },
  };
}

export function summarizeClaims({ plan, state, tally }: Result<ClaimsSettings>): ClaimsReport {
  const { claims: headings, inapplicable, maxCycles = CLAIM_CYCLES } = plan.settings;
  const results = headings.map((heading, key) => {
    // Its examples are in the opening, which is the first shard's.
    const lacksOpening = plan.shard.index === 1 && !(key in tally.notes || isSettled(tally, key));
    return lacksOpening ? null : resultIn(tally, key, heading);
  });
  // Another shard may hold the counterexample, so only their merge can miss it.
  const isForMerge = (result: ClaimResult): boolean =>
    plan.shard.count > 1 && result.verdict === "holds" && isSurprise(result);
  const claims = results.filter((result): result is ClaimResult => result !== null && !isForMerge(result));
  const notTried = headings.filter((_, key) => results[key] === null).map(({ id }) => id);
  const interrupted = state === "running";
  const ok =
    !interrupted &&
    claims.length > 0 &&
    notTried.length === 0 &&
    claims.every(({ verdict, expected }) => verdict === expected);
  return { ok, seed: plan.seed, maxCycles, interrupted, claims, notTried, inapplicable };
}

export function isSurprise({ verdict, expected }: ClaimResult): boolean {
  return verdict !== "undecided" && verdict !== expected;
}
