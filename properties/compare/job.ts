/** `compare`, as the job of a campaign's worker: `verify`'s, with more variants, and with gauges on their runs. */
import type { Job } from "../../campaign/job.js";
import { LOADING, type Pulse } from "../../campaign/pulse.js";
import type { Model } from "../../problem/model.js";
import type { TestedVariant } from "../examine/implementation.js";
import type { watchRun } from "../examine/watch-run.js";
import { loadVariant } from "../variants/load.js";
import { type Extension, implementationFor, VerifyJob } from "../verify/job.js";
import { gaugedWatch } from "./gauged.js";
import { keepProblem, measuredRuns } from "./runs.js";
import { noScores, type Scores, scoreProblem } from "./scores.js";
import type { CompareSettings } from "./settings.js";

type Settings = CompareSettings & { readonly seed: number };

export async function openJob(settings: Settings, models: readonly Model[], pulse: Pulse): Promise<Job> {
  const { modules, measure, keptBelow } = settings;
  const textbook = await implementationFor(settings, pulse);
  const tested: TestedVariant[] = [];
  for (const { path, label } of modules) {
    pulse.enter(LOADING);
    const [own] = (await loadVariant(path, pulse.timed)).tested;
    pulse.leave();
    tested.push({ ...own, name: label });
  }
  tested.push(...textbook.tested.filter(({ mixedOnly }) => !mixedOnly));

  const gauged = gaugedWatch(textbook.watch);
  const watch: typeof watchRun = (variant, ...rest) => {
    // If the worker is lost, this says in whose run.
    pulse.show(`${tested.indexOf(variant)}`);
    const watched = gauged(variant, ...rest);
    pulse.show("");
    return watched;
  };

  const extension: Extension = {
    alwaysArbitrate: modules.length > 0,
    onJudged(tally, { k, family, model, examination }, refuted) {
      const runs = measuredRuns(examination, refuted, tested.length);
      tally.counts.scores ??= noScores(tested.length);
      scoreProblem(tally.counts.scores as Scores, runs, measure);
      if (keptBelow !== null && k >= keptBelow) return;
      const size = { variables: model.variables.length, constraints: model.constraints.length };
      keepProblem(tally, { problem: k, family, ...size, runs });
    },
  };
  return new VerifyJob(settings, models, pulse, { ...textbook, tested, watch }, extension);
}
