/** From a comparison's tally to its standings and its verdict. */
import type { Result } from "../../campaign/result.js";
import { addTally } from "../../campaign/tally.js";
import { inputName } from "../../problem/files/read.js";
import { coverageDoubts, type Summary, summarize, UNDECIDED_PERCENT } from "../verify/summary.js";
import { unfinishedIn } from "../verify/unfinished.js";
import { noScores, type PairScore, pairsOf, type Scores, type VariantScore } from "./scores.js";
import { type CompareSettings, labelsOf } from "./settings.js";

export interface Standing extends Pick<VariantScore, "finished" | "unfinished" | "failed" | "total"> {
  readonly variant: string;
  /** The compared problems that it finished, and on which no variant did better. */
  readonly best: number;
  /** Its performance profile: `problems` are finished within `ratio`, an exact number, of the best variant's count. */
  readonly profile: readonly { readonly ratio: string; readonly problems: number }[];
}

export interface Comparison extends Summary, Omit<Scores, "variants" | "pairs"> {
  readonly variants: readonly Standing[];
  readonly pairs: readonly (PairScore & { readonly first: string; readonly second: string })[];
}

export function summarizeComparison(result: Result<CompareSettings>): Comparison {
  const { tally, plan } = result;
  const labels = labelsOf(plan.settings);
  const scores = noScores(labels.length);
  const { scores: counted = {}, ...counts } = tally.counts;
  addTally({ counts: { scores }, findings: {}, notes: {} }, { counts: { scores: counted }, findings: {}, notes: {} });
  const checked = summarize({ ...result, tally: { ...tally, counts } });
  const isFailed = checked.failures.length > 0;
  const doubts = isFailed ? [] : doubtsAbout(result, checked, scores);
  return {
    ...checked,
    ...scores,
    verdict: isFailed ? "failed" : doubts.length > 0 ? "undecided" : "passed",
    doubts,
    unfinished: unfinishedIn(tally, labels),
    variants: labels.map((variant, i) => {
      const { finished, unfinished, failed, total, ratios } = scores.variants[i];
      return { variant, finished, unfinished, failed, best: ratios[1] ?? 0, total, profile: profileOf(ratios) };
    }),
    pairs: pairsOf(labels.length).map(([i, j]) => ({
      first: labels[i],
      second: labels[j],
      ...scores.pairs[`${i} ${j}`],
    })),
  };
}

/** For order and for drawing. Counts of cycles are far too small for two ratios to round to one double. */
export function ratioValue(ratio: string): number {
  const [numerator, denominator = 1] = ratio.split("/").map(Number);
  return numerator / denominator;
}

function profileOf(ratios: VariantScore["ratios"]): Standing["profile"] {
  const steps = Object.keys(ratios).map((ratio) => ({ ratio, value: ratioValue(ratio) }));
  let problems = 0;
  return steps
    .sort((a, b) => a.value - b.value)
    .map(({ ratio }) => {
      problems += ratios[ratio];
      return { ratio, problems };
    });
}

/** A run that reached the limit on cycles or digits is a result here, and no doubt, as long as its variant has others. */
function doubtsAbout(result: Result<CompareSettings>, { counts, files }: Summary, scores: Scores): string[] {
  const { settings } = result.plan;
  const { source, engine, modules } = settings;
  const doubts = coverageDoubts(result, counts, engine === "reference" && modules.length === 0);
  const doubt = (applies: boolean, text: string): void => {
    if (applies) doubts.push(text);
  };
  const { time } = scores.leftOut;
  doubt(time > 0, `time ran out during ${time} of the problems; raise --time`);
  let isLimited = false;
  for (const [i, label] of labelsOf(settings).entries()) {
    const { finished, finishedWithCut, unfinished, unproved } = scores.variants[i];
    // A run without a cut leaves most of a variant's rules untried.
    const isUntried = unfinished > 0 && finishedWithCut === 0;
    doubt(isUntried, `${label} finished no run${finished > 0 ? " that needed a cut" : ""}`);
    doubt(unproved > 0, `${unproved} of the runs of ${label} ended at a cut that could be neither proved nor refuted`);
    isLimited ||= isUntried && unfinished > unproved + time;
  }
  const hasMixed = [...settings.variants, ...modules.map(({ base }) => base)].includes("mixed");
  doubt(isLimited, `raise --max-cycles${hasMixed ? " or --max-digits" : ""}`);

  for (const { file, runs, oracle } of files) {
    const isDecided = runs.some(({ status }) => status !== "undecided");
    doubt(isDecided && oracle === "unjudged", `glpk.js disagrees on ${inputName(file)}, and nothing could settle it`);
  }
  const { unjudged } = counts.oracle;
  const areMany = source.kind === "random" && unjudged * 100 > counts.problems * UNDECIDED_PERCENT;
  doubt(areMany, `${unjudged} disagreements with glpk.js are unjudged`);
  const { undecided } = counts.arbiter;
  doubt(source.kind === "exhaustive" && undecided > 0, `the arbiter left ${undecided} problems undecided`);
  return doubts;
}
