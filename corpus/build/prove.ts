/** From a problem to its case: the runs of all four variants, the answer and its proof. */
import { fastEngine } from "../../engine/engine.js";
import { certify, type Method } from "../../oracle/proof/certify.js";
import type { Decided } from "../../problem/answer.js";
import { digest } from "../../problem/digest.js";
import { drive, type Observer } from "../../problem/drive.js";
import type { Model } from "../../problem/model.js";
import { formatRational } from "../../problem/rational.js";
import { type DerivedBounds, VARIANTS, type Variant } from "../../problem/run.js";
import { closingLine, cycleLine, openingLines } from "../../problem/trace.js";
import type { Case } from "../case.js";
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

export type Unsealed = Omit<Case, "hash">;

export const CORPUS_CYCLES = 2000;

/** A proof gets more cycles than a recorded run. */
const PROOF_LIMITS = { maxCycles: 20_000, maxNodes: 2000, guidance: null };

/** A longer certificate is worth a try of the other methods. */
export const SHORT_CERTIFICATE = 12_000;

const METHODS: readonly Method[] = [...VARIANTS, "branch-and-bound"];

/** Null if no method gives a proof. */
export function proveEntry({ group, id: given, tags, origin, model: stated }: Entry): Unsealed | null {
  const problem = problemOf(stated);
  const fingerprint = digest(problem).slice(0, 8);
  const id = given ?? `${group}-${fingerprint}`;
  const model = caseModel({ id, problem });
  const solutions = VARIANTS.map((variant) => drive(model, fastEngine, variant, { maxCycles: CORPUS_CYCLES }));
  const finished = METHODS.filter((_, k) => solutions[k]?.stop !== null);
  // The methods take turns, so that the corpus also holds every kind of proof step.
  const turn = Number.parseInt(fingerprint, 16) % finished.length;
  const proved = shortProof(model, [...finished.slice(turn), ...finished.slice(0, turn)]);
  if (proved === null) return null;

  // The variants all end at the lexicographically greatest optimum, which branch and bound need not.
  const ours = solutions.map(({ answer }) => answer).find((answer): answer is Decided => answer.status !== "undecided");
  const answer = ours?.status === "optimal" ? ours : proved.answer;
  const { M, L } = solutions[0].bounds as DerivedBounds;
  const runs = VARIANTS.map((variant, k) => [
    variant,
    { decided: solutions[k].stop !== null, cycles: solutions[k].cycles, cuts: solutions[k].cuts },
  ]);
  return {
    id,
    tags: [...tags, difficultyOf(Math.max(...solutions.map(({ cycles }) => cycles)))],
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

function difficultyOf(cycles: number): string {
  return cycles < 20 ? "easy" : cycles < 200 ? "moderate" : "hard";
}

function shortProof(model: Model, methods: readonly Method[]): { answer: Decided; proof: Case["proof"] } | null {
  let best: { answer: Decided; proof: Case["proof"] & { kind: "vipr" } } | null = null;
  for (const method of methods) {
    const { answer, certificate: lines } = certify(model, { method, engine: fastEngine, ...PROOF_LIMITS });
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
  const traceOf = (variant: Variant): object[] => {
    const lines: object[] = [];
    const observer: Observer = {
      begin: (setup) => lines.push(...openingLines(setup)),
      cycle: (cycle) => lines.push(cycleLine(cycle)),
    };
    const { answer, bounds } = drive(model, fastEngine, variant, { observers: [observer] });
    return [...lines, closingLine(answer.status, (bounds as DerivedBounds).relaxation)];
  };
  const traces = Object.fromEntries(VARIANTS.map((variant) => [variant, traceOf(variant)])) as Case["traces"];
  return { ...one, tags: [...one.tags, "trace"], traces };
}
