/** Campaigns are made of tiny problems, which must not pay for what large ones need. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageFile } from "../problem/package-files.js";
import { gomoryAt, SEED } from "./command.js";
import { figure, type Measurement, SKIPPED } from "./measurement.js";

/** Two runs of one build differ by about this much. */
const NOISE = 0.05;
const ROUNDS = 3;
/** The first release, whose arbiter has only the purely rational search. */
const RELEASE = "18cf520";
const CAMPAIGNS = [
  { name: "verify", words: ["verify", "--engine", "fast"], problems: 20_000 },
  { name: "check solver", words: ["check", "solver", "yalps", "--family", "planted"], problems: 3000 },
];

/** `before` is the folder of another version, built. */
export async function measure(before?: string): Promise<Measurement[]> {
  if (before !== undefined) return against(before);
  const folder = mkdtempSync(join(tmpdir(), "gomory-"));
  try {
    return against(buildRelease(folder) ? folder : undefined);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** False if the clone does not have its commit. */
function buildRelease(folder: string): boolean {
  const archive = join(folder, "release.tar");
  try {
    execFileSync("git", ["archive", "--output", archive, RELEASE], { cwd: packageFile("."), stdio: "ignore" });
  } catch {
    return false;
  }
  execFileSync("tar", ["-xf", archive], { cwd: folder });
  symlinkSync(packageFile("node_modules"), join(folder, "node_modules"));
  execFileSync(process.execPath, ["scripts/build.mjs"], { cwd: folder });
  return true;
}

function against(before?: string): Measurement[] {
  return CAMPAIGNS.map(({ name, words, problems }) => {
    const row = {
      measure: `Problems a second in ${name}, against an earlier version`,
      target: `no fewer, within ${100 * NOISE}%`,
    };
    if (before === undefined)
      return { ...row, value: `${SKIPPED}: it needs the git history, or --before FOLDER`, met: false };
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
