import type { CampaignOptions } from "../../campaign/campaign.js";
import { packageFile } from "../../problem/package-files.js";
import type { SolverPayload, SolverSettings } from "../trials/settings.js";

/** How a campaign runs `check solver`. */
export function solverJob(payload: SolverPayload): Omit<CampaignOptions<SolverSettings>, "workers"> {
  return {
    module: packageFile("dist/solvers/check/job.js"),
    payload,
    shrinkingShare: 0.4,
    // The solver has a process of its own, so a worker's death cannot be laid at its door.
    onLoss({ cause, message }, k) {
      if (cause === "memory") return "go on";
      throw new Error(`a worker died twice at problem ${k}: ${message}`);
    },
  };
}
