import { conclude } from "../../problem/conclusion.js";
import {
  type Algorithm,
  algorithmOf,
  type Bounds,
  type Engine,
  type Run,
  VARIANTS,
  type Variant,
} from "../../problem/run.js";
import { type StandardForm, standardize } from "../../problem/standard-form.js";
import type { watchRun } from "./watch-run.js";

/** One way to run a problem. */
export interface TestedVariant {
  readonly name: string;
  readonly algorithm: Algorithm;
  /** The variant whose choices it must make; null for a researcher's own, which may make any legal ones. */
  readonly prescribed: Variant | null;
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

export function implementationOf(engine: Engine, variants: readonly Variant[] = VARIANTS): Implementation {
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
