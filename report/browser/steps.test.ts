import { expect, test } from "vitest";
import { drive } from "../../problem/drive.js";
import { form } from "../../problem/form.testkit.js";
import { ALL_VARIANTS } from "../../problem/run.js";
import { modelOf } from "../../problem/standard-form.js";
import { ENGINES } from "../../properties/engines.js";
import { problemAt } from "../../properties/generators/problems.js";
import { Audit } from "../run/audit.js";
import { Recorder } from "../run/recorder.js";
import { SegmentStore } from "../run/segments.js";
import { stepper } from "../run/stepper.js";
import { Frames } from "../tableaux/frames.js";
import { Steps } from "./steps.js";

/** A run as a page stores it, beside its tableaux as `--show` prints them. */
function record(model, variant, { engine = ENGINES.fast, maxCycles = 40, store = new SegmentStore() } = {}) {
  const audit = new Audit();
  const shown = [];
  let [recorder, frames] = [null, null];
  const observer = {
    begin(setup) {
      [recorder, frames] = [new Recorder(setup, audit, store), new Frames(setup)];
    },
    cycle(cycle) {
      recorder.cycle(cycle);
      shown.push(frames.advance(cycle));
    },
    stop: (stop) => recorder.stop(stop),
  };
  const { answer } = drive(model, engine, variant, { maxCycles, observers: [observer] });
  const data = JSON.parse(JSON.stringify(recorder.finish(answer)));
  return { data, audit, steps: new Steps(data), shown: [...shown, frames.last()] };
}

test.each(ALL_VARIANTS)("%s: every tableau and every check comes back as the run made it", async (variant) => {
  for (let k = 0; k < 33; k++) {
    const engine = k % 2 === 0 && variant !== "mixed" ? ENGINES.fast : ENGINES.reference;
    const { model } = problemAt(1, k, variant === "mixed" ? ["mixed"] : undefined);
    const { audit, steps, shown } = record(model, variant, { engine, maxCycles: variant === "mixed" ? 12 : 40 });
    const checks = Object.fromEntries(Object.keys(audit.checks).map((id) => [id, 0]));
    const replayed = [];
    for (let position = 0; position <= steps.last; position++) {
      const { frames, results } = await steps.view(position);
      if (position > 0) replayed.push(frames[0]);
      for (const { id, tone } of results) if (tone === "passed") checks[id]++;
    }
    expect(replayed).toEqual(shown);
    expect(checks).toEqual(audit.checks);
  }
});

test("a run that outgrows its budget keeps both ends, steps over the gap, and says so", async () => {
  const triangle = modelOf(form([1, 0], [1, -12_000, 0], [1, 12_000, 12_000]));
  const budget = 70_000;
  const { data, steps, shown } = record(triangle, "fractional/drop", {
    maxCycles: 20_000,
    store: new SegmentStore(budget),
  });
  expect(JSON.stringify(data.segments).length).toBeLessThanOrEqual(budget + 1);
  const k = data.segments.findIndex(({ to }, k) => to < data.segments[k + 1]?.from);
  const [before, after] = [data.segments[k].to, data.segments[k + 1].from + 1];

  expect([steps.nearest(before + 1, 1), steps.nearest(after - 1, -1)]).toEqual([after, before]);
  for (const position of [1, before, after, data.segments.at(-1).from + 1, steps.last])
    expect((await steps.view(position)).frames[0]).toEqual(shown[position - 1]);
  const range = [before + 1, after - 1].map((cycle) => cycle.toLocaleString("en-US")).join(" to ");
  expect(stepper(data).source).toContain(`cycles ${range} are left out`);
  expect(data.curve.points.length).toBeLessThanOrEqual(1025);
});
