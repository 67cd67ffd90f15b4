import type { CampaignOptions } from "../../campaign/campaign.js";
import { packageFile } from "../../problem/package-files.js";
import { solverJob } from "../check/campaign.js";
import type { SolverPayload, SolverSettings } from "../trials/settings.js";

export const SEPARATOR_JOB = "check-separator";

/** How a campaign runs `check separator`. */
export function separatorJob(payload: SolverPayload): Omit<CampaignOptions<SolverSettings>, "workers"> {
  return { ...solverJob(payload), module: packageFile("dist/solvers/separators/job.js") };
}
