/** The invariants, and what only a trace needs beside them. Each method gives a verdict once there is one. */

import { describeAnswer } from "../../oracle/answers/compare.js";
import type { Cycle, ScaledTableau, Stop } from "../../problem/cycle.js";
import { sign } from "../../problem/rational.js";
import type { AnyVariant, Engine } from "../../problem/run.js";
import { type Scene, sceneAt } from "../../problem/scene.js";
import { rowDifference } from "../invariants/arithmetic.js";
import { cutFrom, nextStep, unprescribedCycle, unprescribedStop } from "../invariants/choices.js";
import type { Setting } from "../invariants/invariant.js";
import type { Kinds } from "../invariants/kinds.js";
import { mixedCutFrom } from "../invariants/split.js";
import { noChecks } from "../invariants/statements.js";
import { isStuck } from "../invariants/stop.js";
import { type Breach, Watcher } from "../invariants/watcher.js";
import type { Closing, Header } from "./read.js";
import { judgeStatus, type Standing } from "./status.js";

export interface TraceFault {
  readonly kind: Breach["kind"] | "cut-arithmetic";
  readonly message: string;
  readonly unproved?: true;
}

export type TraceVerdict =
  | ({ readonly verdict: "passed"; readonly cycles: number; readonly status: Closing["status"] } & Pick<
      Standing,
      "confirmedBeyond"
    >)
  | ({ readonly verdict: "undecided"; readonly cycles: number; readonly reason: string } & Pick<
      Standing,
      "withinBound"
    >)
  | {
      readonly verdict: "failed";
      readonly line: number;
      readonly faults: readonly TraceFault[];
      readonly scene: Scene;
    };

export class TracedRun {
  cycles = 0;
  readonly #setting: Setting;
  readonly #statedM: bigint | null;
  readonly #watcher: Watcher;
  /** The variants whose choices the run has made so far; null if that is not asked. */
  #candidates: readonly AnyVariant[] | null;

  constructor({ form, algorithm, variants, M, L }: Header, first: ScaledTableau, textbook: boolean) {
    const bounds = {
      M: M ?? (first.rows.at(-1)?.[0] ?? 0n) / first.denominator,
      L,
      relaxation: { kind: "unexamined" },
    } as const;
    this.#statedM = M;
    this.#watcher = new Watcher({ form, bounds, algorithm, prescribed: null }, first, noChecks());
    this.#setting = this.#watcher.setting;
    this.#candidates = textbook ? variants : null;
  }

  begin(line: number): TraceVerdict | undefined {
    return this.#verdict(this.#watcher.begin(), line);
  }

  cycle(cycle: Cycle, line: number): TraceVerdict | undefined {
    const { tableau: before, kinds } = this.#watcher;
    const breaches = this.#watcher.cycle(cycle);
    this.cycles++;
    const faults =
      breaches[0]?.kind === "malformed"
        ? breaches
        : [
            ...wrongCut(this.#setting, before, cycle, kinds),
            ...breaches,
            ...this.#unprescribed((variant) => unprescribedCycle(this.#setting, variant, before, cycle, kinds)),
          ];
    return this.#verdict(faults, line);
  }

  close({ status, ray }: Closing, line: number, engine: Engine): TraceVerdict {
    const { cycles } = this;
    if (status === "undecided")
      return { verdict: "undecided", cycles, reason: "the run gave up without an answer. Let it run to its end" };
    const last = this.#watcher.tableau;
    const scene = (): Scene => sceneAt(last, cycles);
    const stop = status === "infeasible" ? this.#whyInfeasible(last) : ({ reason: "optimal" } as const);
    const faults: TraceFault[] =
      stop === null
        ? [
            {
              kind: "stop-is-justified",
              message: "called infeasible, but no row is stuck and a00 is not below an L in the header",
            },
          ]
        : [
            ...this.#watcher.stop(stop),
            ...this.#unprescribed((variant) =>
              unprescribedStop(this.#setting, variant, last, stop, this.#watcher.kinds),
            ),
          ];
    const broken = this.#verdict(faults, line, scene);
    if (broken !== undefined) return broken;
    const { fault, standing } = judgeStatus(this.#setting, this.#statedM, { status, ray }, stop as Stop, last, engine);
    return this.#verdict(fault ? [fault] : [], line, scene) ?? this.#worth(status, standing);
  }

  /** A trace with no fault passes only if its status is true of the whole problem, and it did some of the proving. */
  #worth(status: Closing["status"], { withinBound, confirmedBeyond }: Standing = {}): TraceVerdict {
    const { cycles } = this;
    if (withinBound !== undefined) {
      const { M, otherwise, advice } = withinBound;
      const beyond =
        otherwise.status === "undecided" ? "" : ` Without that limit the problem is ${describeAnswer(otherwise)}.`;
      const reason = `the status ${status} is shown only within Σx ≤ ${M}.${beyond} ${advice}`;
      return { verdict: "undecided", cycles, reason, withinBound };
    }
    if (cycles === 0 && confirmedBeyond !== undefined) {
      const reason = `the status ${status} rests on the header's M or L alone. Run again with a larger M or a lower L`;
      return { verdict: "undecided", cycles, reason };
    }
    return { verdict: "passed", cycles, status, confirmedBeyond };
  }

  /** A trace does not say why it stopped. The textbook's reason comes first, so that it passes as prescribed. */
  #whyInfeasible(last: ScaledTableau): Stop | null {
    const { algorithm } = this.#setting;
    const { kinds } = this.#watcher;
    const variant = { fractional: "fractional/drop", "all-integer": "all-integer/largest", mixed: "mixed" } as const;
    const step = nextStep(this.#setting, variant[algorithm], last, kinds);
    const prescribed = "reason" in step && step.reason !== "optimal" ? step : null;
    const row = last.rows.findIndex((_, i) => isStuck(last, i, kinds));
    // A stuck row needs no L, and so no trust in one.
    if (row !== -1 && (prescribed === null || this.#candidates === null)) return { reason: "stuck-row", row };
    return prescribed;
  }

  #unprescribed(fault: (variant: AnyVariant) => string | null): TraceFault[] {
    if (this.#candidates === null) return [];
    const faults = this.#candidates.map(fault);
    const [variant] = this.#candidates;
    this.#candidates = this.#candidates.filter((_, i) => faults[i] === null);
    return this.#candidates.length > 0 ? [] : [{ kind: "prescribed-choices", message: `${faults[0]} (${variant})` }];
  }

  #verdict(faults: readonly TraceFault[], line: number, scene = this.#watcher.scene): TraceVerdict | undefined {
    const proved = faults.filter((fault) => !fault.unproved);
    if (proved.length > 0) return { verdict: "failed", line, faults: proved, scene: scene() };
    return faults.length > 0 ? { verdict: "undecided", cycles: this.cycles, reason: faults[0].message } : undefined;
  }
}

/** The row, the column and λ are choices. The cut that follows from them is not. */
function wrongCut({ algorithm }: Setting, before: ScaledTableau, cycle: Cycle, kinds: Kinds): TraceFault[] {
  const { kind, source, lambda, pivotRow } = cycle;
  if (kind !== "cut") return [];
  if (lambda !== null && sign(lambda) <= 0) return [{ kind: "cut-arithmetic", message: "λ is not positive" }];
  const row = { entries: before.rows[source], denominator: before.denominator };
  const cut = algorithm === "mixed" ? mixedCutFrom(before, source, kinds) : cutFrom(row, lambda);
  if (cut === null)
    return [{ kind: "cut-arithmetic", message: `row ${source} is no integer row with a fractional constant` }];
  const differs = rowDifference(pivotRow, cut);
  return differs === null ? [] : [{ kind: "cut-arithmetic", message: `the cut from row ${source}, ${differs}` }];
}
