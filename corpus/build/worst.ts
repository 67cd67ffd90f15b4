/** The worst cases that `gomory worst` has found with entries up to 20. docs/search.md gives the method. */
import type { Variant } from "../../problem/run.js";
import { modelOf } from "../../problem/standard-form.js";
import { formOfExample } from "../../properties/claims/claim.js";
import type { Entry } from "./prove.js";

type Found = readonly [count: number, c: number[], A: number[][], b: number[]];

// biome-ignore format: one problem to a line
const CUTS: readonly Found[] = [
  [106, [-2, -20], [[-20, -2], [19, -20]], [-3, -2]],
  [400, [-1, -20], [[-20, -1], [20, -1], [9, -20]], [-10, 10, 4]],
  [1472, [11, -8, -20], [[2, -20, -3], [-4, 20, -7], [1, 19, 0]], [-9, -6, 20]],
  [208_314, [-2, -20], [[20, -15], [-20, 15]], [-11, 13]],
  [222_664, [-20, -7], [[-5, -18], [-10, 20], [10, -20]], [-14, 9, -7]],
  [1_437_693, [16, -9, -20], [[-5, -7, 8], [-6, 6, 16], [9, -9, -16]], [2, -1, 7]],
];

// biome-ignore format: one problem to a line
const CYCLES: readonly Found[] = [
  [174, [1, -9], [[1, -20], [20, -1]], [-20, -19]],
  [225, [1, -10], [[0, -20], [1, -20], [20, -1]], [-20, -20, 20]],
  [61_852, [11, -15, 18], [[12, 2, -17], [3, -20, 5], [-12, -7, 20]], [-15, 20, -20]],
  [3_440_639, [-14, -8, -7], [[-13, -4, 13], [9, 20, -9], [1, -2, -1]], [19, 2, -3]],
];

export function worstEntries(): Entry[] {
  const entries = (variant: Variant, measure: string, found: readonly Found[]): Entry[] =>
    found.map(([count, c, A, b]) => ({
      group: "worst",
      tags: [`worst:${variant}`],
      origin: `Found by gomory worst: ${variant} takes ${count} ${measure}.`,
      model: modelOf(formOfExample({ c, A, b })),
    }));
  return [...entries("fractional/drop", "cuts", CUTS), ...entries("all-integer/smallest", "cycles", CYCLES)];
}
