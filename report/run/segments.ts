import { deflateSync } from "node:zlib";
import type { PackedSegment, Segment } from "../data.js";

/** Of the 5 MB that a page may have, what the stored cycles get. */
const BYTES = 4_000_000;

/** Keeps the first and the last segments of a run, as many as fit. */
export class SegmentStore {
  readonly #budget: number;
  readonly #head: PackedSegment[] = [];
  readonly #tail: PackedSegment[] = [];
  #bytes = 0;
  #isHeadFull = false;

  constructor(budget = BYTES) {
    this.#budget = budget;
  }

  get segments(): PackedSegment[] {
    return [...this.#head, ...this.#tail];
  }

  add(segment: Segment): void {
    const packed = deflateSync(JSON.stringify(segment)).toString("base64");
    const stored = { from: segment.from, to: segment.from + segment.choices.length, packed };
    this.#bytes += sizeOf(stored);
    this.#isHeadFull ||= this.#bytes > this.#budget / 2;
    (this.#isHeadFull ? this.#tail : this.#head).push(stored);
    while (this.#bytes > this.#budget) this.#bytes -= sizeOf(this.#tail.shift() as PackedSegment);
  }
}

function sizeOf(segment: PackedSegment): number {
  return JSON.stringify(segment).length + 1;
}
