import fc from "fast-check";
import { InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { Draw, drawFor } from "./draw.js";
import { DEFAULT_FAMILIES, FAMILIES, FAMILY_NAMES, type Family, type FamilyName } from "./families.js";
import { simplerModels } from "./simpler.js";

export interface Problem {
  readonly family: string;
  readonly model: Model;
}

/** Problem k, counted from 0, of a campaign. It depends on the arguments alone. */
export function problemAt(seed: number, k: number, families: readonly FamilyName[] = DEFAULT_FAMILIES): Problem {
  return problemAmong(FAMILIES, families, seed, k);
}

export function problemAmong<Name extends string>(
  all: Readonly<Record<Name, Family>>,
  families: readonly Name[],
  seed: number,
  k: number,
): Problem {
  // Each round starts one family later, so that a shard, which takes every Nth problem, meets them all.
  const family = families[(k + Math.floor(k / families.length)) % families.length];
  return { family, model: all[family].generate(drawFor(seed, k)) };
}

/** A fast-check arbitrary over these families. */
export function problems(families: readonly FamilyName[] = DEFAULT_FAMILIES): fc.Arbitrary<Model> {
  if (families.length === 0 || !families.every((name) => FAMILY_NAMES.includes(name))) {
    throw new InputError(`problems takes a list of families, from ${FAMILY_NAMES.join(", ")}`);
  }
  return modelsFrom((draw) => FAMILIES[draw.pick(families)].generate(draw));
}

export function modelsFrom(generate: (draw: Draw) => Model): fc.Arbitrary<Model> {
  return new ModelArbitrary(generate);
}

/** Shrinks the model itself rather than the draws that made it, so a counterexample may leave its family. */
class ModelArbitrary extends fc.Arbitrary<Model> {
  readonly #generate: (draw: Draw) => Model;

  constructor(generate: (draw: Draw) => Model) {
    super();
    this.#generate = generate;
  }

  generate(random: fc.Random): fc.Value<Model> {
    return new fc.Value(this.#generate(new Draw(random)), undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Model {
    return typeof value === "object" && value !== null && "variables" in value && "constraints" in value;
  }

  shrink(model: Model): fc.Stream<fc.Value<Model>> {
    return fc.stream(simplerModels(model)).map((simpler) => new fc.Value(simpler, undefined));
  }
}
