/** A failure as plain JSON, with all that a bug report needs. */
import type { FailureKind } from "../../oracle/answers/failure-kinds.js";
import { describeTruth } from "../../oracle/answers/judge.js";
import { certify } from "../../oracle/proof/certify.js";
import type { Decided } from "../../problem/answer.js";
import { parseModel, writeModel } from "../../problem/formats/index.js";
import { isFixed } from "../../problem/formats/restate/steps.js";
import type { Model } from "../../problem/model.js";
import { formatRational, type Rational } from "../../problem/rational.js";
import { ENGINES } from "../../properties/engines.js";
import type { Options } from "../adapters/options.js";
import { type Failed, type Harness, truthOf, tryModel } from "./trial.js";
import type { Violation } from "./violation.js";

type Values = Readonly<Record<string, string>>;

export interface FailureReport {
  readonly kind: FailureKind;
  readonly evidence: string;
  /** These two are absent from the shards of release 0.1.0. */
  readonly violation?: Violation;
  readonly options?: Options;
  /** With `--vary-options`: each NAME=VALUE with which the solver gets the model right. */
  readonly cures?: readonly string[];
  readonly variables: number;
  readonly constraints: number;
  readonly lp: string;
  /** As a glpk.js model, if LP would state it in another way, on which the solver might not fail. */
  readonly json: string | null;
  /** The right answer, as `solve --json` gives it; null if the model could not be solved. */
  readonly answer: {
    readonly status: string;
    readonly objective?: string;
    readonly values?: Values;
    readonly ray?: Values;
  } | null;
  /** The same in words. */
  readonly truth: string | null;
  /** The proof in VIPR, where no point can serve as the evidence. */
  readonly certificate: string | null;
}

const CERTIFICATE_CHARACTERS = 2 ** 20;

/** Without `proofMs`, it holds only what is known already. */
export function reportFailure(failed: Failed, proofMs = 0): FailureReport {
  const { kind, evidence, violation, options, model } = failed;
  const truth = failed.truth ?? truthOf(model, proofMs);
  const restated = model.constraints.length === 0 || model.constraints.some(isRange);
  const needsProof =
    proofMs > 0 && (truth?.status === "infeasible" || (truth?.status === "optimal" && kind === "wrong-status"));
  return {
    kind,
    evidence,
    violation,
    options,
    variables: model.variables.length,
    constraints: model.constraints.length,
    lp: writeModel(model, "lp"),
    json: restated ? writeModel(model, "json") : null,
    answer: truth && answerOf(model, truth),
    truth: truth && describeTruth(model, truth),
    certificate: needsProof ? prove(model, proofMs) : null,
  };
}

/** Leaves the glpk.js model out of a report if the solver fails on the LP text too. */
export async function withoutNeedlessJson(
  harness: Harness,
  report: FailureReport,
  cancelled: () => boolean,
): Promise<FailureReport> {
  if (report.json === null || cancelled()) return report;
  const plain = { ...report, json: null };
  const trial = await tryModel(harness, reportedModel(plain), {}, { cancelled, options: report.options });
  return trial?.verdict === "failure" && trial.kind === report.kind ? plain : report;
}

/** The model of a report, as the solver was given it. */
export function reportedModel({ lp, json }: FailureReport): Model {
  return parseModel(json ?? lp).model;
}

export function isRange(row: Model["constraints"][number]): boolean {
  return (row.lower === null) === (row.upper === null) && !isFixed(row);
}

export function namedValues({ variables }: Model, vector: readonly Rational[]): Values {
  return Object.fromEntries(variables.map(({ name }, j) => [name, formatRational(vector[j])]));
}

function answerOf(model: Model, truth: Decided): FailureReport["answer"] {
  const { status } = truth;
  if (status === "infeasible") return { status };
  const values = namedValues(model, truth.point);
  return status === "optimal"
    ? { status, objective: formatRational(truth.objective), values }
    : { status, values, ray: namedValues(model, truth.ray) };
}

function prove(model: Model, proofMs: number): string | null {
  const until = performance.now() + proofMs;
  const limits = { maxNodes: 2000, maxCycles: 2000, expired: () => performance.now() > until };
  const { certificate } = certify(model, { method: "branch-and-bound", engine: ENGINES.fast, ...limits });
  const text = certificate && `${[...certificate].join("\n")}\n`;
  return text !== null && text.length <= CERTIFICATE_CHARACTERS ? text : null;
}
