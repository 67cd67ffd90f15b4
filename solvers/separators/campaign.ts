import type { CampaignOptions } from "../../campaign/campaign.js";
import { packageFile } from "../../problem/package-files.js";
import { solverJob } from "../check/campaign.js";
import type { Listed, Tested } from "../trials/settings.js";

export const SEPARATOR_JOB = "check-separator";

/** How a campaign runs `check separator`. */
export function separatorJob(listed: readonly Listed[]): Omit<CampaignOptions<Tested>, "workers"> {
  const { shrinkingShare, onLoss } = solverJob({ listed, baseline: null });
  return { module: packageFile("dist/solvers/separators/job.js"), payload: listed, shrinkingShare, onLoss };
}
