/** A claim as something to climb on. */
import type { AnyVariant } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import { DEFAULT_FAMILIES } from "../generators/families.js";
import type { Sight, Terrain } from "../search/climb.js";
import { MEASURES, type MeasureName } from "../search/measures.js";
import { WIDEST } from "../search/region.js";
import { type Claim, formOfExample } from "./claim.js";
import { type Hit, type Host, type Probe, probe, runOf, targetOf } from "./probe.js";
import type { RunEnding, Runner } from "./recording.js";
import { type Reading, recordingOf } from "./run.js";

/** A run against the latest of its reruns. */
const CONTRASTS = {
  "more cuts": (run, other) => run.cuts - other.cuts,
  "fewer cuts": (run, other) => other.cuts - run.cuts,
  "more cycles": (run, other) => run.cycles - other.cycles,
  "fewer cycles": (run, other) => other.cycles - run.cycles,
} satisfies Record<string, (run: RunEnding, other: RunEnding) => number>;

type Measure = MeasureName | keyof typeof CONTRASTS | "target";

/** What a claim reads of a run hints at what may break it. */
const HINTS: Readonly<Record<Reading, readonly Measure[]>> = {
  cuts: ["cuts", "more cuts", "fewer cuts"],
  length: ["cycles", "more cycles", "fewer cycles"],
  cycles: ["cuts", "repair"],
  tableaux: ["stall", "digits", "denominator", "fractions", "nonzeros", "distance", "gap"],
};
const HINTED_SHARE = 10;
/** A target gets this many times the work of all else. */
const TARGET_FACTOR = 3;
/** And so do problems that are only drawn, for a counterexample that no measure leads to. */
const CHANCE_FACTOR = 0.2;

export function terrainOf(
  claim: Claim,
  variant: AnyVariant,
  runner: Runner,
  { timed, show }: Host,
  note: (probed: Probe, target: number | null) => void,
): Terrain<Measure> & { hit: Hit | null } {
  const { maxCycles, rules, effort, beat } = runner;
  const readings = new Set<Reading>();
  let rerun: RunEnding | null = null;
  let hasRerun = false;
  // A conclusion that reads every tableau costs many times its run. It gets each new peak, and half of the work.
  let [looking, concluding] = [0, 0];
  const onRead = (reading: Reading): void => void readings.add(reading);
  const onRerun = (ending: RunEnding): void => {
    [rerun, hasRerun] = [ending, true];
  };

  return {
    hit: null,
    families: claim.families ?? DEFAULT_FAMILIES,
    isMixed: variant === "mixed",
    examples: claim.examples?.map(formOfExample),
    region: claim.when === undefined ? WIDEST : undefined,
    isDone() {
      return this.hit !== null;
    },
    shares() {
      const hinted = [...readings].flatMap((reading) => HINTS[reading]);
      const measures = Object.keys({ ...MEASURES, ...(hasRerun && CONTRASTS) }) as Measure[];
      const shares = new Map<Measure | null, number>(
        measures.map((measure) => [measure, hinted.includes(measure) ? HINTED_SHARE : 1]),
      );
      if (variant.startsWith("all-integer"))
        for (const measure of ["repair", "fractions", "denominator"] as const) shares.delete(measure);
      const total = (): number => [...shares.values()].reduce((a, b) => a + b);
      if (claim.target) shares.set("target", TARGET_FACTOR * total());
      return shares.set(null, CHANCE_FACTOR * total());
    },
    look(form: StandardForm, name: Measure | null, allowance: number, peak: number): Sight {
      rerun = null;
      show?.(form);
      const measure = name !== null && name in MEASURES ? (name as MeasureName) : undefined;
      const run = runOf(claim, form, variant, { maxCycles, rules, effort, beat, allowance, measure, onRead, onRerun });
      const started = effort.spent;
      let asked: number | null = null;
      const probed = probe(claim, run, timed, () => {
        const { figure } = recordingOf(run).ending;
        asked = effort.spent;
        return measure === undefined || figure > peak || 2 * concluding <= looking;
      });
      looking += effort.spent - started;
      concluding += effort.spent - (asked ?? effort.spent);
      const { bearing, isMet: isAdmitted } = probed;
      const ending = bearing === "unfinished" ? null : recordingOf(run).made;
      const isAimed = claim.target !== undefined && isAdmitted && ending !== null && bearing !== "not asked";
      const aim = isAimed ? targetOf(claim, run, timed) : null;
      const target = typeof aim === "number" ? aim : null;
      note(probed, target);
      this.hit = typeof bearing === "object" ? bearing : typeof aim === "object" ? aim : null;
      if (ending === null || name === null) return { isAdmitted, score: null };
      if (name === "target") return { isAdmitted, score: isAdmitted ? target : ending.cycles };
      if (measure !== undefined) return { isAdmitted, score: ending.figure };
      return { isAdmitted, score: rerun && CONTRASTS[name as keyof typeof CONTRASTS](ending, rerun) };
    },
  };
}
