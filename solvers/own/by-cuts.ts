import { RunRecorder } from "../../oracle/proof/from-run.js";
import type { Answer, Status } from "../../problem/answer.js";
import { leaveUndecided } from "../../problem/conclusion.js";
import type { Cycle, ScaledTableau } from "../../problem/cycle.js";
import { type DriveOptions, drive, type Observer, type Setup } from "../../problem/drive.js";
import { openAtomic } from "../../problem/files/write.js";
import type { Model } from "../../problem/model.js";
import type { AnyVariant, Engine } from "../../problem/run.js";
import { closingLine, cycleLine, openingLines } from "../../problem/trace.js";
import type { Clock, Solved, SolveProgress } from "./solved.js";

export interface CutOptions extends Omit<DriveOptions, "expired"> {
  readonly engine: Engine;
  readonly variant: AnyVariant;
  readonly trace?: string;
  readonly keepsProof?: boolean;
}

export function solveByCuts(model: Model, options: CutOptions, clock: Clock): Solved {
  const { engine, variant, bound, maxCycles = Number.POSITIVE_INFINITY } = options;
  let setup: Setup | undefined;
  let last: Cycle | undefined;
  let cuts = 0;
  const reached = (): Answer =>
    setup === undefined
      ? { status: "undecided", limit: "time", bound: null }
      : leaveUndecided(setup.standardized, setup.bounds.relaxation, "time", last?.tableau ?? null);
  const progress = (): SolveProgress => {
    const answer = reached();
    const bound = answer.status === "undecided" ? answer.bound : null;
    return setup === undefined ? { stage: "deriving" } : { stage: "cutting", cycles: last?.t ?? 0, bound };
  };
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const follower: Observer = {
    begin(begun) {
      setup = begun;
    },
    cycle(cycle) {
      last = cycle;
      if (cycle.kind === "cut") cuts++;
    },
  };

  const trace = options.trace === undefined ? undefined : tracing(options.trace, warn);
  // A run within a given M proves nothing about the whole model.
  const recorder = options.keepsProof && bound === undefined ? new RunRecorder() : undefined;
  const observers = [follower, ...(options.observers ?? []), trace, recorder].filter((each) => each !== undefined);
  const solution = clock({
    work: (expired) => drive(model, engine, variant, { ...options, observers, expired }),
    progress,
    share: () => (last?.t ?? 0) / maxCycles,
  });
  const wasCutShort = typeof solution === "string";
  const answer = wasCutShort ? reached() : solution.answer;
  trace?.end(wasCutShort ? null : answer.status);
  // Without a start cycle there is no bounding row, and M only sets L.
  const isBeyond =
    answer.status === "optimal" &&
    bound !== undefined &&
    last !== undefined &&
    setup !== undefined &&
    exceeds(last.tableau, setup.standardized.form.c.length, bound);
  if (isBeyond) warn("--bound had no effect: the run needed no bounding row, so this is the whole model's optimum");
  const stop = wasCutShort ? null : solution.stop;
  return {
    answer,
    method: variant,
    work: { cycles: last?.t ?? 0, cuts },
    within: isBeyond ? undefined : bound,
    interrupted: solution === "interrupted",
    warnings,
    derive: recorder && stop ? () => recorder.conclude(stop) : undefined,
  };
}

/** Whether the tableau's point has Σx > M. */
function exceeds({ rows, denominator }: ScaledTableau, n: number, M: bigint): boolean {
  return rows.slice(1, n + 1).reduce((sum, [constant]) => sum + constant, 0n) > M * denominator;
}

/** A run that was ended from outside may have been halfway through a line, so it gets no trace. */
function tracing(path: string, warn: (message: string) => void): Observer & { end(status: Status | null): void } {
  const file = openAtomic(path);
  const write = (line: object): void => file.write(`${JSON.stringify(line)}\n`);
  let setup: Setup | undefined;
  return {
    begin(begun) {
      setup = begun;
      openingLines(begun).forEach(write);
    },
    cycle: (cycle) => write(cycleLine(cycle)),
    end(status) {
      if (status === null || setup === undefined) {
        file.discard();
        warn(`${path} was not written, because the run was cut short`);
        return;
      }
      write(closingLine(status, setup.bounds.relaxation));
      file.commit();
    },
  };
}
