/** Puts one run to the invariants, a cycle at a time. It keeps the latest tableau and nothing older. */
import type { Cycle, CycleKind, ScaledRow, ScaledTableau, Stop } from "../../problem/cycle.js";
import { type Scene, sceneAt, sceneOf } from "../../problem/scene.js";
import { isFirstTableau, permanentRows } from "./arithmetic.js";
import { unprescribedCycle, unprescribedStop } from "./choices.js";
import { CYCLE_INVARIANTS } from "./cycle-invariants.js";
import { columnNotLexPositive } from "./entries.js";
import type { CycleInvariant, Moment, Objection, Setting } from "./invariant.js";
import { firstKinds, type Kinds } from "./kinds.js";
import { firstNonbasic, inLowestTerms, inVariables, type Nonbasic } from "./nonbasic.js";
import { type Subject, settingOf } from "./setting.js";
import type { Checks, InvariantId } from "./statements.js";
import { unjustifiedStop } from "./stop.js";

/** A rule that did not hold. `malformed` is a cycle of the wrong shape, about which nothing else can be asked. */
export interface Breach {
  readonly kind: InvariantId | "malformed";
  readonly message: string;
  /** The check could not tell. That is no failure, and no pass. */
  readonly unproved?: true;
}

type Due = Record<CycleKind, readonly { readonly id: InvariantId; readonly check: CycleInvariant["check"] }[]>;

const due = new Map<string, Due>();

/** The invariants of each kind of cycle. */
function dueIn({ algorithm, prescribed }: Setting): Due {
  const key = `${algorithm} ${prescribed === null}`;
  const of = (kind: CycleKind): Due[CycleKind] =>
    (Object.entries(CYCLE_INVARIANTS) as [InvariantId, CycleInvariant][])
      .filter(([, { on }]) => on === "every" || on === kind || (on === "later" && kind !== "start"))
      .filter(([, { algorithms }]) => algorithms?.includes(algorithm) ?? true)
      .filter(([, { ifPrescribed }]) => !ifPrescribed || prescribed !== null)
      .map(([id, { check }]) => ({ id, check }));
  if (!due.has(key)) due.set(key, { start: of("start"), simplex: of("simplex"), cut: of("cut") });
  return due.get(key) as Due;
}

/** Each method returns every rule that is broken at that point. After one, the watcher is of no further use. */
export class Watcher {
  readonly setting: Setting;
  readonly #checks: Checks;
  readonly #due: Due;
  readonly #nonbasic: Nonbasic;
  #kinds: Kinds;
  #tableau: ScaledTableau;
  #t = 0;
  /** The cycle that was checked last, with the tableau before it. Null at the beginning and at the stop. */
  #latest: Pick<Moment, "before" | "cycle"> | null = null;

  constructor(subject: Subject, first: ScaledTableau, checks: Checks) {
    this.setting = settingOf(subject, first);
    this.#checks = checks;
    this.#due = dueIn(this.setting);
    this.#tableau = first;
    this.#nonbasic = firstNonbasic(subject.form.c.length);
    this.#kinds = firstKinds(subject.form, subject.algorithm, this.setting.M !== null);
  }

  /** Of the latest tableau. */
  get kinds(): Kinds {
    return this.#kinds;
  }

  get tableau(): ScaledTableau {
    return this.#tableau;
  }

  /** Where the latest check was made. */
  readonly scene = (): Scene =>
    this.#latest === null ? sceneAt(this.#tableau, this.#t) : sceneOf(this.#latest.before, this.#latest.cycle);

  begin(): Breach[] {
    const breaches = this.#note([], "first-tableau", isFirstTableau(this.setting, this.#tableau));
    if (breaches.length > 0 || this.setting.M !== null) return breaches;
    return this.#note(breaches, "start-is-dual-feasible", columnNotLexPositive(this.#tableau));
  }

  cycle(cycle: Cycle): Breach[] {
    const setting = this.setting;
    const before = this.#tableau;
    this.#latest = { before, cycle };
    const malformed = this.#malformed(cycle);
    if (malformed !== null) return [{ kind: "malformed", message: malformed }];

    const kinds = this.#kinds;
    const moment = { setting, before, cycle, kinds, inVariables: this.inVariables(cycle.pivotRow) };
    const breaches: Breach[] = [];
    for (const { id, check } of this.#due[cycle.kind]) this.#note(breaches, id, check(moment));
    if (setting.prescribed !== null) {
      this.#note(breaches, "prescribed-choices", unprescribedCycle(setting, setting.prescribed, before, cycle, kinds));
    }

    this.#nonbasic[cycle.pivotColumn] = inLowestTerms(moment.inVariables);
    this.#kinds = kinds.after(cycle);
    this.#tableau = cycle.tableau;
    this.#t++;
    return breaches;
  }

  stop(stop: Stop): Breach[] {
    this.#latest = null;
    const setting = this.setting;
    if (this.#t === 0 && setting.M !== null) {
      return this.#note([], "start-is-dual-feasible", "the run stopped before its start cycle");
    }
    const breaches = this.#note([], "stop-is-justified", unjustifiedStop(setting, this.#tableau, stop, this.#kinds));
    if (setting.prescribed === null) return breaches;
    return this.#note(
      breaches,
      "prescribed-choices",
      unprescribedStop(setting, setting.prescribed, this.#tableau, stop, this.#kinds),
    );
  }

  /** A row over the current nonbasic variables, in the original ones: g_0 − Σ g_k x_k. */
  inVariables(row: ScaledRow): ScaledRow {
    return inVariables(this.#nonbasic, row);
  }

  #note(breaches: Breach[], kind: InvariantId, objection: Objection): Breach[] {
    this.#checks[kind]++;
    if (typeof objection === "string") breaches.push({ kind, message: objection });
    else if (objection !== null) breaches.push({ kind, message: objection.unproved, unproved: true });
    return breaches;
  }

  #malformed({ kind, source, pivotRow, pivotColumn, tableau }: Cycle): string | null {
    const n = this.setting.form.c.length;
    const permanent = permanentRows(this.setting);
    const within = (value: number, least: number, most: number): boolean =>
      Number.isInteger(value) && value >= least && value <= most;
    if ((kind === "start") !== (this.#t === 0 && this.setting.M !== null)) {
      return "a run has a start cycle, as its first, exactly when it has a bounding row";
    }
    // Row 0 may be negative at a feasible point, so it can be cut from but never pivoted on.
    const [least, most] =
      kind === "start" ? [permanent - 1, permanent - 1] : [kind === "cut" ? 0 : 1, this.#tableau.rows.length - 1];
    if (!within(source, least, most)) return `source row: expected ${least}…${most}, found ${source}`;
    if (!within(pivotColumn, 1, n)) return `pivot column: expected 1…${n}, found ${pivotColumn}`;
    if (pivotRow.entries.length !== n + 1)
      return `pivot row: expected ${n + 1} entries, found ${pivotRow.entries.length}`;
    if (tableau.rows.length < permanent) return `expected at least ${permanent} rows, found ${tableau.rows.length}`;
    const i = tableau.rows.findIndex((row) => row.length !== n + 1);
    return i === -1 ? null : `row ${i}: expected ${n + 1} entries, found ${tableau.rows[i].length}`;
  }
}
