import { expect, test } from "vitest";
import { FastCycle } from "../../engine/cycle.js";
import { DoubleTableau } from "../../engine/double-tableau.js";
import { fastEngine } from "../../engine/engine.js";
import type { Stop } from "../../problem/cycle.js";
import { form } from "../../problem/form.testkit.js";
import { algorithmOf, type DerivedBounds, VARIANTS, type Variant } from "../../problem/run.js";
import { type StandardForm, standardize } from "../../problem/standard-form.js";
import { watchRun } from "../examine/watch-run.js";
import { type Draw, drawFor } from "../generators/draw.js";
import { problemAt } from "../generators/problems.js";
import { noChecks } from "../invariants/statements.js";
import { copyOf, corrupted, nudged, wrongStop } from "./corrupt.testkit.js";
import { isRawCycle } from "./raw.js";
import { type Doubt, Screen } from "./screen.js";

interface Told {
  readonly first: DoubleTableau;
  readonly cycles: readonly FastCycle[];
  /** Null if the run is cut short. */
  readonly stop: Stop | null;
}

/** The screen's doubt, and the invariants that the same run breaks. */
function judged(problem: StandardForm, bounds: DerivedBounds, variant: Variant, { first, cycles, stop }: Told) {
  const screen = new Screen();
  let doubt = screen.begin(problem, bounds, variant, first);
  for (const cycle of cycles) doubt ??= isRawCycle(cycle) ? screen.cycle(cycle) : "malformed";
  if (stop !== null) doubt ??= screen.stop(stop);

  function* replay(): Generator<FastCycle, Stop> {
    yield* cycles;
    if (stop === null) yield new FastCycle(0, "start", 0, 1, first, first);
    return stop as Stop;
  }
  const run = () => ({ first: first.scaled(), cycles: replay() });
  const tested = { name: variant, algorithm: algorithmOf(variant), prescribed: variant, run };
  const { failure } = watchRun(tested, problem, bounds, { maxCycles: cycles.length, checks: noChecks() });
  return { doubt, broken: failure === null ? [] : [failure.kind, ...failure.also] };
}

function goneWrong(problem: StandardForm, bounds: DerivedBounds, variant: Variant, draw: Draw): Told {
  const run = fastEngine.run(problem, bounds, variant);
  const first = run.opening as DoubleTableau;
  if (draw.oneIn(20)) {
    const reshaped = copyOf(first, draw.pick([{ height: first.height - 1 }, { denominator: 2 }]));
    return { first: draw.oneIn(2) ? nudged(first, draw) : reshaped, cycles: [], stop: null };
  }
  const cycles: FastCycle[] = [];
  for (let step = run.next(); ; step = run.next()) {
    const last = (cycles.at(-1)?.after ?? first) as DoubleTableau;
    if (step.done || draw.oneIn(20)) return { first, cycles, stop: wrongStop(last, draw) };
    if (draw.oneIn(3)) return { first, cycles: [...cycles, corrupted(step.value, draw)], stop: null };
    cycles.push(step.value);
  }
}

test("the screen passes no corrupted run that the invariants refuse, and each of its checks stops some", () => {
  const doubts = new Set<Doubt>();
  for (let k = 0; k < 1500; k++) {
    const draw = drawFor(2, k);
    const problem = standardize(problemAt(2, k, ["dense", "covering", "parity", "degenerate"]).model).form;
    const derived = fastEngine.deriveBounds(problem) ?? expect.unreachable();
    for (const variant of VARIANTS) {
      const told = goneWrong(problem, derived, variant, draw);
      // A higher L than the engine was given makes a run go on when it should have stopped.
      const bounds = draw.oneIn(10) ? { ...derived, L: draw.integer(-20, 20) } : derived;
      const { doubt, broken } = judged(problem, bounds, variant, told);
      if (doubt === null && broken.length > 0) expect.fail(`problem ${k}, ${variant}: the screen missed ${broken}`);
      if (doubt !== null && (broken.includes(doubt) || broken.includes("malformed"))) doubts.add(doubt);
    }
  }
  expect([...doubts].sort()).toEqual([
    "columns-stay-lex-positive",
    "cut-removes-the-point",
    "cuts-are-integer",
    "cuts-are-valid",
    "equations-hold",
    "first-tableau",
    "malformed",
    "pivot-arithmetic",
    "pivot-is-minus-one",
    "pivot-is-negative",
    "prescribed-choices",
    "solution-column-lex-decreases",
    "start-is-dual-feasible",
    "start-is-integer",
    "start-pivot-is-one",
    "stop-is-justified",
    "tableau-stays-integer",
  ]);
});

test("an entry that is right only after rounding is not passed", () => {
  // The start cycle makes 2^53 + 1 of the row's second coefficient, and a double makes 2^53 of that.
  const problem = form([1, 0], [-(2n ** 52n), 2n ** 52n + 1n, 0]);
  const bounds = { M: 0n, L: 0n, relaxation: { kind: "unexamined" } } as const;
  const first = new DoubleTableau(5, 3, 1, 0, Number.POSITIVE_INFINITY);
  first.cells.set([0, -1, 0, 0, -1, 0, 0, 0, -1, 0, -(2 ** 52), 2 ** 52 + 1, 0, 1, 1], first.offset);
  const cycles = [new FastCycle(1, "start", 4, 1, first, first.pivot(4, 1, 5))];
  expect(judged(problem, bounds, "fractional/drop", { first, cycles, stop: null })).toEqual({
    doubt: "pivot-arithmetic",
    broken: ["pivot-arithmetic", "equations-hold"],
  });
});
