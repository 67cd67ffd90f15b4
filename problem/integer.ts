/** Operations that `bigint` lacks. Its `/` truncates towards zero, which is never what rounding a row needs. */

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** Nonnegative; gcd(0, 0) is 0. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = absolute(first);
  let b = absolute(second);
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

/** For positive arguments. */
export function lcm(a: bigint, b: bigint): bigint {
  if (b === 1n || a % b === 0n) return a;
  return (a / gcd(a, b)) * b;
}

/** ⌊a / b⌋ for b > 0. */
export function floorDivide(a: bigint, b: bigint): bigint {
  return a < 0n ? (a - b + 1n) / b : a / b;
}

/** ⌈a / b⌉ for b > 0. */
export function ceilDivide(a: bigint, b: bigint): bigint {
  return -floorDivide(-a, b);
}

export function dot(a: readonly bigint[], b: readonly bigint[]): bigint {
  let sum = 0n;
  for (let j = 0; j < a.length; j++) if (a[j] !== 0n) sum += a[j] * b[j];
  return sum;
}

const WORD = new BigInt64Array(1);
const HALVES = new Int32Array(WORD.buffer);
const LOW = new Int32Array(BigInt64Array.of(1n).buffer).indexOf(1);

/** `Number(value)`, at half the cost where the value fits in 64 bits. */
export function toNumber(value: bigint): number {
  WORD[0] = value;
  return WORD[0] === value ? HALVES[1 - LOW] * 2 ** 32 + (HALVES[LOW] >>> 0) : Number(value);
}
