/** A run's positions: 0 is the first tableau, t is cycle t, and the one after the last cycle is the end. */
import { rowText, tableauText } from "../../problem/cycle.js";
import type { Step } from "../../problem/scene.js";
import type { RunData } from "../data.js";
import { enteringLabel, rowLabel } from "../run/labels.js";
import { type Frame, frameOf } from "../tableaux/frames.js";
import { counted } from "../text/text.js";
import type { CheckResult } from "../view/checks.js";
import { titleOf } from "../view/scene.js";
import { pivotRowOf, Replay, unpack } from "./replay.js";

export interface View {
  readonly title: string;
  readonly frames: readonly Frame[];
  readonly results: readonly CheckResult[];
  readonly replay: Replay;
  /** The latest tableau that the replay has for this position is the one after this many cycles. */
  readonly t: number;
  /** Whether the position is cycle t, and not only the tableau after it. */
  readonly isCycle: boolean;
}

export class Steps {
  readonly last: number;
  readonly #run: RunData;
  #open: { readonly packed: string; readonly replay: Promise<Replay> } | null = null;

  constructor(run: RunData) {
    this.#run = run;
    this.last = run.closing === null ? run.cycles : run.cycles + 1;
  }

  /** The first stored position from this one on, in the given direction. */
  nearest(position: number, direction: number): number {
    const wanted = Math.max(0, Math.min(this.last, position));
    if (this.#segmentAt(wanted) !== undefined) return wanted;
    const { segments } = this.#run;
    const later = segments.find(({ from }) => from >= wanted);
    const earlier = segments.findLast(({ to }) => to < wanted);
    return earlier && (direction < 0 || !later) ? earlier.to : later ? later.from + 1 : wanted;
  }

  /** The next cut in the given direction, or else that end of the run. */
  async nextCut(position: number, direction: number): Promise<number> {
    for (let current = position; ; ) {
      const next = this.nearest(current + direction, direction);
      if (next === current || (await this.#replayAt(next))?.choice(next)?.kind === "cut") return next;
      current = next;
    }
  }

  /** Null if the position is not stored. */
  async view(position: number): Promise<View | null> {
    const replay = await this.#replayAt(position);
    if (replay === null) return null;
    const { labels, cycles, opening, broken, closing } = this.#run;
    const frame = (t: number, next: Step | null): Frame => {
      const { tableau, columns, cuts } = replay.state(t);
      const names = tableau.rows.map((_, i) => rowLabel(labels, i));
      return frameOf(t, tableauText(tableau), names, columns, next, `cut${cuts + 1}`);
    };
    const alone = (title: string, t: number, results: View["results"]): View => ({
      title,
      frames: [frame(t, null)],
      results,
      replay,
      t,
      isCycle: false,
    });
    if (position === 0) return alone("The first tableau", 0, opening);
    if (closing !== null && position > cycles)
      return alone(`After ${counted(cycles, "cycle")}: ${closing.title}`, cycles, closing.results);

    const { tableau, columns, cuts } = replay.state(position - 1);
    const choice = replay.choice(position);
    if (choice === undefined) {
      const { step, results } = broken as NonNullable<typeof broken>;
      const entered = columns.map((label, j) =>
        j + 1 === step.pivotColumn ? enteringLabel(labels, step, cuts) : label,
      );
      const names = step.after.map((_, i) => rowLabel(labels, i));
      const frames = [frame(position - 1, step), frameOf(position, step.after, names, entered, null, "")];
      return { title: titleOf(frames[0]), frames, results, replay, t: position - 1, isCycle: false };
    }
    const step = { ...choice, pivotRow: rowText(pivotRowOf(tableau, choice)), pivotColumn: choice.column, after: [] };
    const frames = [frame(position - 1, step), frame(position, null)];
    const results = choice.held.map((id): CheckResult => ({ id, tone: "passed" }));
    return { title: titleOf(frames[0]), frames, results, replay, t: position, isCycle: true };
  }

  #segmentAt(position: number): RunData["segments"][number] | undefined {
    const { segments, cycles, broken } = this.#run;
    const sound = broken === null ? cycles : cycles - 1;
    if (position === 0) return segments.find(({ from }) => from === 0);
    return segments.find(({ from, to }) =>
      position > sound ? from <= sound && sound <= to : from < position && position <= to,
    );
  }

  async #replayAt(position: number): Promise<Replay | null> {
    const packed = this.#segmentAt(position)?.packed;
    if (packed === undefined) return null;
    if (this.#open?.packed !== packed)
      this.#open = { packed, replay: unpack(packed).then((segment) => new Replay(this.#run, segment)) };
    return this.#open.replay;
  }
}
