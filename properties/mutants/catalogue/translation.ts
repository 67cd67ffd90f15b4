/** Mistakes on the way to the standard form and back. Every cycle of these runs is right. */
import { conclude } from "../../../problem/conclusion.js";
import { absolute } from "../../../problem/integer.js";
import type { Constraint, Model, Variable } from "../../../problem/model.js";
import { add, equal, floor, type Rational, rational, ZERO } from "../../../problem/rational.js";
import { type Standardized, standardize } from "../../../problem/standard-form.js";
import { type Catalogue, inTranslation, type Mistake } from "../mutant.js";

function misreading(description: string, misread: (model: Model) => Partial<Model>): Mistake {
  return inTranslation(description, { standardize: (model) => standardize({ ...model, ...misread(model) }) });
}

function inVariables(description: string, misread: (variable: Variable) => Partial<Variable>): Mistake {
  return misreading(description, ({ variables }) => ({
    variables: variables.map((variable) => ({ ...variable, ...misread(variable) })),
  }));
}

function inConstraints(description: string, misread: (constraint: Constraint) => Partial<Constraint>): Mistake {
  return misreading(description, ({ constraints }) => ({
    constraints: constraints.map((constraint) => ({ ...constraint, ...misread(constraint) })),
  }));
}

function onTheWayBack(
  description: string,
  misremember: (standardized: Standardized) => Partial<Standardized>,
): Mistake {
  return inTranslation(description, {
    conclude: (standardized, ...end) => conclude({ ...standardized, ...misremember(standardized) }, ...end),
  });
}

function nearest(a: Rational | null): Rational | null {
  return a && rational(floor(add(a, rational(1n, 2n))));
}

function throughDouble(value: bigint): bigint {
  return BigInt(Number(value));
}

export const TRANSLATION: Catalogue = {
  "no-bound-means-zero": inVariables("a variable without a lower bound gets 0 for one", ({ lower }) => ({
    lower: lower ?? ZERO,
  })),
  "upper-bounds-ignored": inVariables("upper bounds never become rows", () => ({ upper: null })),
  "bounds-to-nearest": inVariables("bounds are rounded to the nearest integer, not inward", ({ lower, upper }) => ({
    lower: nearest(lower),
    upper: nearest(upper),
  })),
  "equation-as-one-row": inConstraints("an equation becomes its ≤ half alone", ({ lower, upper }) =>
    lower !== null && upper !== null && equal(lower, upper) ? { lower: null } : {},
  ),
  "minimum-as-maximum": misreading("a minimisation is not negated", () => ({ sense: "max" })),
  "input-through-doubles": inTranslation("coefficients pass through doubles on their way in", {
    standardize(model) {
      const standardized = standardize(model);
      const { c, A, b } = standardized.form;
      const form = { c: c.map(throughDouble), A: A.map((row) => row.map(throughDouble)), b: b.map(throughDouble) };
      return { ...standardized, form };
    },
  }),

  "shift-not-undone": onTheWayBack("the point is not shifted back by the lower bounds", ({ substitutions }) => ({
    substitutions: substitutions.map((substitution) => ({ ...substitution, offset: 0n })),
  })),
  "sign-not-restored": onTheWayBack("a minimum is reported negated", ({ objectiveScale }) => ({
    objectiveScale: absolute(objectiveScale),
  })),
  "constant-forgotten": onTheWayBack("the objective's constant is not added back", () => ({ objectiveOffset: ZERO })),
  "never-unbounded": inTranslation("the best point within Σx ≤ M is called optimal, even with an improving ray", {
    conclude: (standardized, _relaxation, stop, last) => conclude(standardized, { kind: "unexamined" }, stop, last),
  }),
};
