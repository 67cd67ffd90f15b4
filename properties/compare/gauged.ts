/** Measures the runs that the invariants watch, with the gauges that `worst` climbs on. */
import type { Cycle } from "../../problem/cycle.js";
import { type Ending, follow } from "../../problem/follow.js";
import type { Run } from "../../problem/run.js";
import { type Gauged, type Watched, type WatchOptions, watchRun } from "../examine/watch-run.js";
import { type Gauge, MEASURES } from "../search/measures.js";

export function gaugedWatch(watch: typeof watchRun = watchRun): typeof watchRun {
  return (variant, form, bounds, options) => {
    let gauges: readonly Gauge[] = [];
    const observe = (run: Run): ((cycle: Cycle) => void) => {
      gauges = [MEASURES.stall(), MEASURES.digits(run)];
      return (cycle) => {
        for (const gauge of gauges) gauge.see?.(cycle);
      };
    };
    const watched = watch(variant, form, bounds, { ...options, observe });
    const { cycles, cuts, failure } = watched;
    const limit = limitOf(watched, options);
    if (gauges.length === 0 && failure === null) {
      // The screen shows no cycles. It takes only the textbook's rules, which make the same run a second time.
      const run = variant.run(form, bounds);
      const see = observe(run);
      follow(run.cycles, { maxCycles: cycles }, (cycle) => {
        see(cycle);
        run.discard?.("past");
      });
      run.discard?.("all");
    }
    const ending: Ending = { cycles, cuts, last: null, stop: null, limit: null };
    const [stall = 0, digits = 0] = gauges.map((gauge) => Math.floor(gauge.read(ending)));
    return { ...watched, gauged: { stall, digits, limit } };
  };
}

function limitOf({ end, failure, cycles, isTooLong }: Watched, { maxCycles, expired }: WatchOptions): Gauged["limit"] {
  if (end !== null || failure !== null) return null;
  return cycles >= maxCycles ? "cycles" : isTooLong ? "digits" : expired?.() ? "time" : "unproved";
}
