import type { CampaignOptions } from "../../campaign/campaign.js";
import type { Plan } from "../../campaign/job.js";
import type { Model } from "../../problem/model.js";
import { packageFile } from "../../problem/package-files.js";
import { verifyJob } from "../verify/campaign.js";
import { type CompareSettings, labelsOf } from "./settings.js";

/** How a campaign runs `compare`. */
export function compareJob(
  plan: Plan<CompareSettings>,
  models: readonly Model[],
  stallSeconds?: number,
): Omit<CampaignOptions<CompareSettings>, "workers"> {
  const { modules } = plan.settings;
  const verify = verifyJob(plan, models, stallSeconds);
  return {
    ...verify,
    module: packageFile("dist/properties/compare/job.js"),
    ownModule: (modules.find(({ base }) => base === null) ?? modules.at(0))?.path,
    onLoss(loss, k, tally) {
      const course = verify.onLoss(loss, k, tally);
      const finding = tally.findings[loss.cause];
      if (finding?.first === k && loss.shown !== "") {
        finding.detail = { ...(finding.detail as object), variant: labelsOf(plan.settings)[Number(loss.shown)] };
      }
      return course;
    },
  };
}
