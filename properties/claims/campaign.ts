/** How a campaign runs `claims`, and what it has found. */
import type { CampaignOptions } from "../../campaign/campaign.js";
import type { Result } from "../../campaign/result.js";
import { packageFile } from "../../problem/package-files.js";
import type { ClaimOptions } from "./check.js";
import type { ClaimResult, Heading } from "./result.js";
import { CLAIM_CYCLES } from "./runner.js";

export const CLAIMS_JOB = "claims";

/** Plain JSON: it is stored in shard files. */
export interface ClaimsSettings extends Omit<ClaimOptions, "seed"> {
  /** Whose claims are tried instead of the textbook's. */
  readonly module: { readonly path: string; readonly sha256: string } | null;
  readonly claims: readonly Heading[];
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
}

export function claimsJob(
  { claims, module }: ClaimsSettings,
  stallSeconds: number,
): Omit<CampaignOptions<ClaimsSettings>, "workers"> {
  return {
    module: packageFile("dist/properties/claims/job.js"),
    ownModule: module?.path,
    stallSeconds,
    onLoss({ cause, shown, message }, k, tally) {
      const { lp, ...counts } = JSON.parse(shown || "{}");
      const why =
        cause === "hang" ? `${message}, so it loops, or needs a longer --timeout` : `its thread ended: ${message}`;
      tally.notes[k] = { ...claims[k], verdict: "undecided", ...counts, obstacle: { kind: cause, message: why, lp } };
      return "go on";
    },
  };
}

export function summarizeClaims({ plan, state, tally }: Result<ClaimsSettings>): ClaimsReport {
  const { seed, shard, settings } = plan;
  const claims = Object.values(tally.notes) as ClaimResult[];
  const notTried = settings.claims.filter((_, k) => k % shard.count === shard.index - 1 && !(k in tally.notes));
  const ok =
    claims.length > 0 && notTried.length === 0 && claims.every(({ verdict, expected }) => verdict === expected);
  const maxCycles = settings.maxCycles ?? CLAIM_CYCLES;
  return { ok, seed, maxCycles, interrupted: state === "running", claims, notTried: notTried.map(({ id }) => id) };
}

export function isSurprise({ verdict, expected }: ClaimResult): boolean {
  return verdict !== "undecided" && verdict !== expected;
}
