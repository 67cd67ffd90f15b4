/** The families of `--deep`: 10 to 60 variables, on which a solver needs its cuts and its tree. */

import { fixedCharge, lotSizing, mixedKnapsacks } from "./deep-mixed.js";
import { assignment, covering, generalIntegers, knapsacks, marketSplit, packing, plantedOptimum } from "./deep-pure.js";
import type { Family } from "./families.js";

const PURE = {
  knapsack: {
    description: "2 to 5 capacities over binary variables, with profits that follow the weights",
    generate: knapsacks,
  },
  "market-split": {
    description: "two equations that halve a market, exactly or as nearly as can be",
    generate: marketSplit,
  },
  covering: { description: "set covering, and demands that weighted binary variables meet", generate: covering },
  packing: { description: "a conflict graph, with cliques and odd cycles, under two capacities", generate: packing },
  assignment: { description: "jobs for machines that are nearly full", generate: assignment },
  general: { description: "general integers, in rows of either sign", generate: generalIntegers },
  planted: {
    description: "a hidden point, which hidden Chvátal–Gomory cuts make optimal",
    generate: (draw) => plantedOptimum(draw).model,
  },
} satisfies Record<string, Family>;

const MIXED = {
  "fixed-charge": { description: "continuous flows on routes that have a charge", generate: fixedCharge },
  "lot-sizing": {
    description: "continuous amounts and stocks of items that share a machine, with setups",
    generate: lotSizing,
  },
  "mixed-knapsack": {
    description: "several capacities over binary, general and continuous variables",
    generate: mixedKnapsacks,
  },
} satisfies Record<string, Family>;

export type DeepFamilyName = keyof typeof PURE | keyof typeof MIXED;

export const DEEP_FAMILIES: Readonly<Record<DeepFamilyName, Family>> = { ...PURE, ...MIXED };
export const DEEP_NAMES = Object.keys(DEEP_FAMILIES) as readonly DeepFamilyName[];
export const DEEP_MIXED = Object.keys(MIXED) as readonly DeepFamilyName[];
