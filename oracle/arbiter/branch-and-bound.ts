import type { Answer } from "../../problem/answer.js";
import { objectiveAt } from "../../problem/evaluate.js";
import type { Model } from "../../problem/model.js";
import { add, divide, type Rational, rational, rationals } from "../../problem/rational.js";
import { Effort, LimitReached, type SearchLimits } from "./effort.js";
import { solveRelaxation } from "./linear/relaxation.js";
import { crossedForm, formOf, type Program, programOf } from "./program.js";
import type { Tree } from "./search/tree.js";
import { searchInTurns } from "./search/turns.js";

/** In the model's own sense and scale. */
export interface SearchProgress {
  readonly nodes: number;
  /** No point is better. */
  readonly bound: Rational | null;
  /** The objective of the best point so far. */
  readonly best: Rational | null;
}

export interface SearchOptions extends SearchLimits {
  /** Called every hundred nodes or so. */
  readonly onProgress?: (progress: SearchProgress) => void;
  /** Keep the whole tree, which takes memory for every node. */
  readonly prove?: boolean;
}

/** No integer point of the program is better than the answer's, or there is none at all. */
export interface Proof {
  readonly program: Program;
  readonly tree: Tree;
}

export interface SearchResult {
  readonly answer: Answer;
  /** Linear programs solved. */
  readonly nodes: number;
  /** The best that was found, even if the answer is undecided. */
  readonly point: readonly Rational[] | null;
  /** With `prove`, for an optimal or infeasible answer. */
  readonly proof?: Proof;
}

export function branchAndBound(model: Model, options: SearchOptions = {}): SearchResult {
  return solveProgram(model, programOf(model), options);
}

export function solveProgram(model: Model, stated: Program, options: SearchOptions): SearchResult {
  const { onProgress, prove = false } = options;
  const effort = new Effort(options);
  let ray: readonly bigint[] | null = null;
  let bound: Rational | null = null;

  const inModel = (value: bigint): Rational =>
    add(model.objective.constant, divide(rational(value), stated.scales[stated.objective]));
  const report = (open: bigint): void => {
    const { nodes, best } = effort;
    if (ray === null) bound = inModel(best !== null && best.value > open ? best.value : open);
    onProgress?.({ nodes, bound, best: best && objectiveAt(model, rationals(best.point)) });
  };
  const result = (answer: Answer): SearchResult => ({
    answer,
    nodes: effort.nodes,
    point: effort.best && rationals(effort.best.point),
  });
  const conclude = (program: Program, tree: Tree | null): SearchResult => {
    const point = effort.best ? rationals(effort.best.point) : undefined;
    if (point !== undefined && ray !== null) return result({ status: "unbounded", point, ray: rationals(ray) });
    const decided = result(
      point === undefined
        ? { status: "infeasible" }
        : { status: "optimal", objective: objectiveAt(model, point), point },
    );
    return prove && tree !== null ? { ...decided, proof: { program, tree } } : decided;
  };

  const crossed = crossedForm(stated);
  if (crossed !== -1) return conclude(stated, { kind: "crossed", form: crossed });
  try {
    effort.countNode();
    let program = stated;
    let root = solveRelaxation(program, effort.tick);
    while (root.kind === "ray") {
      // Any integer point now makes the model unbounded, so the objective has no more to say.
      ray = root.ray;
      program = { ...stated, forms: stated.forms.with(stated.objective, formOf(ray.map(() => 0n))) };
      root = solveRelaxation(program, effort.tick);
    }
    if (root.kind === "refutation") return conclude(program, root);
    const search = searchInTurns(program, root, effort, prove, report);
    return conclude(search.program, search.tree);
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    return result({ status: "undecided", limit: error.limit, bound });
  }
}
