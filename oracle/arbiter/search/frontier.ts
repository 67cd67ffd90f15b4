import TinyQueue from "tinyqueue";
import { LimitReached } from "./effort.js";

/** Open nodes times forms. It keeps a search within about 200 MB. */
const CELLS = 3_000_000;

/** The open nodes: best bound first and oldest among equals, but depth first once there are too many. */
export class Frontier<Node extends { readonly bound: bigint }> {
  readonly #queue = new TinyQueue<{ node: Node; age: number }>([], (a, b) =>
    a.node.bound === b.node.bound ? a.age - b.age : a.node.bound > b.node.bound ? -1 : 1,
  );
  readonly #stack: Node[] = [];
  readonly #capacity: number;
  #added = 0;

  constructor(forms: number) {
    this.#capacity = CELLS / (forms + 30);
  }

  push(node: Node): void {
    if (this.#queue.length < this.#capacity) this.#queue.push({ node, age: this.#added++ });
    else if (this.#stack.push(node) > this.#capacity) throw new LimitReached("nodes");
  }

  pop(): Node | undefined {
    return this.#stack.pop() ?? this.#queue.pop()?.node;
  }

  /** The best bound of any open node. */
  bound(): bigint | undefined {
    return this.#stack.reduce(
      (best, { bound }) => (best === undefined || bound > best ? bound : best),
      this.#queue.peek()?.node.bound,
    );
  }
}
