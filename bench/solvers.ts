/** `node dist/bench/solvers.js`: the six solvers on the corpus and on one fixed campaign, as a Markdown table. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FAILURE_KINDS } from "../oracle/answers/judge.js";
import { packageFile } from "../problem/package-files.js";
import { SOLVER_NAMES } from "../solvers/adapters/solver.js";
import { VERDICTS } from "../solvers/trials/trial.js";

const SETS = {
  corpus: ["--corpus", "--twins", "0"],
  campaign: ["--runs", "1000", "--seed", "1"],
};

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
  for (const [set, words] of Object.entries(SETS)) {
    process.stderr.write(`${name}, ${set}…\n`);
    const timeout = ["--timeout", name === "glpsol" ? "3" : "1"];
    const command = [packageFile("dist/cli/main.js"), "check", "solver", name, ...words, ...timeout, ...common];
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
