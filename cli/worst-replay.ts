import { THOROUGH_CYCLES } from "../properties/verify/settings.js";
import type { WorstCase, WorstSettings } from "../properties/worst/campaign.js";
import { pathWord, shellCommand } from "./shell.js";

/** The problem stands in the command, which so needs no file. */
export function confirmCommand({ rules, variant }: WorstSettings, { cycles, lp }: WorstCase): string {
  const which = rules === null ? ["--algorithm", variant] : ["--rules", pathWord(rules.path)];
  const limit = cycles >= THOROUGH_CYCLES ? ["--max-cycles", cycles] : [];
  return `${shellCommand(["gomory", "compare", "-", ...which, ...limit])} <<'MODEL'\n${lp}MODEL`;
}
