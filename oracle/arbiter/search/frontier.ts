import TinyQueue from "tinyqueue";
import { LimitReached } from "../effort.js";

/** Numbers held by open nodes, in the queue and again on the stack: about 100 MB each. */
const CAPACITY = 2_000_000;

/** The open nodes: best bound first and oldest among equals, but depth first once they take too much room. */
export class Frontier<Node extends { readonly bound: bigint; readonly size: number }> {
  readonly #queue = new TinyQueue<{ node: Node; age: number }>([], (a, b) =>
    a.node.bound === b.node.bound ? a.age - b.age : a.node.bound > b.node.bound ? -1 : 1,
  );
  readonly #stack: Node[] = [];
  #held = 0;
  #added = 0;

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
  bound(): bigint | undefined {
    return this.#stack.reduce(
      (best, { bound }) => (best === undefined || bound > best ? bound : best),
      this.#queue.peek()?.node.bound,
    );
  }
}
