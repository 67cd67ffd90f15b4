import { expect, test } from "vitest";
import { fastEngine } from "../../engine/engine.js";
import { follow } from "../../problem/follow.js";
import { form } from "../../problem/form.testkit.js";
import { referenceEngine } from "../../reference/engine.js";
import { drawFor } from "../generators/draw.js";
import { climb } from "./climb.js";
import { Effort, workOfClimb } from "./effort.js";
import { MEASURES } from "./measures.js";
import { neighbourOf } from "./moves.js";
import { WIDEST } from "./region.js";

const entriesOf = ({ c, A, b }) => [c, ...A, b].flat().map(Number);

/** Climbs on the sum of the entries, and gives every problem that was admitted. */
function admitted(isAdmitted, region) {
  const effort = new Effort(6e7);
  const forms = [];
  const look = (form) => {
    if (!isAdmitted(form)) return { isAdmitted: false, score: null };
    forms.push(form);
    return { isAdmitted: true, score: entriesOf(form).reduce((a, b) => a + b) };
  };
  climb({ region, families: ["dense"], shares: () => new Map([["sum", 1]]), isDone: () => false, look }, 1, 0, effort);
  return forms;
}

test("a climb learns a premise, and reaches its edge", () => {
  const forms = admitted(
    (form) => form.c.length <= 3 && form.b.length <= 2 && entriesOf(form).every((a) => Math.abs(a) <= 37),
  );
  expect(forms.map((form) => `${entriesOf(form)}`)).toContain(`${Array(11).fill(37)}`);
});

test("a climb stays in a region that it is given", () => {
  const forms = admitted(() => true, { variables: [3, 3], rows: [2, 2], c: [-5, 5], A: [-5, 5], b: [-5, 5] });
  expect(new Set(forms.map(({ c, A, b }) => `${c.length} ${A.map((row) => row.length)} ${b.length}`))).toEqual(
    new Set(["3 3,3 2"]),
  );
  expect(new Set(forms.flatMap(entriesOf)).size).toBe(11);
});

test("a mixed problem is repeated with the kinds of its variables", () => {
  const grid = [
    [1, 2, 3],
    [7, 4, 5],
  ];
  const draw = drawFor(1, 0, 0);
  expect(Array.from({ length: 100 }, () => neighbourOf(grid, grid, WIDEST, draw))).toContainEqual([
    [2, 2, 2, 3, 3],
    [7, 4, 0, 0, 5],
    [7, 0, 4, 5, 0],
  ]);
});

test("climbs of each length get the same share of the work", () => {
  expect(Array.from({ length: 15 }, (_, k) => workOfClimb(k) / workOfClimb(0))).toEqual([
    1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8,
  ]);
});

test.each([fastEngine, referenceEngine])("the measures of a known run: %#", (engine) => {
  // The relaxation has 133/2 at (9/2, 7/2), and the optimum is 58 at (4, 3).
  const problem = form([7, 10], [-1, 3, 6], [7, 1, 35]);
  const figures = Object.entries(MEASURES).map(([name, gaugeOf]) => {
    const run = engine.run(problem, { M: 9n, L: 0n }, "fractional/drop");
    const gauge = gaugeOf(run, 2);
    return [name, Math.floor(gauge.read(follow(run.cycles, {}, (cycle) => gauge.see?.(cycle))))];
  });
  expect(Object.fromEntries(figures)).toEqual({
    cuts: 3,
    cycles: 7,
    stall: 0,
    digits: 4,
    denominator: 22,
    repair: 1,
    fractions: 2,
    nonzeros: 2,
    distance: 1,
    gap: 8,
  });
});

test.each([fastEngine, referenceEngine])(
  "with no objective, every cycle after the start is part of one stall: %#",
  (engine) => {
    const run = engine.run(form([0, 0], [2, 4, 7], [-2, -4, -7]), { M: 9n, L: 0n }, "fractional/drop");
    const gauge = MEASURES.stall();
    const ending = follow(run.cycles, {}, gauge.see);
    expect([gauge.read(ending), ending.cycles > 2]).toEqual([ending.cycles - 1, true]);
  },
);
