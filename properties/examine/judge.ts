/** The second opinions on an answer: glpk.js's, and the exact arbiter's, which has the last word. */
import { describeAnswer, sameValue } from "../../oracle/answers/compare.js";
import { DEFAULT_TOLERANCE, judgeAlone, judgeReply } from "../../oracle/answers/judge.js";
import { withWholeValues } from "../../oracle/answers/point.js";
import type { Reply } from "../../oracle/answers/reply.js";
import { type ArbiterLimits, arbitrate, solveWithIntegersFixed } from "../../oracle/arbiter/arbiter.js";
import { provesAnswer } from "../../oracle/certificate/proves-answer.js";
import { certify } from "../../oracle/proof/certify.js";
import type { Decided } from "../../problem/answer.js";
import { isBetter, objectiveAt, violation } from "../../problem/evaluate.js";
import { isMixed, type Model } from "../../problem/model.js";
import { formatPoint } from "../../problem/rational.js";
import type { Engine } from "../../problem/run.js";
import { type Failure, plainFailure } from "./failure.js";

export const ORACLE_OUTCOMES = ["agreed", "wrong", "crashed", "hung", "noAnswer", "unjudged", "skipped"] as const;

export type OracleOutcome = (typeof ORACLE_OUTCOMES)[number];

const PROOF_CYCLES = 20_000;

export interface Judged {
  readonly oracle: OracleOutcome;
  /** What glpk.js did, where it was wrong, crashed or hung. That is a finding about it, and no failure. */
  readonly evidence: string | null;
  /** `certified`: the arbiter reached its limit, and a checked certificate settled the answer. */
  readonly arbiter: "unasked" | "decided" | "certified" | "undecided";
  readonly failure: Failure | null;
}

/**
 * `ours` is null if no run decided the problem, and `reply` if glpk.js was not asked. The arbiter is asked whenever
 * glpk.js disagrees or gives no answer, and also if `alwaysArbitrate` says so.
 */
export function judge(
  model: Model,
  ours: Decided | null,
  reply: Reply | null,
  alwaysArbitrate: boolean,
  limits: ArbiterLimits & { readonly prover: Engine },
): Judged {
  const agreed = ours !== null && reply !== null && verdictOn(model, reply, ours).oracle === "agreed";
  if ((agreed || reply === null) && !alwaysArbitrate) {
    return { oracle: agreed ? "agreed" : "skipped", evidence: null, arbiter: "unasked", failure: null };
  }

  const arbitrated = arbitrate(model, limits);
  const truth =
    arbitrated.status !== "undecided" ? arbitrated : ours && provedAnswer(model, limits.prover, limits.expired);
  if (truth !== null) {
    const isWrong = ours !== null && !sameValue(ours, truth);
    const failure = isWrong ? wrongAnswer(ours, `it is ${describeAnswer(truth)}`) : null;
    return { ...verdictOn(model, reply, truth), arbiter: truth === arbitrated ? "decided" : "certified", failure };
  }

  const failure = ours !== null && reply !== null ? refutedByPoint(model, ours, reply, limits) : null;
  if (agreed) return { oracle: "agreed", evidence: null, arbiter: "undecided", failure };
  return { ...verdictOn(model, reply, null), arbiter: "undecided", failure };
}

/** The engine finds the proof, but only the certificate checker's word on it counts. */
function provedAnswer(model: Model, engine: Engine, expired?: () => boolean): Decided | null {
  if (isMixed(model)) return null;
  const options = { method: "fractional/drop", engine, maxCycles: PROOF_CYCLES, maxNodes: 0 } as const;
  const { answer, certificate } = certify(model, { ...options, expired });
  if (answer.status === "undecided") return null;
  return provesAnswer(model, answer, certificate) === null ? answer : null;
}

function verdictOn(model: Model, reply: Reply | null, truth: Decided | null): Pick<Judged, "oracle" | "evidence"> {
  if (reply === null) return { oracle: "skipped", evidence: null };
  const judgement =
    truth === null ? judgeAlone(model, reply, DEFAULT_TOLERANCE) : judgeReply(model, reply, truth, DEFAULT_TOLERANCE);
  switch (judgement?.verdict) {
    case undefined:
      return { oracle: reply.status === "undecided" ? "noAnswer" : "unjudged", evidence: null };
    case "right":
      return { oracle: "agreed", evidence: null };
    case "no-answer":
      return { oracle: "noAnswer", evidence: null };
    case "tolerated":
      return { oracle: "wrong", evidence: "its answer is within 10^-6 of feasible and optimal, but is not exactly so" };
    case "failure": {
      const oracle = judgement.kind === "crash" ? "crashed" : judgement.kind === "hang" ? "hung" : "wrong";
      return { oracle, evidence: judgement.evidence };
    }
  }
}

/** A point that is exactly feasible speaks for itself, whoever found it. */
function refutedByPoint(model: Model, ours: Decided, reply: Reply, limits: ArbiterLimits): Failure | null {
  if (reply.status !== "optimal" || ours.status === "unbounded") return null;
  const whole = withWholeValues(model, reply.values);
  const completed = isMixed(model) ? solveWithIntegersFixed(model, whole, limits) : null;
  const point = completed !== null && "point" in completed ? completed.point : whole;
  if (violation(model, point) !== null) return null;
  if (ours.status === "optimal" && !isBetter(model, objectiveAt(model, point), ours.objective)) return null;
  return wrongAnswer(ours, `glpk.js found ${formatPoint(point)}, which is exactly feasible and refutes that`);
}

function wrongAnswer(ours: Decided, refutation: string): Failure {
  return plainFailure("wrong-answer", `the run ends ${describeAnswer(ours)}, but ${refutation}`);
}
