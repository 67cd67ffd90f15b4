import { branchAndBound, type SearchProgress } from "../../oracle/arbiter/branch-and-bound.js";
import type { Model } from "../../problem/model.js";
import type { Clock, Solved } from "./solved.js";

export function solveByBranching(model: Model, maxNodes: number | undefined, clock: Clock): Solved {
  let progress: SearchProgress = { nodes: 0, bound: null, best: null };
  const onProgress = (latest: SearchProgress): void => {
    progress = latest;
  };
  const result = clock({
    work: (expired) => branchAndBound(model, { maxNodes, expired, onProgress }),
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
  };
}
