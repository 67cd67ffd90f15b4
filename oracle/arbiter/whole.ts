/** Branch and bound on a model as a whole. */
import type { Answer } from "../../problem/answer.js";
import { objectiveAt } from "../../problem/evaluate.js";
import type { Model } from "../../problem/model.js";
import { add, divide, floor, multiply, type Rational, rational, rationals, subtract } from "../../problem/rational.js";
import type { Block } from "./blocks.js";
import { Effort, LimitReached, type ProofLimits, type SearchLimits } from "./effort.js";
import { CuttingSearch } from "./guided/cutting.js";
import { BeyondDoubles } from "./guided/doubles.js";
import { GUIDANCE, type Guidance, GuidedSearch } from "./guided/search.js";
import { type Ray, solveRelaxation } from "./linear/relaxation.js";
import { crossedForm, integerForm, type Program } from "./program.js";
import { Search } from "./search/search.js";
import type { Tree } from "./search/tree.js";
import { type Ended, type Growing, searchInTurns } from "./search/turns.js";

/** In the model's own sense and scale. */
export interface SearchProgress {
  readonly nodes: number;
  /** No point is better. */
  readonly bound: Rational | null;
  /** The objective of the best point so far. */
  readonly best: Rational | null;
}

export interface SearchOptions extends SearchLimits, ProofLimits {
  /** Called every hundred nodes or so. */
  readonly onProgress?: (progress: SearchProgress) => void;
  /** Only points with a better objective than this count: the answer is infeasible if there is none. Gives no proof. */
  readonly betterThan?: Rational;
  /** Null asks for the purely rational search, of the model as a whole. By default only tiny models get that. */
  readonly guidance?: Guidance | null;
}

/** No point of the program has an objective above `optimum`; if that is null, there is no point at all. */
export interface Proof {
  readonly program: Program;
  readonly tree: Tree;
  readonly optimum: Rational | null;
  /** The part of the model that the program is, unless it is the whole. */
  readonly block?: Omit<Block, "model">;
}

export interface SearchResult {
  readonly answer: Answer;
  /** Linear programs solved. */
  readonly nodes: number;
  /** The best that was found, even if the answer is undecided. */
  readonly point: readonly Rational[] | null;
  /** With `prove`, for an optimal answer one for each block, and for an infeasible answer one. */
  readonly proof?: readonly Proof[];
}

/** Up to this many variables, to set up floating point costs more than it saves. */
export const TINY = 16;

export function solveWhole(model: Model, stated: Program, options: SearchOptions): SearchResult {
  const { onProgress, betterThan, guidance = stated.n > TINY ? GUIDANCE : null } = options;
  const { constant } = model.objective;
  const scale = stated.scales[stated.objective];
  const effort = new Effort(options);
  if (betterThan !== undefined) {
    const cutoff = multiply(subtract(betterThan, constant), scale);
    effort.cutoff = stated.forms[stated.objective].integer ? rational(floor(cutoff)) : cutoff;
  }
  let ray: readonly Rational[] | null = null;
  let bound: Rational | null = null;

  const inModel = (vector: readonly Rational[]): Rational[] =>
    vector.map((value, j) => (stated.forms[j].integer ? value : divide(value, stated.scales[j])));
  const best = (): Rational[] | null => effort.point && inModel(effort.point);
  const report = (open: Rational): void => {
    if (ray === null) bound = add(constant, divide(effort.wants(open) ? open : (effort.cutoff as Rational), scale));
    if (onProgress === undefined) return;
    const point = best();
    onProgress({ nodes: effort.nodes, bound, best: point && objectiveAt(model, point) });
  };
  const conclude = ({ program, tree }: Ended): SearchResult => {
    const point = best();
    const { nodes, cutoff } = effort;
    if (point !== null && ray !== null) return { answer: { status: "unbounded", point, ray }, nodes, point };
    const answer: Answer = point
      ? { status: "optimal", objective: objectiveAt(model, point), point }
      : { status: "infeasible" };
    if (!effort.keepsProof || tree === null || betterThan !== undefined) return { answer, nodes, point };
    return { answer, nodes, point, proof: [{ program, tree, optimum: cutoff }] };
  };

  const crossed = crossedForm(stated);
  if (crossed !== -1) return conclude({ program: stated, tree: { kind: "crossed", form: crossed } });
  const search = (start: (program: Program) => Growing | Ended | Ray): SearchResult => {
    const program =
      ray === null ? stated : { ...stated, forms: stated.forms.with(stated.objective, integerForm([], [])) };
    const first = start(program);
    if (!("kind" in first)) return conclude("grow" in first ? searchInTurns(first, effort, report) : first);
    // Any point now makes the model unbounded, so the objective has no more to say.
    ray = inModel(rationals(first.ray));
    effort.cutoff = null;
    return search(start);
  };
  try {
    try {
      if (guidance !== null) return search((program) => startGuided(program, effort, guidance));
    } catch (error) {
      if (!(error instanceof BeyondDoubles)) throw error;
    }
    return search((program) => startRational(program, effort));
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    return { answer: { status: "undecided", limit: error.limit, bound }, nodes: effort.nodes, point: best() };
  }
}

function startGuided(program: Program, effort: Effort, guidance: Guidance): Growing | Ended | Ray {
  const search = new GuidedSearch(program, effort, guidance);
  return (
    search.ray ?? (search.bound === null ? { program, tree: search.tree } : new CuttingSearch(search, effort, guidance))
  );
}

function startRational(program: Program, effort: Effort): Growing | Ended | Ray {
  effort.countNode();
  const root = solveRelaxation(program, effort.tick);
  if (root.kind === "optimum") return new Search(program, root, effort);
  return root.kind === "ray" ? root : { program, tree: root };
}
