/** The work on a claim, in units that a seed fixes. Unit 0 is the opening, and each later one is a climb. */
import { addFinding, addMaximum, type Counts, emptyTally, type Tally } from "../../campaign/tally.js";
import { modelOf } from "../../problem/standard-form.js";
import { climb } from "../search/climb.js";
import { Effort, workOfClimb } from "../search/effort.js";
import { type Region, WIDEST } from "../search/region.js";
import { type ClaimTest, farRunner, type ModelHit, partFor, variantsOf } from "./claim-test.js";
import { Evidence, LEAST_CASES } from "./evidence.js";
import { tryRandomProblems } from "./opening.js";
import { type Settlement, settle } from "./refute.js";
import type { ClaimResult, Heading, Reach } from "./result.js";
import { terrainOf } from "./terrain.js";

/** A few seconds for a user's claim. The textbook has many, and all of them take under a minute. */
export const DEFAULT_CLIMBS = { own: 16, textbook: 2 } as const;

const SHRINKING_WORK = 3e9;
/** What is found at the last moment still gets this much. */
const LEAST_SHRINKING_WORK = 3e8;
/** The first units are tallied apart, so that those which other workers did after a refutation can be left out. */
const SLOTS = 64;

const NO_START: Region = { ...WIDEST, c: [WIDEST.c[0], -1] };

const SUMS = ["runs", "premiseMet", "setAside"] as const;
const MAXIMA = ["variables", "rows", "cycles", "cuts", "target"] as const;

type OpeningNote = Pick<ClaimResult, "problems" | "checked" | "undecidedRuns" | "obstacle" | "tendency">;

/** `key` is the claim's place in the tally. */
export function doUnit(test: ClaimTest, key: number, unit: number, expired: () => boolean): Tally {
  const started = Date.now();
  const tally = emptyTally();
  const slot = Math.min(unit, SLOTS);
  let evidence: Evidence;
  let hits: readonly ModelHit[];
  if (unit === 0) {
    const opening = tryRandomProblems(test, new Effort(undefined, expired));
    const { problems, obstacle } = opening;
    ({ evidence, hits } = opening);
    tally.notes[key] = {
      problems,
      checked: evidence.cases,
      undecidedRuns: evidence.reach.setAside,
      obstacle,
    } satisfies OpeningNote;
  } else {
    ({ evidence, hits } = climbOn(test, unit - 1, expired));
    if (evidence.tooManyUntold === undefined) addMaximum(tally, `${key} ${slot} cases`, evidence.cases);
  }

  if (hits.length > 0) {
    const effort: Effort = new Effort(SHRINKING_WORK, () => effort.spent > LEAST_SHRINKING_WORK && expired());
    const detail = settle(partFor(test, hits[0].run.variant), hits, effort, unit > 0);
    addFinding(tally, `${key}`, { count: 1, first: unit, detail });
  }
  const { reach } = evidence;
  const sums = Object.fromEntries(SUMS.map((name) => [name, reach[name]]));
  tally.counts[key] = { milliseconds: Date.now() - started, slots: { [slot]: { ...sums, climbs: Number(unit > 0) } } };
  for (const name of MAXIMA) if (reach[name] !== undefined) addMaximum(tally, `${key} ${slot} ${name}`, reach[name]);
  return tally;
}

export function climbOn(test: ClaimTest, k: number, expired: () => boolean): { evidence: Evidence; hits: ModelHit[] } {
  const variants = variantsOf(test);
  // The seed says which variant begins, since there may be fewer climbs than variants.
  const variant = variants[(k + Math.abs(test.seed)) % variants.length];
  const effort = new Effort(workOfClimb(Math.floor(k / variants.length)), expired);
  const evidence = new Evidence([variant], LEAST_CASES);
  const { claim } = partFor(test, variant);
  const terrain = terrainOf(claim, variant, farRunner(test, effort), test.host, ({ bearing, run }, target) =>
    evidence.note(bearing, run, target),
  );
  // A bounding row keeps a00 from falling for ever. So if L is taken away, every other climb keeps to runs that have none.
  if (claim.withoutLowerBound && Math.floor(k / variants.length) % 2 === 1)
    Object.assign(terrain, { region: NO_START });
  climb(terrain, test.seed, k, effort);
  const { hit } = terrain;
  return { evidence, hits: hit === null ? [] : [{ ...hit, model: modelOf(hit.run.form) }] };
}

export function isSettled({ findings }: Tally, key: number): boolean {
  return key in findings;
}

export function millisecondsOn({ counts }: Tally, key: number): number {
  return ((counts[key] as Counts | undefined)?.milliseconds as number | undefined) ?? 0;
}

/** Null if nothing has been done on the claim. */
export function resultIn(tally: Tally, key: number, heading: Heading): ClaimResult | null {
  const { counts, findings, notes, maxima = {} } = tally;
  if (!(key in counts || key in findings)) return null;
  const { first = SLOTS, detail = {} } = findings[key] ?? {};
  const slots = Object.entries(
    ((counts[key] as Counts | undefined)?.slots ?? {}) as Record<string, Record<string, number>>,
  ).filter(([slot]) => Number(slot) <= first);
  const sum = (name: string): number => slots.reduce((total, [, sums]) => total + sums[name], 0);
  const most = (name: string): number[] =>
    slots
      .flatMap(([slot]) => maxima[`${key} ${slot} ${name}`] ?? [])
      .sort((a, b) => b - a)
      .slice(0, 1);
  const reach: Reach & { climbs: number } = {
    ...{ climbs: 0, runs: 0, premiseMet: 0, setAside: 0, variables: 0, rows: 0, cycles: 0, cuts: 0 },
    ...Object.fromEntries(["climbs", ...SUMS].map((name) => [name, sum(name)])),
    ...Object.fromEntries(MAXIMA.flatMap((name) => most(name).map((value) => [name, value]))),
  };

  const {
    obstacle: objection,
    tendency,
    ...opening
  } = (notes[key] ?? { problems: 0, checked: 0, undecidedRuns: 0 }) as OpeningNote;
  // Two climbs may meet the same problems, so only the one that met the most makes up for the random ones.
  const checked = Math.max(opening.checked, ...most("cases"));
  const problems = opening.problems + checked - opening.checked;
  const { counterexample, obstacle = objection ?? tooFew(checked) } = detail as Settlement;
  const verdict = counterexample ? "refuted" : obstacle ? "undecided" : "holds";
  return {
    ...heading,
    verdict,
    ...opening,
    problems,
    checked,
    reach,
    ...(counterexample ? { counterexample } : obstacle && { obstacle }),
    ...(tendency && { tendency }),
  };
}

function tooFew(checked: number): ClaimResult["obstacle"] {
  const message = `the premise was met, and the case decided, in ${checked} different problems; "holds" needs ${LEAST_CASES}. Raise --time, give an example, or widen the premise`;
  return checked < LEAST_CASES ? { kind: "too-few-cases", message } : undefined;
}
