/** The library. Everything here is described in docs/library.md, and is kept in every later release. */
export { default as Fraction } from "fraction.js";
export type { Answer } from "./problem/answer.js";
export { parseModel, writeModel } from "./problem/formats/index.js";
export { InputError } from "./problem/input-error.js";
export type { Model } from "./problem/model.js";
export { formatRational, type Rational } from "./problem/rational.js";
export type { Variant } from "./problem/run.js";
export { type StandardForm, standardize } from "./problem/standard-form.js";
export { problems } from "./properties/generators/problems.js";
export { checkInvariants, solve } from "./properties/library.js";
export { defineVariant } from "./properties/variants/define.js";
export { allInteger, largestLambda, smallestLambda } from "./reference/all-integer.js";
export { deriveBounds } from "./reference/bounds/derive.js";
export type { TextbookCycle } from "./reference/cycle.js";
export { dropCutRows, fractional, keepCutRows } from "./reference/fractional.js";
export { column, fractionalPart, type Row, type Tableau } from "./reference/tableau.js";
