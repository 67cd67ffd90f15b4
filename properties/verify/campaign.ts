import type { CampaignOptions } from "../../campaign/campaign.js";
import type { Plan } from "../../campaign/job.js";
import { addFinding } from "../../campaign/tally.js";
import type { Model } from "../../problem/model.js";
import { packageFile } from "../../problem/package-files.js";
import { plainFailure } from "../examine/failure.js";
import { problemFrom } from "../generators/source.js";
import { type Counterexample, showModel } from "./findings.js";
import type { VerifySettings } from "./settings.js";

/** How a campaign runs `verify`. */
export function verifyJob<Settings extends VerifySettings>(
  { settings, seed }: Pick<Plan<Settings>, "settings" | "seed">,
  models: readonly Model[] = [],
  stallSeconds = 10,
): Omit<CampaignOptions<Settings>, "workers"> {
  return {
    module: packageFile("dist/properties/verify/job.js"),
    ownModule: settings.rules?.path,
    payload: models,
    stallSeconds,
    overrunSeconds: 1.5,
    // To shrink a file may take as long as to check it.
    shrinkingShare: settings.source.kind === "files" ? 0.3 : undefined,
    onLoss({ cause, message }, k, tally) {
      if (cause === "memory") return "go on";
      const { family, model } = problemFrom(settings.source, seed, k, models);
      const what = cause === "hang" ? "a rule did not return" : "the worker died";
      const detail: Counterexample = {
        ...plainFailure(cause === "hang" ? cause : "crash", `${what} on this problem: ${message}`),
        ...showModel(model),
        family,
        shrunk: false,
      };
      addFinding(tally, detail.kind, { count: 1, first: k, detail });
      return "halt";
    },
  };
}
