/**
 * A branch-and-bound tree as a proof. It assumes a point better than the optimum, so that every leaf is a contradiction
 * and no step but the last has to spell out the objective.
 */

import { absolute, dot } from "../../problem/integer.js";
import type { Model } from "../../problem/model.js";
import { negate, ONE, rational } from "../../problem/rational.js";
import type { Proof } from "../arbiter/branch-and-bound.js";
import type { Refutation } from "../arbiter/linear/dual-simplex.js";
import type { Form, Program } from "../arbiter/program.js";
import type { Tree } from "../arbiter/search/tree.js";
import { combine, type Fact, type Inequality } from "./derivation.js";
import { givenFact, statementOf } from "./statement.js";

/** A fact, with a bit set for the depth of each branching whose assumption it rests on. */
interface Local {
  readonly fact: Fact;
  readonly depths: bigint;
}

/** For each form, the tightest upper limit and the tightest lower one on the way to a node. */
type Limits = readonly [upper: (Local | null)[], lower: (Local | null)[]];

const CONTRADICTION: Inequality = { variables: [], coefficients: [], limit: -1n };

/** `point` is the optimum, or null if the model is infeasible. */
export function deriveFromTree(model: Model, { program, tree }: Proof, point: readonly bigint[] | null): Fact {
  const statement = statementOf(model);
  const given = (side: number): Limits[number] =>
    (side === 0 ? program.upper : program.lower).map((limit, f) =>
      limit === null
        ? null
        : { fact: givenFact(statement, f, side === 0 ? program.scales[f] : negate(program.scales[f])), depths: 0n },
    );
  const limits: Limits = [given(0), given(1)];
  if (point === null) return refuteTree(program, tree, limits);

  const objective = program.forms[program.objective];
  if (objective.support.length === 0) return combine([], []);
  const [noBetter, better] = assumptions(objective, dot(objective.coefficients, point));
  limits[1][program.objective] = { fact: better, depths: 0n };
  return combine([unsplit(noBetter, [noBetter, noBetter, refuteTree(program, tree, limits), better])], [1n]);
}

function refuteTree(program: Program, root: Tree, limits: Limits): Fact {
  /** Yields a side where it would call itself, since a tree may be deeper than the call stack. */
  function* refute(tree: Tree, depth: bigint): Generator<Tree, Local, Local> {
    if (tree.kind === "refutation") return refuteLeaf(program, tree, limits);
    if (tree.kind === "crossed")
      return contradiction([limits[0][tree.form], limits[1][tree.form]] as Local[], [1n, 1n]);
    const bit = 1n << depth;
    const premises: Fact[] = [];
    let depths = 0n;
    for (const [side, fact] of assumptions(program.forms[tree.form], tree.split).entries()) {
      const outer = limits[side][tree.form];
      limits[side][tree.form] = { fact, depths: bit };
      const result = yield tree.sides[side] as Tree;
      limits[side][tree.form] = outer;
      // A side that did without its assumption refutes the other side too.
      if ((result.depths & bit) === 0n) return result;
      premises.push(result.fact, fact);
      depths |= result.depths ^ bit;
    }
    return { fact: unsplit(CONTRADICTION, premises), depths };
  }

  const calls = [refute(root, 0n)];
  let result: Local | undefined;
  while (calls.length > 0) {
    const step = calls[calls.length - 1].next(result as Local);
    if (step.done) {
      result = step.value;
      calls.pop();
    } else {
      calls.push(refute(step.value, BigInt(calls.length)));
    }
  }
  return (result as Local).fact;
}

function refuteLeaf({ forms }: Program, leaf: Refutation, limits: Limits): Local {
  const weights = new Array<bigint>(forms.length).fill(0n);
  for (const [k, f] of leaf.forms.entries()) {
    weights[f] = leaf.weights[k];
    for (const j of forms[f].support) weights[j] -= leaf.weights[k] * forms[f].coefficients[j];
  }
  const used = [...weights.keys()].filter((f) => weights[f] !== 0n);
  return contradiction(
    used.map((f) => limits[weights[f] > 0n ? 0 : 1][f] as Local),
    used.map((f) => absolute(weights[f])),
  );
}

function contradiction(premises: readonly Local[], weights: readonly bigint[]): Local {
  const fact = combine(
    premises.map((premise) => premise.fact),
    weights,
  );
  if (fact.variables.length > 0 || fact.limit >= 0n) throw new Error("a leaf of the search tree is no contradiction");
  return { fact: { ...fact, ...CONTRADICTION }, depths: premises.reduce((all, { depths }) => all | depths, 0n) };
}

/** form ≤ split, and form ≥ split + 1. */
function assumptions({ support, coefficients }: Form, split: bigint): Fact[] {
  return [1n, -1n].map((direction) => ({
    variables: support,
    coefficients: support.map((j) => direction * coefficients[j]),
    limit: direction > 0n ? split : -split - 1n,
    scale: rational(direction),
    reason: { kind: "asm" },
    premises: [],
  }));
}

function unsplit({ variables, coefficients, limit }: Inequality, premises: readonly Fact[]): Fact {
  return { variables, coefficients, limit, scale: ONE, reason: { kind: "uns" }, premises };
}
