/** A derivation as the lines of a VIPR 1.0 file. */

import type { Decided } from "../../problem/answer.js";
import { valueAt } from "../../problem/evaluate.js";
import type { Model, Term } from "../../problem/model.js";
import { divide, equal, formatRational, multiply, ONE, rational, sign } from "../../problem/rational.js";
import { integersOf } from "../arbiter/program.js";
import { type Fact, inOrder } from "./derivation.js";
import { safeNames } from "./names.js";
import { statementOf } from "./statement.js";

export type Provable = Exclude<Decided, { status: "unbounded" }>;

/** The lines have no line ends, are made as they are read, and can be read again. Throws if `last` falls short. */
export function viprLines(model: Model, answer: Provable, last: Fact, method: string): Iterable<string> {
  const closing = closingStep(model, answer, last);
  return {
    *[Symbol.iterator]() {
      const rows = yield* problemLines(model, answer, method);
      yield* stepLines(inOrder(closing), rows);
    },
  };
}

/** `last`, to be written in the scale and sense of the model's own objective. */
function closingStep({ sense, objective: { terms } }: Model, answer: Provable, last: Fact): Fact {
  const { variables, coefficients, limit } = last;
  if (answer.status === "infeasible") {
    if (variables.length === 0 && limit < 0n) return last;
  } else if (variables.length === terms.length) {
    const coefficientOf = new Map(variables.map((variable, k) => [variable, rational(coefficients[k])]));
    const direction = sense === "max" ? 1 : -1;
    const scales = terms.map(({ variable, coefficient }) =>
      divide(coefficientOf.get(variable) ?? rational(0n), coefficient),
    );
    const scale = scales[0] ?? rational(BigInt(direction));
    const isObjective = sign(scale) === direction && scales.every((other) => equal(other, scale));
    if (isObjective && equal(multiply(valueAt(terms, answer.point), scale), rational(limit)))
      return { ...last, scale, isObjective: true };
  }
  throw new Error(`the derivation does not prove that the answer is ${answer.status}`);
}

/** Everything before DER. Returns the number of rows. */
function* problemLines(model: Model, answer: Provable, method: string): Generator<string, number> {
  const { terms, constant } = model.objective;
  const { rows, bounds } = statementOf(model);
  const variables = safeNames(
    model.variables.map(({ name }) => name),
    "variable",
    "x",
  );
  const rowNames = safeNames(
    rows.map(({ name }) => name),
    "row",
    "r",
  );

  yield `% Written by gomory, from ${method}.`;
  if (sign(constant) !== 0)
    yield `% The objective's constant is dropped: add ${formatRational(constant)} to the values here.`;
  yield* variables.comments;
  yield* rowNames.comments;
  yield "VER 1.0";
  yield `VAR ${model.variables.length}`;
  yield variables.written.join(" ");
  const integers = integersOf(model).flatMap((integer, j) => (integer ? [j] : []));
  yield `INT ${integers.length}`;
  yield integers.join(" ");
  yield `OBJ ${model.sense}`;
  yield termsText(terms);
  yield `CON ${rows.length} ${bounds}`;
  for (const [i, row] of rows.entries())
    yield `${rowNames.written[i]} ${row.sense} ${formatRational(row.right)} ${termsText(row.terms)}`;
  if (answer.status === "infeasible") {
    yield* ["RTP infeas", "SOL 0"];
  } else {
    const values = answer.point.flatMap((coefficient, variable) =>
      sign(coefficient) === 0 ? [] : [{ variable, coefficient }],
    );
    const optimum = formatRational(valueAt(terms, answer.point));
    yield* [`RTP range ${optimum} ${optimum}`, "SOL 1", `best ${termsText(values)}`];
  }
  return rows.length;
}

function* stepLines(steps: readonly Fact[], firstIndex: number): Generator<string> {
  const indices = new Map(steps.map((step, k) => [step, firstIndex + k]));
  const indexOf = (fact: Fact): number =>
    fact.reason.kind === "given" ? fact.reason.row : (indices.get(fact) as number);
  yield `DER ${steps.length}`;
  for (const [k, step] of steps.entries()) {
    const { variables, coefficients, limit, scale, isObjective } = step;
    const written = (value: bigint): string =>
      scale === ONE ? `${value}` : formatRational(divide(rational(value), scale));
    // viprchk sees a bound on the objective only if it is written OBJ, and stops at the first that will do.
    const left = isObjective ? "OBJ" : listText(variables.map((j, i) => `${j} ${written(coefficients[i])}`));
    yield `d${firstIndex + k} ${sign(scale) > 0 ? "L" : "G"} ${written(limit)} ${left} { ${reasonText(step, indexOf)} } -1`;
  }
}

function reasonText({ reason, premises, scale }: Fact, indexOf: (fact: Fact) => number): string {
  if (!("weights" in reason)) return [reason.kind, ...premises.map(indexOf)].join(" ");
  const entries = premises.map((premise, k) => {
    const numerator = reason.weights[k] * premise.scale.numerator * scale.denominator;
    const denominator = reason.denominator * premise.scale.denominator * scale.numerator;
    return `${indexOf(premise)} ${formatRational(rational(numerator, denominator))}`;
  });
  return `${reason.kind} ${listText(entries)}`;
}

function termsText(terms: readonly Term[]): string {
  return listText(terms.map(({ variable, coefficient }) => `${variable} ${formatRational(coefficient)}`));
}

function listText(entries: readonly string[]): string {
  return [entries.length, ...entries].join(" ");
}
