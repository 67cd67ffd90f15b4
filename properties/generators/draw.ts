import fc from "fast-check";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

/** The choices that a generator makes, drawn from fast-check's source of randomness. */
export class Draw {
  readonly #random: fc.Random;

  constructor(random: fc.Random) {
    this.#random = random;
  }

  /** Both ends included. */
  count(least: number, most: number): number {
    return this.#random.nextInt(least, most);
  }

  integer(least: number, most: number): bigint {
    return BigInt(this.#random.nextInt(least, most));
  }

  large(least: bigint, most: bigint): bigint {
    return this.#random.nextBigInt(least, most);
  }

  integers(length: number, least: number, most: number): bigint[] {
    return times(length, () => this.integer(least, most));
  }

  oneIn(n: number): boolean {
    return this.count(1, n) === 1;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.count(0, choices.length - 1)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.count(0, i);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }
}

export function times<T>(length: number, make: (index: number) => T): T[] {
  const items: T[] = [];
  for (let index = 0; index < length; index++) items.push(make(index));
  return items;
}

/**
 * Draws that depend on the seed and on k alone, so that problem k is the same whichever worker or shard makes it.
 * Each `purpose` gives a stream of its own.
 */
export function drawFor(seed: number, k: number, purpose = 0): Draw {
  const word = (lane: number): number =>
    scramble(scramble(scramble(scramble(scramble(lane + 4 * purpose) ^ seed) ^ high(seed)) ^ k) ^ high(k));
  return new Draw(new fc.Random(xoroshiro128plusFromState([word(1), word(2), word(3), word(4)])));
}

function high(value: number): number {
  return Math.floor(value / 2 ** 32);
}

/** A bijection on 32 bits in which every input bit reaches every output bit. */
function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}
