/** Watches a run of the fast engine: by the screen if that passes it, and otherwise once more by the invariants. */
import { FastRun } from "../../engine/run.js";
import type { Stop } from "../../problem/cycle.js";
import type { DerivedBounds, Variant } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import type { Checks } from "../invariants/statements.js";
import { isRaw, isRawCycle, type RawTableau } from "../screen/raw.js";
import { Screen } from "../screen/screen.js";
import type { TestedVariant } from "./implementation.js";
import { type Watched, type WatchOptions, watchRun } from "./watch-run.js";

const screen = new Screen();

/** Gives what `watchRun` gives, and counts the same checks. */
export function watchFast(
  variant: TestedVariant,
  form: StandardForm,
  bounds: DerivedBounds,
  options: WatchOptions,
): Watched {
  return (
    screenRun(variant, form, bounds, options) ?? watchRun(variant, form, bounds, { ...options, byDerivation: true })
  );
}

/** Null, with nothing counted, unless the screen passes the whole run. */
export function screenRun(
  variant: TestedVariant,
  form: StandardForm,
  bounds: DerivedBounds,
  options: WatchOptions,
): Watched | null {
  try {
    const run = variant.run(form, bounds);
    if (!(run instanceof FastRun) || variant.prescribed === null || variant.prescribed === "mixed") return null;
    const watched = follow(run, form, bounds, variant.prescribed, options);
    if (watched !== null)
      countChecks(options.checks, variant, run.opening.height > 1 + form.c.length + form.b.length, watched);
    run.discard("all");
    return watched;
  } catch {
    // The second run throws again, and there it is reported with its place.
    return null;
  }
}

function follow(
  run: FastRun,
  form: StandardForm,
  bounds: DerivedBounds,
  variant: Variant,
  { maxCycles, expired }: WatchOptions,
): Watched | null {
  const { opening } = run;
  if (!isRaw(opening) || screen.begin(form, bounds, variant, opening) !== null) return null;
  let last: RawTableau = opening;
  for (let cycles = 0, cuts = 0; ; cycles++) {
    const step = run.next();
    if (step.done) {
      return screen.stop(step.value) === null ? { cycles, cuts, end: endAt(step.value, last), failure: null } : null;
    }
    if (cycles >= maxCycles || expired?.()) return { cycles, cuts, end: null, failure: null };
    const cycle = step.value;
    if (!isRawCycle(cycle) || screen.cycle(cycle) !== null) return null;
    if (cycle.kind === "cut") cuts++;
    last = cycle.after;
    run.discard("past");
  }
}

/** Of the last tableau, a conclusion reads only the point of an optimum, which the screen has found to be integer. */
function endAt(stop: Stop, { cells, offset, width, denominator }: RawTableau): Watched["end"] {
  const rows: bigint[][] = [];
  if (stop.reason === "optimal")
    for (let i = 0; i < width; i++) rows.push([BigInt(cells[offset + i * width] / denominator)]);
  return { stop, last: { rows, denominator: 1n } };
}

function countChecks(
  checks: Checks,
  { algorithm }: TestedVariant,
  hasStart: boolean,
  { cycles, cuts, end }: Watched,
): void {
  const starts = hasStart && cycles > 0 ? 1 : 0;
  const later = cycles - starts;
  const stops = end === null ? 0 : 1;
  checks["first-tableau"]++;
  checks["start-pivot-is-one"] += starts;
  checks["start-is-integer"] += starts;
  checks["start-is-dual-feasible"] += hasStart ? starts : 1;
  if (algorithm === "fractional") checks["pivot-is-negative"] += later;
  if (algorithm === "all-integer") {
    checks["pivot-is-minus-one"] += later;
    checks["tableau-stays-integer"] += later;
  }
  checks["cut-removes-the-point"] += cuts;
  checks["cuts-are-valid"] += cuts;
  checks["cuts-are-integer"] += cuts;
  checks["pivot-arithmetic"] += cycles;
  checks["equations-hold"] += cycles;
  checks["columns-stay-lex-positive"] += later;
  checks["objective-never-rises"] += later;
  checks["solution-column-lex-decreases"] += later;
  checks["prescribed-choices"] += cycles + stops;
  checks["stop-is-justified"] += stops;
}
