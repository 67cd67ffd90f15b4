import TinyQueue from "tinyqueue";
import { LimitReached } from "../effort.js";

/** Numbers held by open nodes, in the queue and again on the stack: about 100 MB each. */
const CAPACITY = 2_000_000;

/** The open nodes: best bound first and oldest among equals, but depth first once they take too much room. */
export class Frontier<Node extends { readonly bound: unknown; readonly size: number }> {
  readonly #compare: (a: Node["bound"], b: Node["bound"]) => number;
  readonly #queue = new TinyQueue<{ node: Node; age: number }>(
    [],
    (a, b) => this.#compare(b.node.bound, a.node.bound) || a.age - b.age,
  );
  readonly #stack: Node[] = [];
  #held = 0;
  #added = 0;

  constructor(compare: (a: Node["bound"], b: Node["bound"]) => number) {
    this.#compare = compare;
  }

  push(node: Node): void {
    if (this.#held > 2 * CAPACITY) throw new LimitReached("nodes");
    if (this.#held > CAPACITY || this.#stack.length > 0) this.#stack.push(node);
    else this.#queue.push({ node, age: this.#added++ });
    this.#held += node.size;
  }

  pop(): Node | undefined {
    const node = this.#stack.pop() ?? this.#queue.pop()?.node;
    this.#held -= node?.size ?? 0;
    return node;
  }

  /** The best bound of any open node. */
  bound(): Node["bound"] | undefined {
    return this.#stack.reduce<Node["bound"] | undefined>(
      (best, { bound }) => (best === undefined || this.#compare(bound, best) > 0 ? bound : best),
      this.#queue.peek()?.node.bound,
    );
  }
}
