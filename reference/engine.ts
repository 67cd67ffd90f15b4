/** The transcription, behind the interface that it shares with the fast engine. */
import type { Cycle, CycleKind, ScaledRow, ScaledTableau, Stop } from "../problem/cycle.js";
import type { Rational } from "../problem/rational.js";
import type { AnyVariant, Bounds, Engine, Run } from "../problem/run.js";
import type { StandardForm } from "../problem/standard-form.js";
import { type AllIntegerRules, allInteger, largestLambda, smallestLambda } from "./all-integer.js";
import { deriveBounds } from "./bounds/derive.js";
import type { Cycles, TextbookCycle } from "./cycle.js";
import { dropCutRows, type FractionalRules, fractional, keepCutRows } from "./fractional.js";
import { toRational, toScaledRow, toScaledTableau } from "./fractions.js";
import { type MixedRules, mixed, mixedCuts } from "./mixed.js";
import { firstTableau } from "./tableau.js";

/** An algorithm with its rules: one of the standard variants, a mutant, or a researcher's own. */
export type Procedure =
  | { readonly algorithm: "fractional"; readonly rules: FractionalRules }
  | { readonly algorithm: "all-integer"; readonly rules: AllIntegerRules }
  | { readonly algorithm: "mixed"; readonly rules: MixedRules };

export const PROCEDURES: Readonly<Record<AnyVariant, Procedure>> = {
  "fractional/drop": { algorithm: "fractional", rules: dropCutRows },
  "fractional/keep": { algorithm: "fractional", rules: keepCutRows },
  "all-integer/smallest": { algorithm: "all-integer", rules: smallestLambda },
  "all-integer/largest": { algorithm: "all-integer", rules: largestLambda },
  mixed: { algorithm: "mixed", rules: mixedCuts },
};

export function cyclesOf(procedure: Procedure, form: StandardForm, bounds: Bounds): Cycles {
  switch (procedure.algorithm) {
    case "fractional":
      return fractional(form, bounds, procedure.rules);
    case "all-integer":
      return allInteger(form, bounds, procedure.rules);
    case "mixed":
      return mixed(form, bounds, procedure.rules);
  }
}

export function runProcedure(procedure: Procedure, form: StandardForm, bounds: Bounds): Run {
  const cycles = cyclesOf(procedure, form, bounds);
  const opening = cycles.next();
  function* numbered(): Generator<Cycle, Stop> {
    for (let t = 1, step = opening; ; t++, step = cycles.next()) {
      if (step.done) return step.value;
      yield new ScaledCycle(t, step.value);
    }
  }
  return { first: toScaledTableau(opening.done ? firstTableau(form) : opening.value.before), cycles: numbered() };
}

export const referenceEngine: Engine = {
  deriveBounds,
  run: (form, bounds, variant) => runProcedure(PROCEDURES[variant], form, bounds),
};

/** Converts on first use, since a plain solve looks at no tableau but the last. */
export class ScaledCycle implements Cycle {
  readonly t: number;
  readonly kind: CycleKind;
  readonly source: number;
  readonly lambda: Rational | null;
  readonly pivotColumn: number;
  readonly inFractions: TextbookCycle;
  #pivotRow: ScaledRow | undefined;
  #tableau: ScaledTableau | undefined;

  constructor(t: number, cycle: TextbookCycle) {
    this.t = t;
    this.kind = cycle.kind;
    this.source = cycle.source;
    this.lambda = cycle.lambda === undefined ? null : toRational(cycle.lambda);
    this.pivotColumn = cycle.pivotColumn;
    this.inFractions = cycle;
  }

  get pivotRow(): ScaledRow {
    this.#pivotRow ??= toScaledRow(this.inFractions.pivotRow);
    return this.#pivotRow;
  }

  get tableau(): ScaledTableau {
    this.#tableau ??= toScaledTableau(this.inFractions.after);
    return this.#tableau;
  }
}
