import { branchAndBound, type SearchProgress } from "../../oracle/arbiter/branch-and-bound.js";
import type { Model } from "../../problem/model.js";
import { formatRational, type Rational } from "../../problem/rational.js";
import { counted } from "../terminal/text.js";
import type { Solved } from "./answer.js";
import { type Clock, underClock } from "./clock.js";

export function solveByBranching(model: Model, maxNodes: number | undefined, clock: Clock): Solved {
  let progress: SearchProgress = { nodes: 0, bound: null, best: null };
  const onProgress = (latest: SearchProgress): void => {
    progress = latest;
  };
  const labelled = (label: string, value: Rational | null): string =>
    value === null ? "" : `, ${label} ${formatRational(value)}`;
  const result = underClock(
    clock,
    () => `${counted(progress.nodes, "node")}${labelled("bound", progress.bound)}${labelled("best", progress.best)}`,
    () => progress.nodes / (maxNodes ?? Number.POSITIVE_INFINITY),
    (expired) => branchAndBound(model, { maxNodes, expired, onProgress }),
  );
  const { answer, nodes } =
    typeof result === "string"
      ? { answer: { status: "undecided", limit: "time", bound: progress.bound } as const, nodes: progress.nodes }
      : result;
  return {
    answer,
    method: "branch-and-bound",
    work: { cycles: 0, cuts: 0, nodes },
    interrupted: result === "interrupted",
  };
}
