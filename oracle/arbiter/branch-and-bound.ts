import type { Answer } from "../../problem/answer.js";
import { objectiveAt } from "../../problem/evaluate.js";
import type { Model } from "../../problem/model.js";
import { add, divide, type Rational, rational } from "../../problem/rational.js";
import { solveRelaxation } from "./linear/relaxation.js";
import { crossedForm, formOf, type Program, programOf } from "./program.js";
import { Effort, LimitReached, type SearchLimits } from "./search/effort.js";
import { Search } from "./search/search.js";
import type { Tree } from "./search/tree.js";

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
  /** With `prove`, for an optimal or infeasible answer. */
  readonly proof?: Proof;
}

const NODES_PER_TURN = 100;

export function branchAndBound(model: Model, options: SearchOptions = {}): SearchResult {
  return solveProgram(model, programOf(model), options);
}

export function solveProgram(model: Model, stated: Program, options: SearchOptions): SearchResult {
  const { onProgress, prove = false } = options;
  const effort = new Effort(options);
  let ray: readonly bigint[] | null = null;
  let search: Search | null = null;

  const inModel = (value: bigint | undefined): Rational | null =>
    value === undefined || ray !== null
      ? null
      : add(model.objective.constant, divide(rational(value), stated.scales[stated.objective]));
  const bound = (): Rational | null =>
    inModel(
      search === null
        ? undefined
        : effort.best !== null && effort.best.value > search.bound
          ? effort.best.value
          : search.bound,
    );
  const conclude = (program: Program, tree: Tree | null): SearchResult => {
    const { nodes, best } = effort;
    if (best !== null && ray !== null) return { answer: { status: "unbounded", point: best.point, ray }, nodes };
    const answer: Answer =
      best === null
        ? { status: "infeasible" }
        : { status: "optimal", objective: objectiveAt(model, best.point), point: best.point };
    return prove && tree !== null ? { answer, nodes, proof: { program, tree } } : { answer, nodes };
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
    search = new Search(program, root, effort, prove);
    while (!search.grow(NODES_PER_TURN))
      onProgress?.({ nodes: effort.nodes, bound: bound(), best: inModel(effort.best?.value) });
    return conclude(search.program, search.tree);
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    return { answer: { status: "undecided", limit: error.limit, bound: bound() }, nodes: effort.nodes };
  }
}
