/** Other ways to state a model, since a solver's faults hide in how it is told. */

import type { Decided } from "../../problem/answer.js";
import { objectiveAt } from "../../problem/evaluate.js";
import { freshName } from "../../problem/formats/draft.js";
import type { Model, Term } from "../../problem/model.js";
import { add, isInteger, negate, ONE, rational, subtract, ZERO } from "../../problem/rational.js";
import type { Draw } from "../../properties/generators/draw.js";
import { TRANSFORMATIONS } from "../../properties/generators/twins.js";
import { boundsAsRows, flipSense, splitRows } from "../adapters/capabilities.js";

/** A model, with its answer if that is known without solving it. */
export interface Instance {
  readonly model: Model;
  readonly answer: Decided | null;
}

/** The answer of a model that has the same optimal points, and perhaps another objective. */
export function carried(answer: Decided | null, model: Model): Decided | null {
  return answer?.status === "optimal" ? { ...answer, objective: objectiveAt(model, answer.point) } : answer;
}

function samePoints(restate: (model: Model) => Model): (instance: Instance) => Instance {
  return (instance) => {
    const model = restate(instance.model);
    return { model, answer: carried(instance.answer, model) };
  };
}

export const REFORMULATIONS = {
  "bounds-as-rows": samePoints(boundsAsRows),
  "free-variables": samePoints(withFreeVariables),
  "split-rows": samePoints((model) => splitRows(model, () => true)),
  "flip-sense": samePoints(flipSense),
  "flip-rows": samePoints((model) => ({
    ...model,
    constraints: model.constraints.map(({ name, terms, lower, upper }) => ({
      name,
      terms: terms.map(({ variable, coefficient }) => ({ variable, coefficient: negate(coefficient) })),
      lower: upper && negate(upper),
      upper: lower && negate(lower),
    })),
  })),
  equations: ({ model }) => ({ model: withSlacks(model), answer: null }),
} satisfies Record<string, (instance: Instance) => Instance>;

/** Even x ≥ 0 becomes a row. */
function withFreeVariables(original: Model): Model {
  const model = boundsAsRows(original);
  const taken = new Set(model.constraints.map(({ name }) => name));
  const signs = model.variables.flatMap(({ name, lower }, variable) =>
    lower === null
      ? []
      : [{ name: freshName(`${name}_sign`, taken), terms: [{ variable, coefficient: ONE }], lower, upper: null }],
  );
  const variables = model.variables.map((variable) => ({ ...variable, lower: null }));
  return { ...model, variables, constraints: [...model.constraints, ...signs] };
}

/** Each inequality in whole numbers becomes an equation, with a slack variable of its own, which is integer if the row is. */
function withSlacks(model: Model): Model {
  const variables = [...model.variables];
  const isLinear = !variables.some(({ integer }) => integer);
  const taken = new Set(variables.map(({ name }) => name));
  const constraints = model.constraints.map((row) => {
    const side = row.lower === null ? row.upper : row.upper === null ? row.lower : null;
    if (side === null || !isInteger(side) || !row.terms.every(({ coefficient }) => isInteger(coefficient))) return row;
    const slack: Term = { variable: variables.length, coefficient: row.lower === null ? ONE : negate(ONE) };
    const integer = !isLinear && row.terms.every(({ variable }) => variables[variable].integer);
    variables.push({ name: freshName(`s${variables.length + 1}`, taken), lower: ZERO, upper: null, integer });
    return { name: row.name, terms: [...row.terms, slack], lower: side, upper: side };
  });
  return { ...model, variables, constraints };
}

/** Changes that make another problem. The families keep mostly to boxes, where a presolver has little to get wrong. */
const DEPARTURES = {
  "no-upper-bounds": (model) => ({ ...model, variables: model.variables.map((one) => ({ ...one, upper: null })) }),
  /** A row is met from its other side, leaving a thin slab or just none. */
  "opposite-row"(model, draw) {
    const sided = model.constraints.filter(({ lower, upper }) => lower || upper);
    if (sided.length === 0) return model;
    const { terms, lower, upper } = draw.pick(sided);
    const gap = rational(draw.integer(-1, 2));
    const limits = upper
      ? { lower: add(upper, gap), upper: null }
      : { lower: null, upper: lower && subtract(lower, gap) };
    const name = freshName(`r${model.constraints.length + 1}`, new Set(model.constraints.map((row) => row.name)));
    return { ...model, constraints: [...model.constraints, { name, terms, ...limits }] };
  },
} satisfies Record<string, (model: Model, draw: Draw) => Model>;

/** A generated model, as it is or with some of the departures. */
export function depart(generated: Model, draw: Draw): Varied {
  const isDeparting = draw.oneIn(3);
  const chosen = Object.entries(DEPARTURES).filter(() => isDeparting && !draw.oneIn(3));
  const model = chosen.reduce((current, [, change]) => change(current, draw), generated);
  return { model, answer: null, steps: chosen.map(([name]) => name) };
}

export interface Varied extends Instance {
  /** The names of what was done to it, in order. */
  readonly steps: readonly string[];
}

/** A metamorphic twin, another statement, or both. `solve` is called only if a twin needs the answer. */
export function vary(model: Model, solve: () => Decided | null, draw: Draw): Varied {
  const [twinName, transform] = draw.pick(Object.entries(TRANSFORMATIONS));
  const [name, restate] = draw.pick(Object.entries(REFORMULATIONS));
  const [wantsTwin, wantsBoth] = [draw.oneIn(2), draw.oneIn(2)];
  const answer = wantsTwin ? solve() : null;
  const twin = answer && transform(model, answer, draw);
  if (twin === null) return { ...restate({ model, answer }), steps: [name] };
  return wantsBoth ? { ...restate(twin), steps: [twinName, name] } : { ...twin, steps: [twinName] };
}
