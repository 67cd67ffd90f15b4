import type { Plan } from "../../../campaign/job.js";
import type { Result } from "../../../campaign/result.js";
import { keptProblems } from "../../../properties/compare/runs.js";
import { type CompareSettings, labelsOf } from "../../../properties/compare/settings.js";
import { summarizeComparison } from "../../../properties/compare/summary.js";
import { count } from "../../text/text.js";
import { counterexamples, type Presentation } from "../campaign.js";
import { coverage, judges, unfinishedRuns } from "../verify/coverage.js";
import { counterexampleCard } from "../verify/failure.js";
import { presentVerify } from "../verify/present.js";
import { runRows } from "./rows.js";
import { runTable, standings } from "./tables.js";

/** The verdict, the failures and their files are `verify`'s. `replay` gives the command that runs problem k again. */
export function presentComparison(
  result: Result<CompareSettings>,
  replay: (plan: Plan<CompareSettings>, k: number) => string,
): Presentation {
  const { plan, tally } = result;
  const { source, measure } = plan.settings;
  const comparison = summarizeComparison(result);
  const { compared, leftOut, finishedByAll, finishedByNone, variants, pairs, counts } = comparison;
  const checked = presentVerify(result, replay, comparison);
  const labels = labelsOf(plan.settings);
  const withReplay = <Found extends { readonly problem: number }>(found: Found) => ({
    ...found,
    replay: replay(plan, found.problem),
  });
  const shown = source.kind === "files" || plan.runs === 1 ? keptProblems(tally) : [];
  const rows = runRows(shown, plan.settings);
  const files = comparison.files.map((file, k) => ({
    ...file,
    runs: shown[k].runs.map((run, i) => ({ variant: labels[i], ...run })),
  }));
  const judged = judges(source, comparison);
  const profiles = () => import("./profiles.js");
  const { comparison: _, ...json } = checked.json as Record<string, unknown>;
  return {
    ...checked,
    json: { ...json, files, measure, compared, leftOut, finishedByAll, finishedByNone, standings: variants, pairs },
    document: {
      ...checked.document,
      command: "compare",
      subject: labels.join(", "),
      body: [
        compared > 0 && { kind: "html", load: async () => (await profiles()).profileSection(comparison, measure) },
        runTable(rows),
        // One run has nothing to be ranked against, or added to.
        ...(counts.runs > 1 ? standings(comparison, measure) : []),
        unfinishedRuns(comparison.unfinished.map(withReplay)),
        { ...coverage({ ...comparison, files: [] }), isPageOnly: true },
        // What glpk.js got wrong would push the standings off the screen.
        {
          ...judged,
          body: judged.body.map((block) =>
            block && block.kind === "listing" ? { ...block, isPageOnly: true } : block,
          ),
        },
        counterexamples(comparison.failures.map(withReplay).map(counterexampleCard)),
      ],
    },
    async csv(warn) {
      const kept = keptProblems(tally);
      if (kept.length < counts.problems) {
        const part = `${count(kept.length)} of the ${count(counts.problems)} problems`;
        warn(`the CSV has only the first ${part}, since a shard keeps no more runs; the totals count all`);
      }
      return (await import("./csv.js")).runsCsv(runRows(kept, plan.settings));
    },
    svg: async () => (await profiles()).profileFigure(comparison, measure).source,
  };
}
