import type { Result } from "../../campaign/result.js";
import { type ClaimsSettings, isSurprise, summarizeClaims } from "../../properties/claims/campaign.js";
import { claimsText } from "../../report/summaries/claims.js";
import type { Presentation } from "../campaign/deliver.js";
import { EXIT } from "../exit.js";

export function presentClaims(result: Result<ClaimsSettings>): Presentation {
  const report = summarizeClaims(result);
  return {
    exitCode: report.claims.some(isSurprise) ? EXIT.fault : report.ok ? EXIT.done : EXIT.undecided,
    json: report,
    text: () => claimsText(report),
    page: async () =>
      (await import("../../report/campaign/claims.js")).claimsPage(report, result.plan.settings.module?.path),
    cases: report.claims.map((claim) => ({
      name: claim.id,
      outcome: isSurprise(claim) ? "failure" : claim.verdict === "undecided" ? "error" : "passed",
      message: claim.obstacle?.message ?? `${claim.verdict} (expected: ${claim.expected})`,
      details: (claim.counterexample ?? claim.obstacle)?.lp,
    })),
    files: [],
  };
}
