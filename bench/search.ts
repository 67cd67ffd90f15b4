/** How often the search refutes false claims that random problems miss, beside random problems alone. */
import { checkClaim } from "../properties/claims/check.js";
import type { Claim } from "../properties/claims/claim.js";
import { climbOn } from "../properties/claims/units.js";
import { OTHERS, TUNING } from "./false-claims.js";
import { figure, type Measurement, processorMilliseconds } from "./measurement.js";

const SECONDS = 15;
/** The claims that set no target to meet get fewer seeds, since a miss takes the whole time. */
const SEEDS = { tuning: 10, others: 3 };

/** The seconds of processor time to a counterexample, before it is shrunk; null if there was none in time. */
function search(claim: Claim, seed: number): number | null {
  const started = processorMilliseconds();
  const seconds = (): number => (processorMilliseconds() - started) / 1000;
  const expired = (): boolean => seconds() > SECONDS;
  for (let k = 0; !expired(); k++) {
    const [hit] = climbOn({ claim, seed, host: { timed: (work) => work() } }, k, expired).hits;
    if (hit?.kind === "refuted") return seconds();
  }
  return null;
}

function row(claim: Claim, seeds: number, needed: number): Measurement {
  const times = Array.from({ length: seeds }, (_, k) => search(claim, k + 1) ?? [])
    .flat()
    .sort((a, b) => a - b);
  const random = checkClaim(claim, { seed: 1, runs: Number.MAX_SAFE_INTEGER, climbs: 0, time: SECONDS });
  const median = times.length === 0 ? "" : `, after a median of ${figure(times[times.length >> 1])} s`;
  const alone = `${random.verdict === "refuted" ? "refuted" : "not refuted"} in ${figure(random.problems)} problems`;
  return {
    measure: `search: ${claim.id}`,
    value: `refuted on ${times.length} of ${seeds} seeds${median}; random problems alone: ${alone}`,
    target: needed === 0 ? "none" : `${needed} of ${seeds} seeds, within ${SECONDS} s each`,
    met: times.length >= needed,
  };
}

export function measure(): Measurement[] {
  return [...TUNING.map((claim) => row(claim, SEEDS.tuning, 9)), ...OTHERS.map((claim) => row(claim, SEEDS.others, 0))];
}
