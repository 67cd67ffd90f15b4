/** What is found of a claim, as plain JSON. */
import { parseModel, writeModel } from "../../problem/formats/index.js";
import type { Model } from "../../problem/model.js";
import type { AnyVariant } from "../../problem/run.js";
import type { Scene } from "../../problem/scene.js";
import { modelOf, type StandardForm } from "../../problem/standard-form.js";
import type { Row, Tableau } from "../../reference/tableau.js";
import type { Claim } from "./claim.js";
import type { Hit } from "./probe.js";
import type { ClaimCycle, ClaimRun } from "./run.js";
import type { Tendency } from "./tendency.js";

export interface ClaimResult extends Heading {
  readonly verdict: "holds" | "refuted" | "undecided";
  /** The examples and random problems that were tried, and those of the search that `checked` counts. */
  readonly problems: number;
  /** The different ones among them in which the premise was met, and the conclusion decided. */
  readonly checked: number;
  /** Their runs that count for nothing: they reached the cycle limit, or the claim could not tell. */
  readonly undecidedRuns: number;
  readonly reach: Reach & { readonly climbs: number };
  readonly counterexample?: ClaimCounterexample;
  /** Why the verdict is "undecided". */
  readonly obstacle?: Obstacle;
  readonly tendency?: Tendency;
}

/** How far the random problems and the search got together. The largest figures are of runs that met the premise, and were decided. */
export interface Reach {
  runs: number;
  premiseMet: number;
  setAside: number;
  variables: number;
  rows: number;
  cycles: number;
  cuts: number;
  /** If the claim has one. */
  target?: number;
}

export interface Heading {
  readonly id: string;
  readonly statement: string;
  readonly expected: "holds" | "refuted";
}

export interface Obstacle {
  readonly kind: "too-few-cases" | "set-aside" | "unconfirmed" | "threw" | "hang" | "crash" | "memory";
  readonly message: string;
  /** The problem on which the claim's code failed. */
  readonly lp?: string;
}

export interface ClaimCounterexample {
  /** In standard form, so that its rows are those of the tableaux. */
  readonly lp: string;
  readonly variables: number;
  readonly constraints: number;
  readonly variant: AnyVariant;
  readonly M: string;
  readonly L: string | null;
  readonly message: string;
  /** The cycle that shows it; for a claim about runs, the last one. */
  readonly scene: Scene;
  /** Of an endless run: `opening` is the tableau that returns after `length` cycles, with `shift` added to column 0. */
  readonly period?: { readonly opening: Scene; readonly length: number; readonly shift: readonly string[] };
}

export function headingOf({ id, statement = "", expect = "holds" }: Claim): Heading {
  return { id, statement, expected: expect };
}

export function counterexampleOf({ run, cycle = run.cycles.at(-1), message }: Hit): ClaimCounterexample {
  const { form, variant, M, L, period } = run;
  return {
    lp: lpOf(form),
    variables: form.c.length,
    constraints: form.b.length,
    variant,
    M: String(M),
    L: L === null ? null : String(L),
    message: message(),
    scene: cycle === undefined ? sceneAfter(run, 0) : sceneIn(cycle),
    ...(period && {
      period: { opening: sceneAfter(run, period.from), length: period.length, shift: rowText(period.shift) },
    }),
  };
}

export function counterexampleModel({ lp }: ClaimCounterexample): Model {
  return parseModel(lp, { format: "lp" }).model;
}

export function lpOf(form: StandardForm): string {
  return writeModel(modelOf(form), "lp");
}

function sceneAfter({ first, cycles }: ClaimRun, t: number): Scene {
  return { cycle: t, before: tableauText(t === 0 ? first : cycles[t - 1].after), step: null };
}

function sceneIn({ t, kind, source, lambda, pivotRow, pivotColumn, before, after }: ClaimCycle): Scene {
  const rows = { pivotRow: rowText(pivotRow), pivotColumn, after: tableauText(after) };
  return {
    cycle: t,
    before: tableauText(before),
    step: { kind, source, lambda: lambda?.toFraction() ?? null, ...rows },
  };
}

function rowText(row: Row): string[] {
  return row.map((entry) => entry.toFraction());
}

function tableauText(tableau: Tableau): string[][] {
  return tableau.map(rowText);
}
