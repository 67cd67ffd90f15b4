/** The statement of a model that a solver is given. */
import { isDeepStrictEqual } from "node:util";
import { forDoubles, isInRange, needsRounding, scaleObjective, withWholeBounds } from "../../oracle/answers/doubles.js";
import { decimalScale, inDecimals, splitRanges } from "../../problem/formats/restate/steps.js";
import { isMixed, type Model } from "../../problem/model.js";
import { ZERO } from "../../problem/rational.js";
import { FEATURES, type Feature, fit } from "../adapters/capabilities.js";
import { isProgram, type Solver } from "../adapters/solver.js";

export type Taker = Pick<Solver, "capabilities" | "builtIn">;

/** What a solver in doubles gets for 0.1: the number itself, which it rounds, or a row that is scaled to integers. */
export type Numbers = "own" | "scaled";

/** A built-in solver does, whatever `--exact` says. */
export function worksInDoubles({ capabilities, builtIn }: Taker): boolean {
  return !capabilities.exact || builtIn !== undefined;
}

/** A problem is drawn until it can be prepared, and is then prepared to be tried. */
let latest: readonly [Model, Taker, Numbers, Model | null] | null = null;

/** The model in numbers that a file holds, restated for the solver; null if the solver cannot take it. */
export function prepare(model: Model, solver: Taker, numbers: Numbers = "own"): Model | null {
  if (latest?.[0] !== model || latest[1] !== solver || latest[2] !== numbers)
    latest = [model, solver, numbers, restated(model, solver, numbers)];
  return latest[3];
}

function restated(model: Model, solver: Taker, numbers: Numbers): Model | null {
  let fitted = fit(model, solver.capabilities);
  if (fitted !== null && numbers === "scaled" && !solver.capabilities.exact) fitted = forDoubles(fitted)?.model ?? null;
  // Scaling may have made a range of a continuous variable's bounds.
  if (fitted !== null && isMixed(fitted)) fitted = fit(fitted, solver.capabilities);
  if (fitted === null) return null;
  const written = inDecimals(scaleObjective(fitted, decimalScale(fitted.objective.terms, fitted.objective.constant)));
  return worksInDoubles(solver) && !isInRange(written) ? null : written;
}

/** What the adapters would do to a prepared model, done beforehand so that the model saved is the one that was solved. */
export function handedOver(model: Model, { builtIn }: Taker): Model {
  const isGlpk = builtIn === "glpsol" || builtIn === "glpk.js";
  return {
    // An LP file has no ranges.
    ...(isProgram(builtIn) ? splitRanges(model) : model),
    objective: { ...model.objective, constant: ZERO },
    variables: isGlpk ? model.variables.map(withWholeBounds) : model.variables,
  };
}

const SCALED = "fractions scaled to integers";

const CHANGES: Partial<Record<Feature, string>> = {
  "unbounded-variables": "bounds taken from rows",
  bounds: "bounds as rows",
  equations: "each equation as two rows",
  ranges: "each range as two rows",
  minimize: "the objective negated",
  maximize: "the objective negated",
  fractions: SCALED,
};

/** In words, how the solver's statement differs from a model that it can take. */
export function changesFor(original: Model, solver: Taker, numbers?: Numbers): string[] {
  const changes = new Set<string>();
  let model = original;
  const note = (next: Model | null, change?: string): void => {
    if (change !== undefined && !isDeepStrictEqual(next, model)) changes.add(change);
    model = next ?? model;
  };
  for (const feature of FEATURES.filter((one) => solver.capabilities.lacks.includes(one))) {
    note(fit(model, { exact: true, lacks: [feature] }), CHANGES[feature]);
  }
  note(prepare(original, solver, numbers), SCALED);
  const handed = handedOver(model, solver);
  note({ ...model, objective: handed.objective }, "no constant in the objective");
  note({ ...model, constraints: handed.constraints }, CHANGES.ranges);
  note(handed, "bounds rounded inwards");
  if (worksInDoubles(solver) && needsRounding(model)) changes.add("each number read as the nearest double");
  return [...changes];
}
