/** From a problem to its case: the runs of the variants that can take it, the answer and its proof. */
import { certify, type Method } from "../../oracle/proof/certify.js";
import type { Decided } from "../../problem/answer.js";
import { digest } from "../../problem/digest.js";
import { drive, type Observer, type RunResult } from "../../problem/drive.js";
import type { Model } from "../../problem/model.js";
import { formatRational } from "../../problem/rational.js";
import { type AnyVariant, type DerivedBounds, VARIANTS } from "../../problem/run.js";
import { closingLine, cycleLine, openingLines } from "../../problem/trace.js";
import { fastestEngine } from "../../properties/engines.js";
import { type AnyCase, isMixedCase } from "../case.js";
import { caseModel, problemOf } from "../problem.js";

/** A problem that may become a case. */
export interface Entry {
  /** The file that it goes to. */
  readonly group: string;
  /** By default the group and a digest of the problem, so that an id never comes to mean another one. */
  readonly id?: string;
  readonly tags: readonly string[];
  readonly origin: string;
  readonly model: Model;
}

export type Unsealed = Omit<AnyCase, "hash">;

const PURE_LIMITS = { maxCycles: 2000 };
/** Few runs of the mixed algorithm that pass these ever end. */
const MIXED_LIMITS = { maxCycles: 200, maxDigits: 50 };

/** A proof gets more cycles than a recorded run. */
const PROOF_LIMITS = { maxCycles: 20_000, maxNodes: 2000, guidance: null };

/** A longer certificate is worth a try of the other methods. */
export const SHORT_CERTIFICATE = 12_000;

export function variantsFor({ variables }: Model): readonly AnyVariant[] {
  return variables.every(({ integer }) => integer) ? VARIANTS : ["mixed"];
}

export function recordedRun(model: Model, variant: AnyVariant, observers?: readonly Observer[]): RunResult {
  return drive(model, fastestEngine, variant, { ...(variant === "mixed" ? MIXED_LIMITS : PURE_LIMITS), observers });
}

/** Null if no method gives a proof. */
export function proveEntry({ group, id: given, tags, origin, model: stated }: Entry): Unsealed | null {
  const problem = problemOf(stated);
  const fingerprint = digest(problem).slice(0, 8);
  const id = given ?? `${group}-${fingerprint}`;
  const model = caseModel({ id, problem });
  const variants = variantsFor(model);
  const solutions = variants.map((variant) => recordedRun(model, variant));
  const finished: Method[] = [...variants.filter((_, k) => solutions[k].stop !== null), "branch-and-bound"];
  // The methods take turns, so that the corpus also holds every kind of proof step.
  const turn = Number.parseInt(fingerprint, 16) % finished.length;
  const proved = shortProof(model, [...finished.slice(turn), ...finished.slice(0, turn)]);
  if (proved === null) return null;

  // The variants all end at the lexicographically greatest optimum, which branch and bound need not.
  const ours = solutions.map(({ answer }) => answer).find((answer): answer is Decided => answer.status !== "undecided");
  const answer = ours?.status === "optimal" ? ours : proved.answer;
  const { M, L } = solutions[0].bounds as DerivedBounds;
  const runs = variants.map((variant, k) => [
    variant,
    { decided: solutions[k].stop !== null, cycles: solutions[k].cycles, cuts: solutions[k].cuts },
  ]);
  const kind = isMixedCase({ problem }) ? [model.variables.some(({ integer }) => integer) ? "mixed" : "linear"] : [];
  return {
    id,
    tags: [...tags, ...kind, difficultyOf(solutions)],
    origin,
    problem,
    status: answer.status,
    objective: answer.status === "optimal" ? formatRational(answer.objective) : null,
    point: answer.status === "infeasible" ? null : answer.point.map(formatRational),
    proof: proved.proof,
    M: `${M}`,
    L: `${L}`,
    runs: Object.fromEntries(runs),
  };
}

function difficultyOf(runs: readonly RunResult[]): string {
  const cycles = Math.max(...runs.map(({ cycles, stop }) => (stop === null ? Number.POSITIVE_INFINITY : cycles)));
  return cycles < 20 ? "easy" : cycles < 200 ? "moderate" : "hard";
}

function shortProof(model: Model, methods: readonly Method[]): { answer: Decided; proof: AnyCase["proof"] } | null {
  let best: { answer: Decided; proof: AnyCase["proof"] & { kind: "vipr" } } | null = null;
  for (const method of methods) {
    const { answer, certificate: lines } = certify(model, { method, engine: fastestEngine, ...PROOF_LIMITS });
    if (answer.status === "unbounded") return { answer, proof: { kind: "ray", ray: answer.ray.map(formatRational) } };
    // Without a certificate, `certify` has tried every method already.
    if (answer.status === "undecided" || lines === null) return null;
    const certificate = `${[...lines].join("\n")}\n`;
    if (best === null || certificate.length < best.proof.certificate.length)
      best = { answer, proof: { kind: "vipr", certificate } };
    if (certificate.length <= SHORT_CERTIFICATE) break;
  }
  return best;
}

export function withTraces(one: Unsealed): Unsealed {
  const model = caseModel(one);
  const traceOf = (variant: AnyVariant): object[] => {
    const lines: object[] = [];
    const observer: Observer = {
      begin: (setup) => lines.push(...openingLines(setup)),
      cycle: (cycle) => lines.push(cycleLine(cycle)),
    };
    const { answer, bounds } = recordedRun(model, variant, [observer]);
    return [...lines, closingLine(answer.status, (bounds as DerivedBounds).relaxation)];
  };
  const traces = Object.fromEntries(
    variantsFor(model).map((variant) => [variant, traceOf(variant)]),
  ) as AnyCase["traces"];
  return { ...one, tags: [...one.tags, "trace"], traces };
}
