/** A separator's fault as plain JSON. */
import { excessAt } from "../../oracle/answers/cut.js";
import { showPoint, showValue } from "../../oracle/answers/point.js";
import type { Vertex } from "../../oracle/arbiter/vertex.js";
import { writeModel } from "../../problem/formats/index.js";
import type { Constraint, Model } from "../../problem/model.js";
import { formatRational, type Rational } from "../../problem/rational.js";
import { requestJson } from "../adapters/line-server.js";
import { inputOf } from "../adapters/separation.js";
import { type FailureReport, isRange, namedValues } from "../trials/report.js";
import type { Fault } from "./trial.js";

type Values = Readonly<Record<string, string>>;

export interface FaultReport
  extends Pick<FailureReport, "evidence" | "variables" | "constraints" | "lp" | "json" | "options" | "cures"> {
  readonly kind: Fault["kind"];
  readonly vertex: { readonly text: string; readonly values: Values; readonly basis: Vertex["basis"] };
  readonly cut: {
    readonly text: string;
    readonly coefficients: Values;
    readonly lower: string | null;
    readonly upper: string | null;
  } | null;
  /** The feasible point that is lost, and by how much it breaks the cut. */
  readonly point: Values | null;
  readonly excess: string | null;
  /** The line that a command or a server gets. */
  readonly input: string;
}

export function reportFault(fault: Fault, timeoutMs: number): FaultReport {
  const { kind, model, vertex, cut, point, message, options } = fault;
  const excess = cut && point && excessAt(cut, point);
  const exact = (value: Rational | null): string | null => value && formatRational(value);
  const coefficients = cut?.terms.map(({ variable, coefficient }) => [
    model.variables[variable].name,
    exact(coefficient),
  ]);
  return {
    kind,
    evidence:
      excess && point
        ? `${showPoint(model, point)} is feasible, and breaks the cut by ${showValue(excess)}`
        : (message ?? `it gave no answer in ${timeoutMs / 1000} s`),
    options,
    variables: model.variables.length,
    constraints: model.constraints.length,
    lp: writeModel(model, "lp"),
    json: model.constraints.some(isRange) ? writeModel(model, "json") : null,
    vertex: { text: showPoint(model, vertex.values), values: namedValues(model, vertex.values), basis: vertex.basis },
    cut: cut && {
      text: showCut(model, cut),
      coefficients: Object.fromEntries(coefficients ?? []),
      lower: exact(cut.lower),
      upper: exact(cut.upper),
    },
    point: point && namedValues(model, point),
    excess: exact(excess),
    input: requestJson(inputOf(fault)),
  };
}

function showCut({ variables }: Model, { terms, lower, upper }: Constraint): string {
  const products = terms.map(({ variable, coefficient }) => `${showValue(coefficient)} ${variables[variable].name}`);
  const sum =
    products
      .map((text, k) => text.replace(/^(-?)(1 )?/, (_, minus) => (k === 0 ? minus : minus ? "- " : "+ ")))
      .join(" ") || "0";
  if (upper === null) return `${sum} >= ${showValue(lower as Rational)}`;
  return `${lower === null ? "" : `${showValue(lower)} <= `}${sum} <= ${showValue(upper)}`;
}
