/** Cuts only where they pay: a search that does not end soon tries them at its root, and starts again if they do. */
import { ONE, type Rational } from "../../../problem/rational.js";
import type { Effort } from "../effort.js";
import { BASIC, type Matrix } from "../floating/guide.js";
import type { Scene } from "../floating/rounding.js";
import type { Program } from "../program.js";
import type { Cut, Tree } from "../search/tree.js";
import type { Growing } from "../search/turns.js";
import { Domain } from "./domain.js";
import { above, matrixOf } from "./doubles.js";
import { pivotsFor } from "./relaxer.js";
import { type Guidance, GuidedSearch } from "./search.js";
import { proveCut } from "./split-cut.js";

const ROUNDS = 60;
/** Cutting ends once so many rounds together have given less than this share of the gain. */
const [SLOW_ROUNDS, SLOW_SHARE] = [4, 0.01];
/** Cuts slow every node, so they have to gain this many times what the search has gained on the bound. */
const WORTH = 1.08;

interface Strengthened {
  /** With tighter bounds, and cuts for its last rows. */
  readonly program: Program;
  /** Puts the proof of those in front of a tree. */
  readonly justify: (rest: Tree) => Tree;
  /** The guide's word for the relaxation's optimum, without the cuts and with them. */
  readonly before: number;
  readonly after: number;
}

export class CuttingSearch implements Growing {
  #search: GuidedSearch;
  #justify: Strengthened["justify"] = (tree) => tree;
  /** The count of nodes at which cuts are tried. */
  #due: number;
  /** Until then, a search that looks close to its end is left to reach it. */
  readonly #patience: number;
  readonly #rootBound: number;
  readonly #effort: Effort;
  readonly #guidance: Guidance;

  constructor(search: GuidedSearch, effort: Effort, guidance: Guidance) {
    this.#search = search;
    this.#due = effort.nodes + guidance.nodesBeforeCuts;
    this.#patience = effort.nodes + 4 * guidance.nodesBeforeCuts;
    this.#rootBound = above(search.bound as Rational);
    this.#effort = effort;
    this.#guidance = guidance;
  }

  get program(): Program {
    return this.#search.program;
  }

  get tree(): Tree | null {
    return this.#search.tree && this.#justify(this.#search.tree);
  }

  get bound(): Rational | null {
    return this.#search.bound;
  }

  grow(nodes: number): boolean {
    if (this.#effort.nodes >= this.#due && this.bound !== null && !this.#looksNearlyDone(this.bound)) {
      this.#due = Infinity;
      this.#tryCuts();
    }
    return this.#search.grow(nodes);
  }

  /** Whether the bound has come more than half the way from the root's to the best point. */
  #looksNearlyDone(bound: Rational): boolean {
    const { nodes, cutoff } = this.#effort;
    return nodes < this.#patience && cutoff !== null && 2 * above(bound) < this.#rootBound + above(cutoff);
  }

  #tryCuts(): void {
    const found = strengthen(this.program, this.#effort, this.#guidance);
    if (found === null) return;
    const { program, justify, before, after } = found;
    if (before - after < WORTH * (before - above(this.bound as Rational))) return;
    this.#search = new GuidedSearch(program, this.#effort, this.#guidance);
    this.#justify = justify;
  }
}

/** Null if no cut moves the optimum. */
function strengthen(stated: Program, effort: Effort, guidance: Guidance): Strengthened | null {
  const domain = new Domain(stated, matrixOf(stated));
  domain.propagate();
  const narrowed = { ...stated, ...domain.ranges() };
  const cuts: Cut[] = [];
  const optima: number[] = [];
  let rows: Cut[] = [];
  let basis: Int8Array | null = null;
  for (;;) {
    effort.countNode();
    const program = withCuts(narrowed, rows);
    const matrix = matrixOf(program);
    const guide = guidance.guide(matrix, effort.tick);
    if (basis !== null) guide.load(basis);
    const outcome = guide.solve(domain, -Infinity, pivotsFor(matrix));
    if (outcome !== "optimal" && outcome !== "infeasible") break;
    const optimum = outcome === "optimal" ? guide.objective() : -Infinity;
    optima.push(optimum);
    if (outcome === "infeasible") break;

    const places = guide.basis();
    const isSlow = (optima.at(-1 - SLOW_ROUNDS) ?? Infinity) - optimum <= SLOW_SHARE * (optima[0] - optimum) + 1e-6;
    const proposals =
      isSlow || optima.length === ROUNDS
        ? []
        : guidance.separate(sceneOf(program, matrix, guide.values()), guide, stated.objective - stated.n, effort.tick);
    const added = proposals.flatMap((proposal) => proveCut(program, rows, proposal) ?? []);
    const binds = (f: number): boolean => f < stated.objective || places[f] !== BASIC;
    rows = [...rows.filter((_, k) => binds(stated.objective + k)), ...added];
    if (added.length === 0) break;
    if (effort.keepsProof) cuts.push(...added);
    basis = Int8Array.from([...places.filter((_, f) => binds(f)), ...added.map(() => BASIC)]);
  }
  const [before, after] = [optima[0], optima[optima.length - 1]];
  if (rows.length === 0 || !(after < before - 1e-6 * Math.abs(before))) return null;
  return {
    program: withCuts(narrowed, rows),
    justify: (rest) => ({ kind: "narrowing", steps: domain.steps, rest: { kind: "cutting", cuts, rows, rest } }),
    before,
    after,
  };
}

function withCuts(program: Program, cuts: readonly Cut[]): Program {
  const { n, objective, forms, scales, lower, upper } = program;
  const inserted = <Entry>(entries: readonly Entry[], entryOf: (cut: Cut) => Entry): Entry[] =>
    entries.toSpliced(objective, 0, ...cuts.map(entryOf));
  return {
    n,
    cuts: cuts.length,
    objective: objective + cuts.length,
    forms: inserted(forms, ({ form }) => form),
    scales: inserted(scales, () => ONE),
    lower: inserted(lower, () => null),
    upper: inserted(upper, ({ limit }) => limit),
  };
}

function sceneOf({ forms }: Program, matrix: Matrix, point: Float64Array): Scene {
  const { n, m, rows } = matrix;
  return {
    matrix,
    integer: Uint8Array.from(forms, ({ integer }) => Number(integer)),
    values: new Float64Array(n + m).map((_, f) => (f < n ? point[f] : rows.dot(f - n, point))),
  };
}
