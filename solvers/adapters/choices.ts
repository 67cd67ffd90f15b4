/** The settings that `--vary-options` tries, from each solver's own help. Most turn one part off, or on. */
import type { Model } from "../../problem/model.js";
import type { Choices } from "./options.js";
import type { SolverName } from "./solver.js";

function each(names: string, values: readonly string[], spell = (name: string): string => name): Choices {
  return Object.fromEntries(names.split(" ").map((name) => [spell(name), values]));
}

export const CHOICES: Readonly<Record<SolverName, Choices>> = {
  "glpk.js": { presol: ["off"] },
  highs: {
    presolve: ["off"],
    ...each("mip_detect_symmetry mip_allow_restart mip_allow_cut_separation_at_nodes", ["false"]),
    ...each("feasibility_jump rins rens root_reduced_cost", ["false"], (name) => `mip_heuristic_run_${name}`),
    ...each("zi_round shifting", ["true"], (name) => `mip_heuristic_run_${name}`),
    mip_heuristic_effort: ["0", "1"],
    mip_pscost_minreliable: ["0"],
    simplex_scale_strategy: ["0", "4"],
    simplex_strategy: ["4"],
    random_seed: ["1", "2"],
  },
  yalps: { checkCycles: ["on"], includeZeroVariables: ["on"], maxPivots: ["100000"], maxIterations: ["1000000"] },
  "javascript-lp-solver": {
    presolve: ["off", "on"],
    ...each("useMIRCuts useIncremental", ["on"]),
    nodeSelection: ["best-first", "depth-first", "hybrid"],
    branching: ["most-fractional", "pseudocost", "strong"],
  },
  glpsol: {
    ...each("presol intopt scale steep relax", ["off"]),
    ...each("gomory mir cover clique fpump binarize dual flip first last mostf pcost dfs bfs bestp", ["on"]),
  },
  cbc: {
    ...each("presolve preprocess cutsOnOff heuristicsOnOff feasibilityPump perturbation", ["off"]),
    ...each(
      "gomory probing knapsack clique mixedIntegerRounding flowCover twoMir zeroHalf",
      ["off", "forceOn"],
      (name) => `${name}Cuts`,
    ),
    ...each("GMI liftAndProject reduceAndSplit residualCapacity", ["on"], (name) => `${name}Cuts`),
    ...each("Rens Dins DivingSome", ["on"]),
    scaling: ["off", "geometric"],
    nodeStrategy: ["depth"],
    strongBranching: ["0"],
    ...each("randomSeed randomCbcSeed", ["1"]),
  },
  scip: {
    ...each("presolving separating heuristics", ["off", "aggressive"], (name) => `${name}/emphasis`),
    ...each("milp domcol dualsparsify sparsify", ["0"], (name) => `presolving/${name}/maxrounds`),
    ...each(
      "gomory strongcg cmir flowcover knapsackcover clique zerohalf impliedbounds rapidlearning",
      ["-1"],
      (name) => `separating/${name}/freq`,
    ),
    ...each("oddcycle lagromory", ["1"], (name) => `separating/${name}/freq`),
    ...each("presolving/maxrestarts propagating/maxrounds propagating/maxroundsroot misc/usesymmetry", ["0"]),
    ...each("conflict/enable misc/allowstrongdualreds misc/allowweakdualreds lp/presolving", ["FALSE"]),
    "lp/scaling": ["0", "2"],
    "lp/initalgorithm": ["p"],
    ...each("randomization/randomseedshift randomization/permutationseed", ["1"]),
  },
};

/** Without its presolver, glpk.js gives up on every model that has an integer variable. */
export function canVary(name: SolverName | undefined, { variables }: Model): boolean {
  return name !== "glpk.js" || !variables.some(({ integer }) => integer);
}
