/** What a solver can take, and how a model is restated for it. */

import { denominator, scaleConstraint, scaleObjective, withWholeBounds } from "../../oracle/answers/doubles.js";
import { boundsToRows, isFixed } from "../../problem/formats/restate/steps.js";
import { type Constraint, isMixed, type Model, type Variable } from "../../problem/model.js";
import {
  ceil,
  divide,
  floor,
  isInteger,
  negate,
  ONE,
  type Rational,
  rational,
  sign,
  ZERO,
} from "../../problem/rational.js";

/** The same variables and feasible points, and the same order among them; null if it cannot be done. */
type Restatement = (model: Model) => Model | null;

/** How to do without each feature. They are applied in this order, so that none brings an earlier one back. */
export const WITHOUT = {
  "continuous-variables": (model) => (isMixed(model) ? null : model),
  "negative-variables": (model) => (model.variables.every(isNonnegative) ? model : null),
  "unbounded-variables": boxed,
  bounds: boundsAsRows,
  "free-variables": (model) => (model.variables.every(({ lower }) => lower !== null) ? model : null),
  equations: (model) => splitRows(model, isFixed),
  ranges: (model) => splitRows(model, (row) => !isFixed(row)),
  minimize: (model) => (model.sense === "min" ? flipSense(model) : model),
  maximize: (model) => (model.sense === "max" ? flipSense(model) : model),
  fractions: inIntegers,
} satisfies Record<string, Restatement>;

export type Feature = keyof typeof WITHOUT;
export const FEATURES = Object.keys(WITHOUT) as readonly Feature[];

export interface Capabilities {
  /** Whether it takes numbers that a double cannot hold. */
  readonly exact: boolean;
  readonly lacks: readonly Feature[];
}

/** The model without what this solver lacks, or null. Only the objective's value at a point may change. */
export function fit(model: Model, { lacks }: Capabilities): Model | null {
  let fitted = lacks.includes("minimize") && lacks.includes("maximize") ? null : model;
  for (const feature of FEATURES) if (fitted !== null && lacks.includes(feature)) fitted = WITHOUT[feature](fitted);
  return fitted;
}

function isNonnegative({ lower }: Variable): boolean {
  return lower !== null && sign(lower) >= 0;
}

/** A continuous variable loses no value in this way, and a row has to hold it to its true bounds. */
function withOuterBounds(variable: Variable): Variable {
  const { lower, upper, integer } = variable;
  if (integer) return variable;
  return { ...variable, lower: lower && rational(floor(lower)), upper: upper && rational(ceil(upper)) };
}

function inIntegers(model: Model): Model {
  const { constraints } = boundsToRows(model, (one, side) => !one.integer && !isInteger(one[side] as Rational));
  return {
    ...scaleObjective(model, denominator(model.objective.terms, [model.objective.constant])),
    variables: model.variables.map((one) => withWholeBounds(withOuterBounds(one))),
    constraints: constraints.map((row) => scaleConstraint(row, denominator(row.terms, [row.lower, row.upper]))),
  };
}

/** A missing bound is taken from a row that has that variable alone. */
function boxed(model: Model): Model | null {
  const variables = [...model.variables];
  for (const row of model.constraints) {
    if (row.terms.length !== 1) continue;
    const [{ variable: j, coefficient }] = row.terms;
    const sides = [row.lower, row.upper].map((side) => side && divide(side, coefficient));
    const [lower, upper] = sign(coefficient) > 0 ? sides : sides.reverse();
    const implied = withWholeBounds(withOuterBounds({ ...variables[j], lower, upper }));
    variables[j] = {
      ...implied,
      lower: variables[j].lower ?? implied.lower,
      upper: variables[j].upper ?? implied.upper,
    };
  }
  return variables.every(({ lower, upper }) => lower && upper) ? { ...model, variables } : null;
}

/** Each variable keeps x ≥ 0 if it has it, and is free if not. */
export function boundsAsRows(model: Model): Model {
  const rows = model.variables.flatMap((variable, j): Constraint[] => {
    const { name, lower, upper } = variable;
    const terms = [{ variable: j, coefficient: ONE }];
    return [
      ...(lower && sign(lower) !== 0 ? [{ name: `${name}_lower`, terms, lower, upper: null }] : []),
      ...(upper ? [{ name: `${name}_upper`, terms, lower: null, upper }] : []),
    ];
  });
  const variables = model.variables.map((one) => ({
    ...one,
    lower: one.lower && sign(one.lower) >= 0 ? ZERO : null,
    upper: null,
  }));
  return withRows({ ...model, variables }, rows);
}

/** Each chosen row that has two limits becomes two rows. */
export function splitRows(model: Model, chosen: (row: Constraint) => boolean): Model {
  const splits = (row: Constraint): boolean => row.lower !== null && row.upper !== null && chosen(row);
  const constraints = model.constraints.map((row) => (splits(row) ? { ...row, lower: null } : row));
  const lowers = model.constraints.filter(splits).map((row) => ({ ...row, name: `${row.name}_lower`, upper: null }));
  return withRows({ ...model, constraints }, lowers);
}

export function flipSense(model: Model): Model {
  return { ...scaleObjective(model, negate(ONE)), sense: model.sense === "max" ? "min" : "max" };
}

function withRows(model: Model, rows: readonly Constraint[]): Model {
  const taken = new Set(model.constraints.map((row) => row.name));
  const added = rows.map((row) => {
    let { name } = row;
    while (taken.has(name)) name += "_";
    taken.add(name);
    return { ...row, name };
  });
  return { ...model, constraints: [...model.constraints, ...added] };
}
