/** Reads the answer of a user's module or command. */

import { exactValue } from "../../oracle/answers/doubles.js";
import { crash, type Reply, stageOf } from "../../oracle/answers/reply.js";
import type { Model } from "../../problem/model.js";
import { parseRational } from "../../problem/number-text.js";
import { type Rational, rational, ZERO } from "../../problem/rational.js";
import { excerpt } from "./attempt.js";

const STATUSES = ["optimal", "infeasible", "unbounded", "infeasible-or-unbounded", "undecided"] as const;

/** A number, a bigint, or text such as `"35/2"`. */
export type StatedNumber = number | bigint | string;

export interface Solution {
  readonly status: (typeof STATUSES)[number];
  /** With `optimal`. */
  readonly objective?: StatedNumber;
  /** With `optimal`: by name, where a missing variable is 0, or all of them in order. */
  readonly values?:
    | Readonly<Record<string, StatedNumber>>
    | ReadonlyMap<string, StatedNumber>
    | ArrayLike<StatedNumber>;
  /** For the summary's `depth`: the nodes of its search tree, the root included, and the cuts that it added. */
  readonly nodes?: number;
  readonly cuts?: number;
}

/** An answer that cannot be understood is a crash. */
export function readSolution(model: Model, stated: unknown): Reply {
  try {
    const { status: text, objective, values, nodes, cuts } = Object(stated) as Record<string, unknown>;
    const status = STATUSES.find((known) => known === text);
    if (status === undefined) throw new Error(`its status is ${quote(text)}, not one of ${STATUSES.join(", ")}`);
    const depth = readStage(nodes, cuts);
    if (status !== "optimal") return { status, ...depth };
    return { status, ...depth, objective: readNumber("objective", objective), values: readValues(model, values) };
  } catch (error) {
    return crash(`its answer cannot be read: ${(error as Error).message}`);
  }
}

/** These two decide no verdict, so what is no count is passed over. */
function readStage(...stated: unknown[]): Pick<Reply, "stage"> {
  const [nodes, cuts] = stated.map((value) => (/^\d+(\.0*)?$/.test(String(value)) ? Number(value) : undefined));
  return nodes === undefined && cuts === undefined ? {} : { stage: stageOf(nodes ?? 1, cuts ?? 0) };
}

export function readValues({ variables }: Model, values: unknown, noun = "value"): Rational[] {
  if (typeof values !== "object" || values === null) throw new Error(`"${noun}s" is ${quote(values)}`);
  const read = (j: number, value: unknown): Rational => readNumber(`${noun} of ${variables[j].name}`, value);
  if (Array.isArray(values) || ArrayBuffer.isView(values)) {
    const list = Array.from(values as ArrayLike<unknown>);
    if (list.length !== variables.length)
      throw new Error(`there are ${list.length} ${noun}s for ${variables.length} variables`);
    return list.map((value, j) => read(j, value));
  }
  const positions = new Map(variables.map(({ name }, j) => [name, j]));
  const point = variables.map(() => ZERO);
  for (const [name, value] of values instanceof Map ? values : Object.entries(values)) {
    const j = positions.get(name);
    if (j === undefined) throw new Error(`the model has no variable ${quote(name)}`);
    point[j] = read(j, value);
  }
  return point;
}

export function readNumber(what: string, value: unknown): Rational {
  if (typeof value === "bigint") return rational(value);
  if (typeof value === "number" && Number.isFinite(value)) return exactValue(value);
  const parsed = typeof value === "string" ? parseRational(value.trim()) : null;
  if (parsed === null) throw new Error(`the ${what} is ${quote(value)}, not a finite number`);
  return parsed;
}

export function quote(value: unknown): string {
  if (value === undefined) return "missing";
  return excerpt(typeof value === "string" ? JSON.stringify(value) : String(value));
}

const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"|-?(?:\d[\d.eE+-]*|Infinity)|NaN/g;

/** JSON whose numbers are kept as text, so that none is rounded; undefined if it is not JSON. Python may write NaN. */
export function parseKeepingDigits(text: string): unknown {
  try {
    return JSON.parse(text.replace(TOKENS, (token) => (token.startsWith('"') ? token : `"${token}"`)));
  } catch {
    return undefined;
  }
}
