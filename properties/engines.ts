import { fastEngine } from "../engine/engine.js";
import type { Engine } from "../problem/run.js";
import { referenceEngine } from "../reference/engine.js";

export const ENGINES = { reference: referenceEngine, fast: fastEngine } satisfies Record<string, Engine>;

export type EngineName = keyof typeof ENGINES;

export const ENGINE_NAMES = Object.keys(ENGINES) as readonly EngineName[];

/** The fast engine wherever there is one: the mixed algorithm has it only for M and L. */
export const fastestEngine: Engine = {
  deriveBounds: fastEngine.deriveBounds,
  run: (form, bounds, variant) => (variant === "mixed" ? ENGINES.reference : ENGINES.fast).run(form, bounds, variant),
};
