/** `node dist/bench/solvers.js [SET…]`: the built-in solvers on the corpus and on fixed campaigns, as a Markdown table. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FAILURE_KINDS } from "../oracle/answers/failure-kinds.js";
import { packageFile } from "../problem/package-files.js";
import { SOLVER_NAMES, type SolverName } from "../solvers/adapters/solver.js";
import { VERDICTS } from "../solvers/trials/settings.js";

/** Fewer for the solvers that take longest over each. */
const DEEP_RUNS: Partial<Record<SolverName, number>> = { scip: 300, highs: 200, "javascript-lp-solver": 200 };

function setsFor(name: SolverName): [set: string, words: string[]][] {
  const timeout = ["--timeout", name === "glpsol" || name === "scip" ? "3" : "1"];
  const sets = {
    corpus: ["--corpus", "--twins", "0", ...timeout],
    campaign: ["--runs", "1000", "--seed", "1", ...timeout],
    deep: ["--deep", "--vary-options", "--runs", `${DEEP_RUNS[name] ?? 500}`, "--seed", "1"],
  };
  const chosen = process.argv.slice(2);
  return Object.entries(sets).filter(([set]) => chosen.length === 0 || chosen.includes(set));
}

/** Only a guard. A run that reaches it shows fewer problems than the other solvers have. */
const SECONDS = 600;
const COLUMNS = [...VERDICTS, ...FAILURE_KINDS];

const folder = mkdtempSync(join(tmpdir(), "gomory-"));
// While a baseline is written, failures are counted but not shrunk.
const common = ["--time", `${SECONDS}`, "--baseline", join(folder, "baseline.json"), "--update-baseline", "--json"];
const rows = [
  ["Solver", "Set", "problems", ...COLUMNS],
  ["---", "---", "--:", ...COLUMNS.map(() => "--:")],
];

for (const name of SOLVER_NAMES) {
  for (const [set, words] of setsFor(name)) {
    process.stderr.write(`${name}, ${set}…\n`);
    const command = [packageFile("dist/cli/main.js"), "check", "solver", name, ...words, ...common];
    const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8", maxBuffer: 2 ** 28 });
    if (stdout === "") {
      process.stderr.write(stderr);
      process.exitCode = 1;
      continue;
    }
    const { solver, problems, outcomes } = JSON.parse(stdout);
    rows.push([`${name} ${solver.version}`, set, problems, ...COLUMNS.map((column) => outcomes[column])]);
  }
}
rmSync(folder, { recursive: true });
process.stdout.write(rows.map((row) => `| ${row.join(" | ")} |\n`).join(""));
