/** Models with continuous variables: shapes of their own, and those of the pure families with some variables set free. */
import { dot } from "../../problem/integer.js";
import { isMixed, type Model } from "../../problem/model.js";
import { multiply, type Rational, rational } from "../../problem/rational.js";
import { build, type IntegerRow } from "./build.js";
import { type Draw, times } from "./draw.js";
import { mapRow } from "./edit.js";

type Shape = (draw: Draw) => Model;

/** Half are of this file's shapes. In a third of the others the objective is an integer, with which a run must end. */
export function mixedModel(draw: Draw, pureShapes: readonly Shape[]): Model {
  const shape = draw.oneIn(2) ? draw.pick(OWN_SHAPES) : partlyContinuous(draw.pick(pureShapes));
  return firstThat((model) => isMixed(model) && model.variables.some(({ integer }) => integer), shape, draw);
}

export function linearModel(draw: Draw, pureShapes: readonly Shape[]): Model {
  const shape = draw.pick(draw.oneIn(3) ? OWN_SHAPES : pureShapes);
  return firstThat(isMixed, (draw) => withIntegers(shape(draw), () => false), draw);
}

function firstThat(holds: (model: Model) => boolean, shape: Shape, draw: Draw): Model {
  for (;;) {
    const model = shape(draw);
    if (holds(model)) return model;
  }
}

function withIntegers(model: Model, isInteger: (j: number) => boolean): Model {
  return { ...model, variables: model.variables.map((variable, j) => ({ ...variable, integer: isInteger(j) })) };
}

function partlyContinuous(shape: Shape): Shape {
  return (draw) => {
    const model = withIntegers(shape(draw), () => !draw.oneIn(3));
    if (!draw.oneIn(3)) return model;
    const terms = model.objective.terms.filter(({ variable }) => model.variables[variable].integer);
    return { ...model, objective: { ...model.objective, terms } };
  };
}

/** The first `count` variables are binary, and the others continuous. */
function withSwitches(model: Model, count: number): Model {
  const variables = model.variables.map((variable, j) =>
    j < count ? { ...variable, upper: rational(1n) } : { ...variable, integer: false },
  );
  return { ...model, variables };
}

function bigM(draw: Draw): bigint {
  return draw.pick([100n, 1000n, 10n ** 4n, 10n ** 5n, 10n ** 6n]);
}

/** Plants that cost something to open, and something for each unit. Their capacities may fall short of the demands. */
function fixedCharge(draw: Draw): Model {
  const k = draw.count(2, 3);
  const links = times(k, (i): IntegerRow => {
    const capacity = draw.oneIn(2) ? bigM(draw) : draw.integer(2, 12);
    return [times(2 * k, (j) => (j === i ? -capacity : j === k + i ? 1n : 0n)), "<=", 0n];
  });
  const demands = times(
    draw.count(1, 2),
    (): IntegerRow => [
      [...times(k, () => 0n), ...draw.integers(k, 0, 5)],
      draw.pick([">=", ">=", "="]),
      draw.integer(1, 30),
    ],
  );
  const costs = [...draw.integers(k, 1, 40), ...draw.integers(k, 0, 9)];
  return withSwitches(build("min", costs, [...links, ...demands], null), k);
}

/** Of each pair of rows only one has to hold, and a binary variable with a big M says which. */
function eitherOr(draw: Draw): Model {
  const [k, n] = [draw.count(1, 2), draw.count(1, 3)];
  const rows = times(k, (i): IntegerRow[] => {
    const M = bigM(draw);
    const row = (ofSwitch: bigint): bigint[] => [
      ...times(k, (j) => (j === i ? ofSwitch : 0n)),
      ...draw.integers(n, -6, 6),
    ];
    return [
      [row(-M), "<=", draw.integer(-12, 12)],
      [row(M), "<=", M + draw.integer(-12, 12)],
    ];
  });
  return withSwitches(build("max", draw.integers(k + n, -9, 9), rows.flat(), 10n), k);
}

/** Rows and costs with up to two decimal places, near a hidden point. */
function blend(draw: Draw): Model {
  const n = draw.count(2, 4);
  const point = draw.integers(n, 0, 6);
  const rows = times(draw.count(1, 3), (): IntegerRow => {
    const row = draw.integers(n, -50, 150);
    return [row, draw.pick(["<=", "<=", ">=", "="]), dot(row, point) + draw.integer(-60, 60)];
  });
  const whole = build(draw.pick(["min", "max"]), draw.integers(n, -20, 99), rows, 8n);
  const over =
    (divisor: bigint) =>
    (value: Rational): Rational =>
      multiply(value, rational(1n, divisor));
  const terms = whole.objective.terms.map((term) => ({ ...term, coefficient: over(10n)(term.coefficient) }));
  const constraints = whole.constraints.map((row) => mapRow(row, over(draw.pick([10n, 100n]))));
  return withIntegers({ ...whole, objective: { ...whole.objective, terms }, constraints }, () => draw.oneIn(2));
}

/** An equation that the integers miss by a remainder, which a continuous variable may or may not have room to make up. */
function gap(draw: Draw): Model {
  const n = draw.count(1, 3);
  const step = draw.integer(3, 7);
  const row = [...draw.integers(n, -2, 3).map((a) => a * step), draw.pick([-2n, -1n, 1n, 2n])];
  const model = build("max", draw.integers(n + 1, -5, 5), [[row, "=", draw.integer(0, 25)]], 6n);
  const room = { ...model.variables[n], upper: rational(draw.integer(1, 20), 10n), integer: false };
  return { ...model, variables: model.variables.with(n, room) };
}

const OWN_SHAPES: readonly Shape[] = [fixedCharge, eitherOr, blend, gap];
