import { THOROUGH_CYCLES } from "../properties/verify/settings.js";
import type { WorstCase, WorstSettings } from "../properties/worst/campaign.js";
import { pathWord, shellCommand } from "./shell.js";

/** The problem stands in the command, which so needs no file. */
export function confirmCommand({ rules, variant }: WorstSettings, { cycles, lp }: WorstCase): string {
  const which = rules === null ? ["--algorithm", variant] : ["--rules", pathWord(rules.path)];
  const isLong = cycles >= THOROUGH_CYCLES;
  const limit = isLong ? ["--max-cycles", cycles] : [];
  if (isLong && rules === null && variant !== "mixed") limit.push("--engine", "fast");
  return `${shellCommand(["gomory", "compare", "-", ...which, ...limit])} <<'MODEL'\n${lp}MODEL`;
}
