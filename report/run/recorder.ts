/** Follows a run under the invariants, and keeps in bounded memory what a page needs to show it again. */
import type { Answer } from "../../problem/answer.js";
import type { Cycle, ScaledTableau, Stop } from "../../problem/cycle.js";
import type { Setup } from "../../problem/drive.js";
import { formatRational } from "../../problem/rational.js";
import { algorithmOf } from "../../problem/run.js";
import { stepOf } from "../../problem/scene.js";
import { invalidBounds } from "../../properties/invariants/bounds.js";
import { Watcher } from "../../properties/invariants/watcher.js";
import type { RunData, Segment } from "../data.js";
import { integerColumnsOf, rowLabels } from "../tableaux/frames.js";
import type { CheckResult } from "../view/checks.js";
import type { Audit } from "./audit.js";
import { cutOf, planeOf } from "./inequality.js";
import { enteringLabel, pointNoun } from "./labels.js";
import { Samples } from "./samples.js";
import { SegmentStore } from "./segments.js";

/** A browser redoes at most one segment to show a cycle, so a segment ends after about this many entries. */
const SEGMENT = { entries: 1_000_000, leastCycles: 16, mostCycles: 2048 };

export class Recorder {
  readonly setup: Setup;
  readonly #samples = new Samples();
  readonly #audit: Audit;
  readonly #watcher: Watcher;
  readonly #labels: readonly string[];
  readonly #opening: readonly CheckResult[];
  readonly #store: SegmentStore;
  /** After the last cycle in which everything held. */
  #state: { t: number; cuts: number; columns: readonly string[]; tableau: ScaledTableau };
  #segment: Segment;
  #broken: RunData["broken"] = null;
  #closing: RunData["closing"] = null;

  constructor(setup: Setup, audit: Audit, store = new SegmentStore()) {
    const { standardized, bounds, variant, first } = setup;
    const { form } = standardized;
    this.setup = setup;
    this.#audit = audit;
    this.#store = store;
    this.#labels = rowLabels(setup);
    this.#state = { t: 0, cuts: 0, columns: this.#labels.slice(1, 1 + form.c.length), tableau: first };
    this.#segment = this.#checkpoint();
    this.#watcher = new Watcher(
      { form, bounds, algorithm: algorithmOf(variant), prescribed: variant },
      first,
      audit.checks,
    );
    this.#opening = [
      ...audit.check("bounds-are-valid", () => invalidBounds(form, bounds)),
      ...audit.observe(() => this.#watcher.begin(), this.#watcher.scene),
    ];
    // Before a start cycle, a00 bounds nothing.
    if (this.#watcher.setting.M === null) this.#samples.add(0, first);
  }

  cycle(cycle: Cycle): void {
    if (this.#audit.violation !== null) return;
    const { t, cuts, columns } = this.#state;
    const { kind, source, pivotColumn: column, lambda, tableau } = cycle;
    // The cut is stated over the columns as they are before the pivot.
    const isWhole = cycle.pivotRow.entries.length === columns.length + 1;
    const row = kind === "cut" && isWhole ? this.#watcher.inVariables(cycle.pivotRow) : null;
    const integerColumns = integerColumnsOf(this.setup, this.#watcher.kinds, cycle);
    const results = this.#audit.observe(() => this.#watcher.cycle(cycle), this.#watcher.scene);
    if (this.#audit.violation !== null) {
      this.#broken = { step: stepOf(cycle), results };
      return;
    }

    const cut = row && cutOf(this.setup, this.#labels, row);
    const held = results.map(({ id }) => id);
    const { choices } = this.#segment;
    choices.push({ kind, source, column, lambda: lambda && formatRational(lambda), held, cut, integerColumns });
    const entering = enteringLabel(this.#labels, cycle, cuts);
    this.#state = { t: t + 1, cuts: cuts + (cut ? 1 : 0), columns: columns.with(column - 1, entering), tableau };
    this.#samples.add(t + 1, tableau);

    const entries = choices.length * tableau.rows.length * (columns.length + 1);
    if (choices.length >= SEGMENT.mostCycles || (choices.length >= SEGMENT.leastCycles && entries >= SEGMENT.entries)) {
      const full = this.#segment;
      this.#segment = this.#checkpoint();
      this.#store.add(full);
    }
  }

  stop(stop: Stop): void {
    if (this.#audit.violation !== null) return;
    const results = this.#audit.observe(() => this.#watcher.stop(stop), this.#watcher.scene);
    const titles = {
      optimal: `the point is feasible${this.setup.standardized.form.integers === undefined ? " and integer" : ", and so optimal"}`,
      "below-bound": `a00 is below L, so there is no ${pointNoun(this.setup.model)}`,
      "stuck-row": `row ${"row" in stop && stop.row} can never be satisfied`,
    };
    this.#closing = { title: titles[stop.reason], results };
  }

  finish(answer: Answer): RunData {
    const { t, tableau } = this.#state;
    const unfinished = this.#audit.violation === null ? { title: "undecided", results: [] } : null;
    const closing = this.#closing ?? unfinished;
    const witnessed = this.#audit.witness(this.setup.model, answer);
    this.#store.add(this.#segment);
    return {
      labels: this.#labels,
      keepsCuts: this.setup.variant === "fractional/keep",
      cycles: this.#broken === null ? t : t + 1,
      segments: this.#store.segments,
      opening: this.#opening,
      broken: this.#broken,
      closing: closing && { ...closing, results: [...closing.results, ...witnessed] },
      curve: this.#samples.curve(t, tableau),
      plane: planeOf(this.setup),
    };
  }

  #checkpoint(): Segment {
    const { t, cuts, columns, tableau } = this.#state;
    const rows = tableau.rows.map((row) => row.map(String));
    return { from: t, cuts, columns, rows, denominator: `${tableau.denominator}`, choices: [] };
  }
}
