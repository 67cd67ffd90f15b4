import { withWholeValues } from "../../oracle/answers/point.js";
import { solveWithIntegersFixed } from "../../oracle/arbiter/arbiter.js";
import { violation } from "../../problem/evaluate.js";
import { readText } from "../../problem/files/read.js";
import { InputError } from "../../problem/input-error.js";
import { isMixed, type Model } from "../../problem/model.js";
import type { Rational } from "../../problem/rational.js";
import { parseKeepingDigits, readValues } from "../../solvers/adapters/stated.js";

/**
 * A feasible point: JSON as `solve --json` prints it, or lines of a name and a value. Integer variables are rounded.
 * Continuous ones are seldom exact in a file, and are then solved for.
 */
export async function readPoint(file: string, model: Model): Promise<Rational[]> {
  const text = await readText(file);
  const values = /^\s*[{[]/.test(text) ? fromJson(text, file) : fromLines(text, file);
  let point: Rational[];
  try {
    point = withWholeValues(model, readValues(model, values));
  } catch (error) {
    throw new InputError((error as Error).message, { file });
  }
  const violated = violation(model, point);
  if (violated === null) return point;
  const completed = isMixed(model) ? solveWithIntegersFixed(model, point) : null;
  if (completed !== null && "point" in completed) return [...completed.point];
  const more = completed === null ? "" : ", and no values of the continuous variables make it so";
  throw new InputError(`the point is not feasible: ${violated}${more}`, { file });
}

function fromJson(text: string, file: string): unknown {
  const document = parseKeepingDigits(text) as { readonly values?: unknown } | undefined;
  if (document === undefined) throw new InputError("this is not valid JSON", { file });
  return typeof document.values === "object" ? document.values : document;
}

/** Passes over comments, and the heading of a solution file of SCIP or MIPLIB. */
function fromLines(text: string, file: string): Map<string, string> {
  const values = new Map<string, string>();
  for (const [index, line] of text.split("\n").entries()) {
    if (/^\s*($|#|=obj=|objective value:|solution status:)/i.test(line)) continue;
    const [, name, value] = /^\s*(\S+?)(?:\s*=\s*|\s+)(\S+)\s*(\(obj:.*\))?\s*$/.exec(line) ?? [];
    if (name === undefined) throw new InputError("expected a name and a value", { file, line: index + 1 });
    values.set(name, value);
  }
  return values;
}
