/**
 * A branch-and-bound tree as a proof. If the objective is an integer form, it assumes a point better than the optimum, so
 * that every leaf is a contradiction. Otherwise "better" is no row, and a leaf may instead bound the objective.
 */

import { absolute, lcm } from "../../problem/integer.js";
import type { Model } from "../../problem/model.js";
import { multiply, negate, ONE, type Rational, rational } from "../../problem/rational.js";
import type { Proof } from "../arbiter/branch-and-bound.js";
import type { Form } from "../arbiter/program.js";
import {
  type Branching,
  type Cut,
  type Cutting,
  type Leaf,
  LOWER,
  type Narrowing,
  type Tree,
  UPPER,
} from "../arbiter/search/tree.js";
import { combine, type Derivation, type Fact } from "./derivation.js";
import { deriveCut } from "./from-cut.js";
import { CONTRADICTION, type Local, type Row, refuteLeaf, type Setting, solvedFor } from "./leaves.js";
import { givenFact, type Statement, statementOf } from "./statement.js";

const MINUS_ONE = negate(ONE);
const ASSUMED = { kind: "asm" } as const;
const NOTHING: readonly Fact[] = [];

/** Weights that the leaves may have: under a gigabyte in memory, and about half of one as a file. */
const MAX_WEIGHTS = 40_000_000;

class TooLarge {}

export function deriveFromTrees(model: Model, proofs: readonly Proof[], maxWeights = MAX_WEIGHTS): Derivation {
  const whole = { model, statement: statementOf(model), room: maxWeights };
  try {
    return addBlocks(proofs.map((proof) => new Walk(whole, proof)));
  } catch (error) {
    if (error instanceof TooLarge) return { whyNone: "the proof is too large to keep in memory" };
    throw error;
  }
}

/** The contradiction of one block, or the sum of all blocks' bounds on the objective. */
function addBlocks(walks: readonly Walk[]): Fact {
  if (walks.length === 1) return walks[0].conclude();
  const costly = walks.filter(({ program }) => program.forms[program.objective].support.length > 0);
  const common = costly.reduce((all, { multiple }) => lcm(all, absolute(multiple.numerator)), 1n);
  return combine(
    costly.map((walk) => walk.conclude()),
    costly.map(({ multiple }) => (common / absolute(multiple.numerator)) * multiple.denominator),
  );
}

/** Yields a subtree and its depth where it would call itself, since a tree may be deeper than the call stack. */
type Descent = Generator<readonly [Tree, number], Local, Local>;

class Walk implements Setting {
  readonly program: Proof["program"];
  readonly goal: Setting["goal"] = null;
  /** The conclusion's left side is this multiple of the block's share of the model's objective. */
  readonly multiple: Rational;
  readonly #proof: Proof;
  readonly #whole: { room: number };
  readonly #given: (side: number, form: number) => Local | null;
  /** By side and form; undefined until a given limit is first wanted. */
  readonly #limits: (Local | null | undefined)[][];

  constructor(whole: { readonly model: Model; readonly statement: Statement; room: number }, proof: Proof) {
    const { model, statement } = whole;
    const { program, optimum, block } = proof;
    const { n, forms, objective, scales } = program;
    this.program = program;
    this.#proof = proof;
    this.#whole = whole;
    this.#limits = [UPPER, LOWER].map(() => forms.map(() => undefined));
    this.#given = (side, f) => {
      if ((side === UPPER ? program.upper : program.lower)[f] === null) return null;
      const position =
        block === undefined ? f : f < n ? block.variables[f] : model.variables.length + block.constraints[f - n];
      // A program with cuts also has bounds that the model does not give.
      if (statement.sides[position][side === UPPER ? "upper" : "lower"] === -1) return null;
      return { fact: givenFact(statement, position, side === UPPER ? scales[f] : negate(scales[f])), depths: 0n };
    };
    this.multiple = multiply(scales[objective], rational(optimum?.denominator ?? 1n));
    if (optimum === null || forms[objective].integer) return;
    const { variables, coefficients } = this.#assume(objective, UPPER, 0n);
    const row = {
      variables,
      coefficients: coefficients.map((coefficient) => coefficient * optimum.denominator),
      limit: optimum.numerator,
      scale: this.multiple,
      isObjective: block === undefined,
    };
    this.goal = { row, multiple: optimum.denominator };
  }

  readonly limit = (side: number, form: number): Local | null => {
    if (this.#limits[side][form] === undefined) this.#limits[side][form] = this.#given(side, form);
    return this.#limits[side][form];
  };

  conclude(): Fact {
    const { program, optimum } = this.#proof;
    if (optimum === null || this.goal !== null) return this.#refuteRoot();
    if (program.forms[program.objective].support.length === 0) return combine([], []);
    const noBetter = this.#assume(program.objective, UPPER, optimum.numerator);
    const better = this.#assume(program.objective, LOWER, optimum.numerator + 1n);
    this.#limits[LOWER][program.objective] = { fact: better, depths: 0n };
    return combine([unsplit(noBetter, [noBetter, noBetter, this.#refuteRoot(), better])], [1n]);
  }

  #refuteRoot(): Fact {
    const calls = [this.#refute(this.#proof.tree, 0)];
    let result: Local | undefined;
    while (calls.length > 0) {
      const step = calls[calls.length - 1].next(result as Local);
      if (step.done) {
        result = step.value;
        calls.pop();
      } else {
        calls.push(this.#refute(...step.value));
      }
    }
    return (result as Local).fact;
  }

  *#refute(tree: Tree, depth: number): Descent {
    if (tree.kind === "branching") return yield* this.#refuteSides(tree, depth);
    if (tree.kind === "narrowing") return yield* this.#refuteNarrowed(tree, depth);
    if (tree.kind === "cutting") return yield* this.#refuteWithCuts(tree, depth);
    if (tree.kind !== "crossed") return this.#refuteLeaf(tree);
    const both = [UPPER, LOWER].map((side) => (this.limit(side, tree.form) as Local).fact);
    return { fact: { ...combine(both, [1n, 1n]), ...CONTRADICTION }, depths: 0n };
  }

  #refuteLeaf(leaf: Leaf): Local {
    const local = refuteLeaf(this, leaf);
    this.#whole.room -= local.fact.premises.length;
    if (this.#whole.room < 0) throw new TooLarge();
    return local;
  }

  *#refuteSides({ form, split, sides }: Branching, depth: number): Descent {
    const bit = 1n << BigInt(depth);
    const cases: [Local, Fact][] = [];
    for (const side of [UPPER, LOWER]) {
      const fact = this.#assume(form, side, split + BigInt(side));
      this.#impose(side, form, fact, bit);
      const result = yield [sides[side] as Tree, depth + 1];
      this.#lift(side, form);
      // A side that did without its assumption refutes the other side too.
      if ((result.depths & bit) === 0n) return result;
      cases.push([result, fact]);
    }
    return this.#join(cases, bit);
  }

  /** Each tightening is taken on trust on the way down, and is derived on the way back, if anything has used it. */
  *#refuteNarrowed({ steps, rest }: Narrowing, depth: number): Descent {
    for (const [k, { variable, side, limit }] of steps.entries())
      this.#impose(side, variable, this.#assume(variable, side, BigInt(limit)), 1n << BigInt(depth + k));
    let result = yield [rest, depth + steps.length];
    for (let k = steps.length - 1; k >= 0; k--) {
      const { variable, side, limit, reason } = steps[k];
      const { fact, depths: bit } = this.#lift(side, variable);
      if ((result.depths & bit) === 0n) continue;

      const gap = this.program.forms[variable].integer ? 1 - 2 * side : 0;
      const opposite = this.#assume(variable, 1 - side, BigInt(limit + gap));
      this.#impose(1 - side, variable, opposite, bit);
      const leaf = this.#refuteLeaf(reason as Leaf);
      this.#lift(1 - side, variable);
      if ((leaf.depths & bit) === 0n) {
        result = leaf;
      } else if (leaf.fact.variables.length > 0) {
        result = this.#join(
          [
            [result, fact],
            [leaf, opposite],
          ],
          bit,
        );
      } else {
        Object.assign(fact, solvedFor(opposite, leaf.fact, gap === 0 ? "lin" : "rnd"));
        result = { fact: result.fact, depths: (result.depths | leaf.depths) ^ bit };
      }
    }
    return result;
  }

  *#refuteWithCuts({ cuts, rows, rest }: Cutting, depth: number): Descent {
    const derived = new Map<Cut, Local>();
    for (const cut of cuts) derived.set(cut, deriveCut(this, cut, derived));
    const first = this.program.objective - rows.length;
    for (const [k, cut] of rows.entries()) this.#limits[UPPER][first + k] = derived.get(cut);
    return yield [rest, depth];
  }

  /** Two results, each with the assumption that it rests on. */
  #join(cases: readonly (readonly [Local, Fact])[], bit: bigint): Local {
    const [[first], [second]] = cases;
    const isAbsurd = first.fact.variables.length + second.fact.variables.length === 0;
    const premises = cases.flatMap(([{ fact }, assumption]) => [fact, assumption]);
    const fact = unsplit(isAbsurd || this.goal === null ? CONTRADICTION : this.goal.row, premises);
    return { fact, depths: (first.depths | second.depths) ^ bit };
  }

  #impose(side: number, form: number, fact: Fact, depths: bigint): void {
    this.#limits[side][form] = { fact, depths, looser: this.limit(side, form) };
  }

  /** Takes back the last limit that was imposed there, and returns it. */
  #lift(side: number, form: number): Local {
    const local = this.#limits[side][form] as Local;
    this.#limits[side][form] = local.looser;
    return local;
  }

  #assume(form: number, side: number, limit: bigint): Fact {
    return this.assume(this.program.forms[form], side, limit);
  }

  assume({ support, coefficients }: Form, side: number, limit: bigint): Fact {
    const { program, block } = this.#proof;
    const direction = side === UPPER ? 1n : -1n;
    return {
      variables: block === undefined ? support : support.map((j) => block.variables[j]),
      coefficients: support.map((j, k) => direction * coefficients[k] * program.scales[j].numerator),
      limit: direction * limit,
      scale: side === UPPER ? ONE : MINUS_ONE,
      reason: ASSUMED,
      premises: NOTHING,
    };
  }
}

function unsplit(row: Row, premises: readonly Fact[]): Fact {
  return { ...row, reason: { kind: "uns" }, premises };
}
