/** Puts somebody's trace to the invariants, as a stream: it holds two tableaux at a time. */
import type { Cycle, ScaledTableau } from "../../problem/cycle.js";
import { InputError } from "../../problem/input-error.js";
import type { Engine } from "../../problem/run.js";
import { type Closing, type Header, parseFirst, parseHeader, parseStep } from "./read.js";
import { TracedRun, type TraceVerdict } from "./traced-run.js";

/** Any legal choice of row, column and λ passes, unless `textbook` demands the prescribed ones. The engine only proposes M. */
export async function checkTrace(
  lines: AsyncIterable<string> | Iterable<string>,
  engine: Engine,
  { file, textbook = false }: { readonly file?: string; readonly textbook?: boolean } = {},
): Promise<TraceVerdict> {
  let header: Header | undefined;
  let first: { readonly tableau: ScaledTableau; readonly line: number } | undefined;
  let run: TracedRun | undefined;
  let closed: TraceVerdict | undefined;
  let line = 0;

  const take = (text: string): TraceVerdict | undefined => {
    if (closed !== undefined) throw new InputError("there is more after the closing status");
    if (header === undefined) {
      header = parseHeader(text);
    } else if (first === undefined) {
      first = { tableau: parseFirst(text), line };
    } else {
      const step = parseStep(text, (run?.cycles ?? 0) + 1, header.algorithm);
      if (run === undefined) {
        run = new TracedRun(header, withBoundingRow(header, first.tableau, step), textbook);
        const opening = run.begin(first.line);
        if (opening !== undefined) return opening;
      }
      if (!("status" in step)) return run.cycle(step, line);
      closed = run.close(step, line, engine);
    }
    return undefined;
  };

  for await (const text of lines) {
    line++;
    try {
      const verdict = text.trim() === "" ? undefined : take(text);
      if (verdict !== undefined) return verdict;
    } catch (error) {
      // The JSON parser counts lines within the one line that it was given.
      throw error instanceof InputError ? new InputError(error.reason, { file, line }) : error;
    }
  }
  if (closed !== undefined) return closed;
  if (header === undefined) throw new InputError("it is empty", { file });
  throw new InputError(`the trace is cut off after cycle ${run?.cycles ?? 0}: it has no closing status`, {
    file,
    line,
  });
}

/** The bounding row may stand in the first tableau, or first appear as the start cycle's pivot row. */
function withBoundingRow({ form }: Header, first: ScaledTableau, step: Cycle | Closing): ScaledTableau {
  if ("status" in step || step.kind !== "start" || first.rows.length !== 1 + form.c.length + form.b.length)
    return first;
  const { entries, denominator } = step.pivotRow;
  const rows = [...first.rows.map((row) => row.map((a) => a * denominator)), entries.map((r) => r * first.denominator)];
  return { rows, denominator: denominator * first.denominator };
}
