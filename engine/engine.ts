/** The reference's cycles, in doubles while that is exact and in BigInt while it is not. See docs/performance.md. */

import { InputError } from "../problem/input-error.js";
import { type AnyVariant, type Bounds, type Engine, MIXED_ON_REFERENCE, requirePure } from "../problem/run.js";
import type { StandardForm } from "../problem/standard-form.js";
import { deriveBounds } from "./bounds/derive.js";
import { FastRun } from "./run.js";

export interface FastEngine extends Engine {
  run(form: StandardForm, bounds: Bounds, variant: AnyVariant): FastRun;
}

/** `limit` is the overflow guard: no product or sum larger than it is taken from a double. Sound below 2^53. */
export function engineWithGuard(limit: number): FastEngine {
  return {
    deriveBounds: (form, expired) => deriveBounds(form, limit, expired),
    run(form, bounds, variant) {
      if (variant === "mixed") throw new InputError(MIXED_ON_REFERENCE);
      requirePure(form, variant);
      return new FastRun(form, bounds, variant, limit);
    },
  };
}

export const fastEngine: FastEngine = engineWithGuard(Number.MAX_SAFE_INTEGER);
