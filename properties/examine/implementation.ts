import { conclude } from "../../problem/conclusion.js";
import {
  type Algorithm,
  type AnyVariant,
  algorithmOf,
  type Bounds,
  type Engine,
  type Run,
  VARIANTS,
} from "../../problem/run.js";
import { type StandardForm, standardize } from "../../problem/standard-form.js";
import { referenceEngine } from "../../reference/engine.js";
import type { watchRun } from "./watch-run.js";

/** One way to run a problem. */
export interface TestedVariant {
  readonly name: string;
  readonly algorithm: Algorithm;
  /** The variant whose choices it must make; null for a researcher's own, which may make any legal ones. */
  readonly prescribed: AnyVariant | null;
  /** It is there for the models that the others cannot take, and leaves pure ones to them. */
  readonly mixedOnly?: true;
  run(form: StandardForm, bounds: Bounds): Run;
}

/** Everything between a model and its answers, and so everything that a campaign checks. A mutant replaces a part. */
export interface Implementation {
  readonly standardize: typeof standardize;
  readonly deriveBounds: Engine["deriveBounds"];
  readonly tested: readonly TestedVariant[];
  readonly conclude: typeof conclude;
  /** A quicker way to what `watchRun` would find. */
  readonly watch?: typeof watchRun;
}

export function implementationOf(engine: Engine, variants: readonly AnyVariant[] = VARIANTS): Implementation {
  const tested = variants.map(
    (variant): TestedVariant => ({
      name: variant,
      algorithm: algorithmOf(variant),
      prescribed: variant,
      run: (form, bounds) => engine.run(form, bounds, variant),
    }),
  );
  return { standardize, deriveBounds: (form, expired) => engine.deriveBounds(form, expired), tested, conclude };
}

/** The same, with the reference's mixed algorithm for mixed models. */
export function withMixed(implementation: Implementation): Implementation {
  const { tested } = implementation;
  if (tested.some(({ algorithm }) => algorithm === "mixed")) return implementation;
  const [mixed] = implementationOf(referenceEngine, ["mixed"]).tested;
  return { ...implementation, tested: [...tested, { ...mixed, mixedOnly: true }] };
}

export function variantsFor({ tested }: Implementation, form: StandardForm): readonly TestedVariant[] {
  return tested.filter(({ algorithm, mixedOnly }) =>
    form.integers === undefined ? !mixedOnly : algorithm === "mixed",
  );
}
