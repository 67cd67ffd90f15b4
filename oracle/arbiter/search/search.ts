/** One branch-and-bound tree, which can be grown a little at a time. */
import { floorDivide } from "../../../problem/integer.js";
import { compare, floor, type Rational } from "../../../problem/rational.js";
import { provableBox } from "../box.js";
import type { Effort } from "../effort.js";
import {
  boundAt,
  dualSimplex,
  isFractional,
  type Optimum,
  type Refutation,
  type Vertex,
} from "../linear/dual-simplex.js";
import type { Program, Ranges } from "../program.js";
import { Frontier } from "./frontier.js";
import { approximate, PseudoCosts, score } from "./pseudo-costs.js";
import { type Branching, sideSetter, type Tree } from "./tree.js";

interface Node {
  readonly ranges: Ranges;
  readonly optimum: Optimum;
  /** The objective there, rounded down if it is an integer form. */
  readonly bound: Rational;
  /** About how many numbers it holds. */
  readonly size: number;
  /** Puts what becomes of the node in its place in the tree. */
  readonly settle: (tree: Tree) => void;
}

interface Division {
  readonly form: number;
  readonly split: bigint;
  readonly children: readonly { readonly ranges: Ranges; readonly result: Optimum | Refutation }[];
  readonly losses: readonly number[];
}

export class Search {
  /** Complete once `grow` has returned true, if a proof was asked for. */
  tree: Tree | null = null;
  /** No point that is still to be found is better. */
  bound: Rational;
  readonly program: Program;
  readonly #effort: Effort;
  readonly #frontier = new Frontier<Node>(compare);
  readonly #costs: PseudoCosts;
  readonly #root: Optimum;
  #box: Ranges | undefined;

  constructor(program: Program, root: Optimum, effort: Effort) {
    this.program = program;
    this.#effort = effort;
    this.#costs = new PseudoCosts(program.forms.length);
    this.#root = root;
    const node = this.#node(program, root, (tree) => {
      this.tree = tree;
    });
    this.bound = node.bound;
    this.#frontier.push(node);
  }

  /** Works until about this many more nodes are solved. True if the search is over. */
  grow(nodes: number): boolean {
    const end = this.#effort.nodes + nodes;
    for (;;) {
      const bound = this.#frontier.bound();
      if (bound === undefined) return true;
      this.bound = bound;
      if (this.#effort.nodes >= end) return false;
      this.#dive(this.#frontier.pop() as Node);
    }
  }

  /** Follows the better child, to find points early; but not far, since a dive into an unbounded region need not end. */
  #dive(start: Node): void {
    let node: Node | undefined = start;
    for (let steps = 2 * this.program.n + 4; node !== undefined && steps > 0; steps--) {
      const [better, worse]: Node[] = this.#expand(node);
      if (worse !== undefined) this.#frontier.push(worse);
      node = better;
    }
    if (node !== undefined) this.#frontier.push(node);
  }

  /** The children that are still open, the better one first. */
  #expand(node: Node): Node[] {
    const { ranges, optimum, bound, settle } = node;
    if (!this.#effort.wants(bound)) {
      if (this.#effort.keepsProof) settle(this.#solve(ranges, optimum) as Refutation);
      return [];
    }
    const { form, split, children, losses } = this.#chooseDivision(node);
    const branching: Branching | null = this.#effort.keepsProof
      ? { kind: "branching", form, split, sides: [null, null] }
      : null;
    if (branching !== null) settle(branching);
    const open: Node[] = [];
    for (const side of losses[0] < losses[1] ? [0, 1] : [1, 0]) {
      const { ranges, result } = children[side];
      const settleSide = sideSetter(branching, side);
      if (result.kind === "refutation") settleSide(result);
      else if (this.#meetsBox(form, ranges)) open.push(this.#node(ranges, result, settleSide));
    }
    return open;
  }

  #meetsBox(form: number, { lower, upper }: Ranges): boolean {
    // A proof has no way to cite the box.
    if (this.#effort.keepsProof) return true;
    this.#box ??= provableBox(this.program, this.#root);
    const [least, most] = [this.#box.lower[form] as bigint, this.#box.upper[form] as bigint];
    return (lower[form] ?? most) <= most && (upper[form] ?? least) >= least;
  }

  /** Takes note of a feasible point, which the cutoff then closes like any other node. */
  #node(ranges: Ranges, optimum: Optimum, settle: Node["settle"]): Node {
    const { n, objective } = this.program;
    const { values, basis } = optimum;
    if (!basis.columns.some((j) => isFractional(this.program, optimum, j)))
      this.#effort.record(values.slice(0, n), values[objective], basis.determinant);
    const bound = boundAt(this.program, optimum);
    return { ranges, optimum, bound, settle, size: values.length + basis.rows.length ** 2 + 20 };
  }

  #chooseDivision(node: Node): Division {
    const isOpen = (form: number): boolean => isFractional(this.program, node.optimum, form);
    const direction = this.program.forms.findLastIndex((_, form) => form > this.program.objective && isOpen(form));
    if (direction !== -1) return this.#divide(node, direction);

    let best: { form: number; merit: number; tried: Division | null } | null = null;
    for (const form of node.optimum.basis.columns.filter(isOpen)) {
      const tried = this.#costs.isReliable(form) ? null : this.#divide(node, form);
      if (tried?.children.some(({ result }) => result.kind === "refutation")) return tried;
      const merit = score(tried?.losses ?? this.#costs.estimate(form, fractionOf(node.optimum, form)));
      if (best === null || merit > best.merit) best = { form, merit, tried };
    }
    if (best === null) throw new Error("a feasible point was left open");
    return best.tried ?? this.#divide(node, best.form);
  }

  #divide({ ranges: { lower, upper }, optimum, bound }: Node, form: number): Division {
    const split = floorDivide(optimum.values[form], optimum.basis.determinant);
    const children = [
      { lower, upper: upper.with(form, split) },
      { lower: lower.with(form, split + 1n), upper },
    ].map((ranges) => ({ ranges, result: this.#solve(ranges, optimum) }));
    const { cutoff } = this.#effort;
    const whole = floor(bound);
    const excess = ({ values, basis }: Optimum): number =>
      approximate(whole * basis.determinant - values[this.program.objective], basis.determinant);
    const gap = cutoff === null ? 1 : approximate(whole * cutoff.denominator - cutoff.numerator, cutoff.denominator);
    const losses = children.map(({ result }) => (result.kind === "optimum" ? excess(result) : gap) - excess(optimum));
    this.#costs.record(form, fractionOf(optimum, form), losses);
    return { form, split, children, losses };
  }

  #solve(ranges: Ranges, start: Vertex): Optimum | Refutation {
    const { cutoff, tick } = this.#effort;
    this.#effort.countNode();
    return dualSimplex({ program: this.program, ranges, cutoff, tick }, start);
  }
}

function fractionOf({ values, basis: { determinant } }: Optimum, form: number): number {
  return approximate(values[form] - floorDivide(values[form], determinant) * determinant, determinant);
}
