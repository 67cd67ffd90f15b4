/** Puts a run of `solve` to the invariants, and keeps what they find. */
import type { Answer } from "../../problem/answer.js";
import { witnessFault } from "../../problem/evaluate.js";
import type { Model } from "../../problem/model.js";
import type { Scene } from "../../problem/scene.js";
import { type Checks, INVARIANT_IDS, type InvariantId, noChecks } from "../../properties/invariants/statements.js";
import type { Breach } from "../../properties/invariants/watcher.js";
import { count } from "../text/text.js";
import type { CheckResult } from "../view/checks.js";

export interface Violation {
  readonly breaches: readonly Breach[];
  readonly scene: Scene | null;
}

export class Audit {
  /** Whoever makes a check counts it here. */
  readonly checks: Checks = noChecks();
  /** The first point at which something did not hold. Nothing is checked after it. */
  violation: Violation | null = null;

  /** Which invariants `work` checked is read off their counts, so none is shown as passed that was not put to the test. */
  observe(work: () => readonly Breach[], scene: () => Scene | null): CheckResult[] {
    if (this.violation !== null) return [];
    const before = INVARIANT_IDS.map((id) => this.checks[id]);
    const breaches = work();
    if (breaches.length > 0) this.violation = { breaches, scene: scene() };
    const held = INVARIANT_IDS.filter(
      (id, k) => this.checks[id] > before[k] && !breaches.some(({ kind }) => kind === id),
    );
    return [...breaches.map(resultOf), ...held.map((id): CheckResult => ({ id, tone: "passed" }))];
  }

  /** For an invariant that belongs to no cycle. `find` says what is wrong. */
  check(kind: InvariantId, find: () => string | null): CheckResult[] {
    const work = (): Breach[] => {
      this.checks[kind]++;
      const message = find();
      return message === null ? [] : [{ kind, message }];
    };
    return this.observe(work, () => null);
  }

  /** Only a point can be checked on the model. */
  witness(model: Model, answer: Answer): CheckResult[] {
    return "point" in answer ? this.check("answer-is-witnessed", () => witnessFault(model, answer)) : [];
  }
}

export function resultOf({ kind, message, unproved }: Breach): CheckResult {
  return { id: kind, tone: unproved ? "undecided" : "failed", message };
}

export function isProved({ breaches }: Violation): boolean {
  return breaches.some(({ unproved }) => !unproved);
}

export function violationTitle(violation: Violation): string {
  const { scene } = violation;
  const when = scene?.step ? ` in cycle ${count(scene.cycle)}` : "";
  return `An invariant ${isProved(violation) ? "broke" : "could not be proved"}${when}`;
}
