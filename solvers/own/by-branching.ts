import { branchAndBound, type SearchProgress } from "../../oracle/arbiter/branch-and-bound.js";
import { deriveFromSearch, proofNodes } from "../../oracle/proof/certify.js";
import type { Model } from "../../problem/model.js";
import type { Clock, Solved } from "./solved.js";

export function solveByBranching(model: Model, maxNodes: number | undefined, clock: Clock, prove = false): Solved {
  let progress: SearchProgress = { nodes: 0, bound: null, best: null };
  const onProgress = (latest: SearchProgress): void => {
    progress = latest;
  };
  const maxProofNodes = prove ? proofNodes(model) : 0;
  const result = clock({
    work: (expired) => branchAndBound(model, { maxNodes, expired, onProgress, prove, maxProofNodes }),
    progress: () => ({ stage: "branching", ...progress }),
    share: () => progress.nodes / (maxNodes ?? Number.POSITIVE_INFINITY),
  });
  const { answer, nodes } =
    typeof result === "string"
      ? { answer: { status: "undecided", limit: "time", bound: progress.bound } as const, nodes: progress.nodes }
      : result;
  return {
    answer,
    method: "branch-and-bound",
    work: { cycles: 0, cuts: 0, nodes },
    interrupted: result === "interrupted",
    warnings: [],
    derive: prove && typeof result !== "string" ? () => deriveFromSearch(model, result) : undefined,
  };
}
