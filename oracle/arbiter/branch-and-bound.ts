/** Branch and bound, block by block where a model falls apart. */
import type { Answer } from "../../problem/answer.js";
import { objectiveAt } from "../../problem/evaluate.js";
import type { Model } from "../../problem/model.js";
import { add, type Rational, ZERO } from "../../problem/rational.js";
import { type Block, blocksOf } from "./blocks.js";
import { programOf } from "./program.js";
import { type SearchOptions, type SearchProgress, type SearchResult, solveWhole, TINY } from "./whole.js";

export type { Proof, SearchOptions, SearchProgress, SearchResult } from "./whole.js";

/** Every block first gets a short search, so that a hard one does not hide an infeasible one, and all have a bound. */
const FIRST_NODES = 300;

export function branchAndBound(model: Model, options: SearchOptions = {}): SearchResult {
  const { guidance, betterThan, maxNodes } = options;
  const mayDivide = guidance === undefined ? model.variables.length > TINY : guidance !== null;
  const blocks = mayDivide && betterThan === undefined && maxNodes !== 0 ? blocksOf(model) : [];
  return blocks.length > 1 ? solveBlocks(model, blocks, options) : solveWhole(model, programOf(model), options);
}

function solveBlocks(model: Model, blocks: readonly Block[], options: SearchOptions): SearchResult {
  const { maxNodes = Number.POSITIVE_INFINITY, maxProofNodes = Number.POSITIVE_INFINITY, onProgress } = options;
  const results: (SearchResult | undefined)[] = blocks.map(() => undefined);
  const total = (part: (k: number) => Rational | null | undefined): Rational | null =>
    blocks.reduce((sum: Rational | null, _, k) => sum && plus(sum, part(k)), model.objective.constant);
  const boundOf = (k: number): Rational | null => {
    const answer = results[k]?.answer;
    return answer?.status === "optimal" ? answer.objective : answer?.status === "undecided" ? answer.bound : null;
  };
  const bestOf = (k: number): Rational | null | undefined =>
    results[k]?.point && objectiveAt(blocks[k].model, results[k].point);
  const reporter = (k: number): SearchOptions["onProgress"] => {
    const [bound, best] = [boundOf, bestOf].map((part) => total((other) => (other === k ? ZERO : part(other))));
    return (own: SearchProgress) =>
      onProgress?.({ nodes: nodes + own.nodes - 1, bound: plus(bound, own.bound), best: plus(best, own.best) });
  };

  // The roots of all the blocks are one linear program.
  let nodes = 1;
  let limit: Extract<Answer, { status: "undecided" }>["limit"] | null = null;
  const turns = [...blocks.keys()];
  for (const [turn, k] of turns.entries()) {
    const isLast = turn >= blocks.length || turn === turns.length - 1;
    const allowed = Math.min(maxNodes - nodes + 1, isLast ? Number.POSITIVE_INFINITY : FIRST_NODES);
    const own = {
      ...options,
      maxNodes: allowed,
      maxProofNodes: maxProofNodes - nodes + 1,
      onProgress: isLast ? reporter(k) : undefined,
    };
    const result = solveWhole(blocks[k].model, programOf(blocks[k].model), own);
    const { answer } = result;
    nodes += Math.max(result.nodes - 1, 0);
    if (answer.status === "infeasible") return { ...result, nodes, proof: proofOf(result, blocks[k]) };
    // A second search that is cut short may not have come as far as the first.
    const isBehind = answer.status === "undecided" && result.nodes < (results[k]?.nodes ?? 0);
    if (!isBehind) results[k] = result;
    if (answer.status !== "undecided") continue;
    if (isLast || answer.limit === "time") limit = answer.limit;
    else turns.push(k);
    if (limit !== null) break;
  }

  const joined = (part: (result: SearchResult) => readonly Rational[] | null): Rational[] => {
    const vector = model.variables.map(() => ZERO);
    for (const [k, { variables }] of blocks.entries())
      for (const [place, value] of part(results[k] as SearchResult)?.entries() ?? []) vector[variables[place]] = value;
    return vector;
  };
  const point = results.every((result) => result?.point) ? joined((result) => result.point) : null;
  if (point !== null && results.some((result) => result?.answer.status === "unbounded"))
    return {
      answer: { status: "unbounded", point, ray: joined(({ answer }) => ("ray" in answer ? answer.ray : null)) },
      nodes,
      point,
    };
  if (limit !== null || point === null)
    return { answer: { status: "undecided", limit: limit ?? "nodes", bound: total(boundOf) }, nodes, point };
  const proof = results.every((result) => result?.proof)
    ? blocks.flatMap((block, k) => proofOf(results[k] as SearchResult, block) ?? [])
    : undefined;
  return { answer: { status: "optimal", objective: objectiveAt(model, point), point }, nodes, point, proof };
}

function plus(a: Rational | null, b: Rational | null | undefined): Rational | null {
  return a && b ? add(a, b) : null;
}

function proofOf({ proof }: SearchResult, { variables, constraints }: Block): SearchResult["proof"] {
  return proof?.map((part) => ({ ...part, block: { variables, constraints } }));
}
