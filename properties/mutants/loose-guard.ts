import { engineWithGuard, fastEngine } from "../../engine/engine.js";
import type { Engine } from "../../problem/run.js";

/**
 * A mutant that trusts a double as if it were a 64-bit integer. M stays sound: on rounded numbers the simplex method
 * that derives it might never end, and no cycle limit applies there.
 */
export const looseGuardEngine: Engine = { deriveBounds: fastEngine.deriveBounds, run: engineWithGuard(2 ** 63).run };
