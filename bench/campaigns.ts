/** Campaigns are made of tiny problems, which must not pay for what large ones need. */
import { join } from "node:path";
import { packageFile } from "../problem/package-files.js";
import { gomoryAt, SEED } from "./command.js";
import { figure, type Measurement, SKIPPED } from "./measurement.js";

/** Two runs of one build differ by about this much. */
const NOISE = 0.05;
const ROUNDS = 3;
const CAMPAIGNS = [
  { name: "verify", words: ["verify", "--engine", "fast"], problems: 20_000 },
  {
    name: "check solver",
    words: ["check", "solver", "yalps", "--family", "planted", "knapsack", "covering", "packing"],
    problems: 20_000,
  },
];

/** `before` is the folder of another version, built. */
export async function measure(before?: string): Promise<Measurement[]> {
  return CAMPAIGNS.map(({ name, words, problems }) => {
    const row = {
      measure: `Problems a second in ${name}, against an earlier version`,
      target: `no fewer, within ${100 * NOISE}%`,
    };
    if (before === undefined) return { ...row, value: `${SKIPPED}: it needs --before FOLDER`, met: false };
    const all = [...words, "--runs", `${problems}`, "--seed", `${SEED}`, "--workers", "1"];
    const rateOf = (root: string): number => problems / gomoryAt(join(root, "dist/cli/main.js"), all).processorSeconds;
    const rounds = Array.from({ length: ROUNDS }, () => [packageFile("."), before].map(rateOf));
    const [now, then] = [0, 1].map((k) => Math.max(...rounds.map((round) => round[k])));
    return {
      ...row,
      value: `${figure(now / then)} times: ${figure(now)} against ${figure(then)}`,
      met: now >= (1 - NOISE) * then,
    };
  });
}
