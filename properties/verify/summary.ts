/** From a campaign's tally to its verdict. */

import { campaignDoubts } from "../../campaign/doubts.js";
import { positionsIn } from "../../campaign/job.js";
import type { Result } from "../../campaign/result.js";
import { addTally, type Finding } from "../../campaign/tally.js";
import { ALL_VARIANTS, type AnyVariant, algorithmOf } from "../../problem/run.js";
import { DEFAULT_FAMILIES } from "../generators/families.js";
import { CYCLE_INVARIANTS } from "../invariants/cycle-invariants.js";
import { INVARIANT_IDS } from "../invariants/statements.js";
import { OWN_VARIANT } from "../variants/load.js";
import { noCounts, type VerifyCounts } from "./counts.js";
import { type Counterexample, type FileNote, ORACLE_PREFIX, type OracleFinding } from "./findings.js";
import { digitLimit, type VerifySettings } from "./settings.js";
import { type Unfinished, unfinishedIn } from "./unfinished.js";

/** `problem` is the number of the first one that has it, and `count` how many do. */
export type Found<Detail> = Detail & { readonly kind: string; readonly problem: number; readonly count: number };

export interface Summary {
  readonly verdict: "passed" | "failed" | "undecided";
  /** Why a campaign with no failure is still no pass. */
  readonly doubts: readonly string[];
  readonly counts: VerifyCounts;
  readonly failures: readonly Found<Counterexample>[];
  readonly oracleFindings: readonly Found<OracleFinding>[];
  readonly unfinished: readonly Unfinished[];
  readonly files: readonly (FileNote & { readonly file: string })[];
}

export function summarize(result: Result<VerifySettings>): Summary {
  const { tally, plan } = result;
  const counts = noCounts();
  addTally({ counts, findings: {}, notes: {} }, tally);
  const findings = Object.entries(tally.findings).sort(([a, x], [b, y]) => x.first - y.first || (a < b ? -1 : 1));
  const found = <Detail>(kind: string, { detail, first, count }: Finding): Found<Detail> => ({
    ...(detail as Detail),
    kind,
    problem: first,
    count,
  });
  const failures = findings.flatMap(([kind, finding]) =>
    kind.startsWith(ORACLE_PREFIX) ? [] : [found<Counterexample>(kind, finding)],
  );
  const oracleFindings = findings.flatMap(([kind, finding]) =>
    kind.startsWith(ORACLE_PREFIX) ? [found<OracleFinding>(kind.slice(ORACLE_PREFIX.length), finding)] : [],
  );
  const { source } = plan.settings;
  const files = (source.kind === "files" ? source.files : []).flatMap(({ name }, k) =>
    tally.notes[k] === undefined ? [] : [{ file: name, ...(tally.notes[k] as FileNote) }],
  );

  const unfinished = unfinishedIn(tally, [
    OWN_VARIANT,
    ...Object.keys(counts.variants)
      .filter((name) => name !== OWN_VARIANT)
      .sort(),
  ]);
  const doubts = failures.length > 0 ? [] : doubtsAbout(result, counts, files);
  const verdict = failures.length > 0 ? "failed" : doubts.length > 0 ? "undecided" : "passed";
  return { verdict, doubts, counts, failures, oracleFindings, unfinished, files };
}

/** The share of undecided runs above which a random campaign is no pass. */
export const UNDECIDED_PERCENT = 5;

/** About problems that were not examined at all. */
export function coverageDoubts(
  result: Result<VerifySettings>,
  { problems }: VerifyCounts,
  couldBeFast: boolean,
): string[] {
  const { plan, state, outOfMemory = [] } = result;
  const { source } = plan.settings;
  const doubts = campaignDoubts(result, (k) => (source.kind === "files" ? source.files[k].name : `problem ${k}`));
  if (outOfMemory.length > 0 && couldBeFast) doubts.push("--engine fast needs less");
  const isShort = problems > 0 && problems + outOfMemory.length < positionsIn(plan);
  if (source.kind !== "random" && state !== "running" && isShort) {
    doubts.push(`time ran out after ${problems} of ${positionsIn(plan)} problems; raise --time`);
  }
  return doubts;
}

function doubtsAbout(result: Result<VerifySettings>, counts: VerifyCounts, files: Summary["files"]): string[] {
  const { plan } = result;
  const { source, maxCycles, rules } = plan.settings;
  const isWhole = plan.shard.count === 1;
  const doubts = coverageDoubts(result, counts, plan.settings.engine === "reference" && rules === null);
  const doubt = (applies: boolean, text: string): void => {
    if (applies) doubts.push(text);
  };
  const digits = `${digitLimit(plan.settings)} digits`;
  const atLimit = (isMixed: boolean): string => `at the limit of ${maxCycles} cycles${isMixed ? ` or ${digits}` : ""}`;
  const raise = (isMixed: boolean): string => `raise --max-cycles${isMixed ? " or --max-digits" : ""}`;
  const hasMixed = "mixed" in counts.variants;
  const isMixed = (variant: string): boolean => variant === "mixed" || (variant === OWN_VARIANT && hasMixed);
  const tooMany = (part: number, whole: number): boolean => part * 100 > whole * UNDECIDED_PERCENT;

  for (const { file, runs, oracle } of files) {
    // The textbook's run is there for comparison, and does not pass for the variant's.
    const tested = runs.filter(({ variant }) => rules === null || variant === OWN_VARIANT);
    const who = rules === null ? "no variant decided" : `${OWN_VARIANT} did not decide`;
    const how = tested.every(({ cycles }) => cycles >= maxCycles)
      ? ` within ${maxCycles} cycles; raise --max-cycles`
      : tested.every(({ isTooLong }) => isTooLong)
        ? ` within ${digits}; raise --max-digits`
        : plan.seconds === null
          ? ", because a cut could be neither proved nor refuted"
          : " in time; raise --time";
    doubt(
      tested.every(({ status }) => status === "undecided"),
      `${who} ${file}${how}`,
    );
    const decided = runs.some(({ status }) => status !== "undecided");
    doubt(decided && oracle === "unjudged", `glpk.js disagrees on ${file}, and nothing could settle it`);
  }
  if (source.kind === "exhaustive") {
    doubt(counts.undecided > 0, `${counts.undecided} runs are undecided ${atLimit(hasMixed)}; ${raise(hasMixed)}`);
    doubt(counts.arbiter.undecided > 0, `the arbiter left ${counts.arbiter.undecided} problems undecided`);
  }
  if (source.kind === "random") {
    for (const [variant, runs, undecided] of runsToJudge(counts)) {
      doubt(
        tooMany(undecided, runs),
        `${undecided} of ${runs} runs of ${variant} are undecided ${atLimit(isMixed(variant))}, which is over ${UNDECIDED_PERCENT}%`,
      );
    }
    const over = runsToJudge(counts).filter(([, runs, undecided]) => tooMany(undecided, runs));
    doubt(over.length > 0, raise(over.some(([variant]) => isMixed(variant))));
    doubt(
      tooMany(counts.oracle.unjudged, counts.problems),
      `${counts.oracle.unjudged} disagreements with glpk.js are unjudged`,
    );
    // One family, one shard or one replayed problem cannot be expected to reach every invariant.
    const isDefault =
      isWhole && plan.runs !== 1 && DEFAULT_FAMILIES.every((family) => source.families.includes(family));
    const idle = isDefault && counts.problems > 0 ? unexercised(plan.settings, counts) : [];
    doubt(idle.length > 0, `never exercised: ${idle.join(", ")}; raise --runs`);
  }
  return doubts;
}

/** Each variant by itself, since the others' runs would dilute its share. */
function runsToJudge(counts: VerifyCounts): [variant: string, runs: number, undecided: number][] {
  return Object.entries(counts.variants)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([variant, families]) => {
      const total = (key: "runs" | "undecided"): number =>
        Object.values(families).reduce((sum, family) => sum + family[key], 0);
      return [variant, total("runs"), total("undecided")];
    });
}

function unexercised({ rules, variants }: VerifySettings, counts: VerifyCounts): string[] {
  const isRun = (variant: AnyVariant): boolean =>
    variant in counts.variants || (rules === null && variants.includes(variant));
  const algorithms = ALL_VARIANTS.filter(isRun).map(algorithmOf);
  return INVARIANT_IDS.filter((id) => {
    const about = CYCLE_INVARIANTS[id]?.algorithms;
    return counts.checks[id] === 0 && (about?.some((algorithm) => algorithms.includes(algorithm)) ?? true);
  });
}
