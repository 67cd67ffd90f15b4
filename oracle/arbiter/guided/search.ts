/** Branch and bound in which floating point proposes, and proved bounds and exact points decide. */
import { type Rational, rational } from "../../../problem/rational.js";
import type { Effort } from "../effort.js";
import type { Guide, Matrix } from "../floating/guide.js";
import { separate } from "../floating/separator.js";
import { Simplex } from "../floating/simplex.js";
import type { Ray } from "../linear/relaxation.js";
import type { Program } from "../program.js";
import { Frontier } from "../search/frontier.js";
import { type Branching, type Leaf, LOWER, type Side, sideSetter, type Tree, UPPER } from "../search/tree.js";
import { SafeBound } from "./bound.js";
import { Brancher, type Choice } from "./branching.js";
import { Domain, type Step } from "./domain.js";
import { decimalAbove, matrixOf } from "./doubles.js";
import { Neighbourhoods } from "./neighbourhood.js";
import { type Closed, type Open, type Parts, Relaxer } from "./relaxer.js";
import { Uncut } from "./uncut.js";

/** The parts that tests replace: those that propose with liars, and the safe bound with a mutant. */
export interface Guidance {
  guide(matrix: Matrix, tick: () => void): Guide;
  safeBound(matrix: Matrix, domain: Domain, keepsProof: boolean): SafeBound;
  readonly separate: typeof separate;
  /** A search that ends within so many nodes spends nothing on cuts. */
  readonly nodesBeforeCuts: number;
}

export const GUIDANCE: Guidance = {
  guide: (matrix, tick) => new Simplex(matrix, tick),
  safeBound: (matrix, domain, keepsProof) => new SafeBound(matrix, domain, keepsProof),
  separate,
  nodesBeforeCuts: 500,
};

/** One side of a branching, not yet relaxed. Its bound, evidence and estimate are its parent's. */
interface Child extends Pick<Open, "bound" | "evidence" | "estimate"> {
  readonly last: Step | null;
  readonly choice: Choice;
  readonly side: Side;
  /** Null if the guide is still at the parent. */
  readonly basis: Int8Array | null;
  readonly size: number;
  readonly settle: (tree: Tree) => void;
}

/** The node at which the domain and the guide stand. */
interface Current extends Pick<Child, "bound" | "evidence" | "settle"> {
  readonly open: Open;
}

export class GuidedSearch {
  /** Complete once `grow` has returned true, if a proof was asked for. */
  tree: Tree | null = null;
  /** If the relaxation has one, there is nothing to grow. */
  ray: Ray | null = null;
  readonly program: Program;
  readonly #parts: Parts;
  readonly #relaxer: Relaxer;
  readonly #brancher: Brancher;
  readonly #neighbourhoods: Neighbourhoods;
  readonly #frontier = new Frontier<Child>((a, b) => a - b);
  #current: Current | null = null;
  /** Where the present node's own steps begin. */
  #depth = 0;
  #plunged = 0;

  /** Relaxes the root. This and `grow` may throw BeyondDoubles. */
  constructor(program: Program, effort: Effort, guidance: Guidance) {
    const matrix = matrixOf(program);
    const domain = new Domain(program, matrix);
    const safe = guidance.safeBound(matrix, domain, effort.keepsProof);
    this.program = program;
    const uncut = program.cuts ? new Uncut(program, matrix, effort, guidance.guide) : null;
    this.#parts = { program, matrix, effort, domain, safe, uncut, guide: guidance.guide(matrix, effort.tick) };
    this.#relaxer = new Relaxer(this.#parts);
    this.#brancher = new Brancher(this.#parts, this.#relaxer);
    this.#neighbourhoods = new Neighbourhoods(this.#parts, this.#relaxer, this.#brancher);
    const settle = (tree: Tree): void => {
      this.tree = tree;
    };
    this.#take({ bound: Infinity, evidence: null, settle }, this.#relaxer.relax());
  }

  /** No point that is still to be found is better. Null once the search is over. */
  get bound(): Rational | null {
    const bound = Math.max(this.#current?.bound ?? -Infinity, this.#frontier.bound() ?? -Infinity);
    if (bound === -Infinity) return null;
    return this.program.forms[this.program.objective].integer
      ? rational(BigInt(Math.floor(bound)))
      : decimalAbove(bound);
  }

  /** Works until about this many more nodes are solved. True if the search is over. */
  grow(nodes: number): boolean {
    const { effort } = this.#parts;
    for (const end = effort.nodes + nodes; effort.nodes < end; ) {
      if (this.#current !== null) {
        this.#divide(this.#current);
        continue;
      }
      const child = this.#frontier.pop();
      if (child === undefined) return true;
      this.#plunged = 0;
      this.#enter(child);
    }
    return this.bound === null;
  }

  #enter(child: Child): void {
    const { domain, guide } = this.#parts;
    const { choice, side } = child;
    if (child.bound < this.#relaxer.least) {
      child.settle(child.evidence as Leaf);
      return;
    }
    domain.moveTo(child.last);
    if (child.basis !== null) guide.load(child.basis);
    domain.tighten(choice.variable, side, choice.split + side, null);
    this.#depth = domain.steps.length;
    const result = this.#relaxer.relax();
    if (result.kind === "open") this.#brancher.record(choice, side, child.estimate - result.estimate);
    this.#take(child, result);
  }

  #take(node: Omit<Current, "open">, result: Open | Closed | Ray): void {
    this.#current = null;
    if (result.kind === "open") {
      const { bound, evidence } = result.bound < node.bound ? result : node;
      this.#current = { bound, evidence, settle: node.settle, open: result };
    } else if (result.kind === "closed") {
      this.#settle(node, result.leaf);
    } else {
      this.ray = result;
    }
  }

  #settle({ settle }: Pick<Child, "settle">, rest: Tree | null): void {
    if (!this.#parts.effort.keepsProof || rest === null) return;
    const { steps } = this.#parts.domain;
    settle(steps.length > this.#depth ? { kind: "narrowing", steps: steps.slice(this.#depth), rest } : rest);
  }

  #divide(node: Current): void {
    const { matrix, domain, guide } = this.#parts;
    const choice =
      this.#plunged === 0 && this.#neighbourhoods.search(node.open) ? null : this.#brancher.choose(node.open);
    if (choice?.kind !== "choice") {
      this.#take(node, choice ?? this.#relaxer.relax());
      return;
    }
    const branching: Branching | null = this.#parts.effort.keepsProof
      ? { kind: "branching", form: choice.variable, split: BigInt(choice.split), sides: [null, null] }
      : null;
    this.#settle(node, branching);
    this.#current = null;
    const { bound, evidence, open } = node;
    const size = 20 + (matrix.n + matrix.m) / 50 + domain.steps.length - this.#depth;
    const child = (side: Side, basis: Int8Array | null): Child => ({
      bound,
      evidence,
      estimate: open.estimate,
      last: domain.last,
      choice,
      side,
      basis,
      size,
      settle: sideSetter(branching, side),
    });
    const { first } = choice;
    const basis = guide.basis();
    this.#frontier.push(child(first === UPPER ? LOWER : UPPER, basis));
    if (this.#plunges(bound)) this.#enter(child(first, null));
    else this.#frontier.push(child(first, basis));
  }

  /** To go on to a child is cheap and finds points. But it need not end in an unbounded region, and may stray far down. */
  #plunges(bound: number): boolean {
    const { least } = this.#relaxer;
    if (++this.#plunged > 2 * this.program.n + 4) return false;
    return least === -Infinity || bound - least >= 0.5 * ((this.#frontier.bound() as number) - least);
  }
}
