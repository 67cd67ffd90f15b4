/** The lines of a trace: a header, the first tableau, a line for each cycle, and a closing status. */
import type { Status } from "./answer.js";
import { type Cycle, rowText, tableauText } from "./cycle.js";
import type { Setup } from "./drive.js";
import { formatRational } from "./rational.js";
import { algorithmOf, type Relaxation } from "./run.js";

export const TRACE_FORMAT = { format: "gomory-trace", version: 1 } as const;

export function openingLines({ standardized: { form }, variant, bounds, first }: Setup): object[] {
  const header = {
    format: `${TRACE_FORMAT.format}/${TRACE_FORMAT.version}`,
    algorithm: algorithmOf(variant),
    ...(variant === "mixed" ? { integers: form.integers ?? form.c.length } : { variant: variant.split("/")[1] }),
    c: form.c.map(String),
    A: form.A.map((row) => row.map(String)),
    b: form.b.map(String),
    M: String(bounds.M),
    L: String(bounds.L),
  };
  return [header, { t: 0, tableau: tableauText(first) }];
}

export function cycleLine({ t, kind, source, lambda, pivotRow, pivotColumn, tableau }: Cycle): object {
  const ownLambda = lambda === null ? {} : { lambda: formatRational(lambda) };
  return { t, kind, source, ...ownLambda, pivotRow: rowText(pivotRow), pivotColumn, tableau: tableauText(tableau) };
}

/** An unbounded run ends at a point; its ray, like all else in a trace, is in the standard form. */
export function closingLine(status: Status, relaxation: Relaxation): object {
  return status === "unbounded" && relaxation.kind === "improving"
    ? { status, ray: relaxation.ray.map(String) }
    : { status };
}
