/** `npm run bench`: every measure beside its target. */
import { Argument, Command } from "commander";
import { table } from "../report/text/table.js";
import { isolated } from "./isolated.js";
import { type Measurement, SKIPPED } from "./measurement.js";

/** Each is a file here that exports `measure`. */
const BENCHMARKS = [
  "small",
  "checking",
  "oracle",
  "workers",
  "models",
  "memory",
  "reading",
  "search",
  "arbiter",
  "simplex",
  "blocks",
  "campaigns",
  "server",
  "deep",
];

const program = new Command("npm run bench --")
  .addArgument(new Argument("[names...]", "the benchmarks to run; all by default").choices(BENCHMARKS))
  .option("--models <folder>", "where the real models are, at any depth")
  .option("--before <folder>", "an earlier version, built, to compare campaigns with in place of the first release")
  .option("--json", "print the rows as JSON")
  .parse();
const { models, before, json } = program.opts();

const rows: Measurement[] = [];
for (const name of program.args.length > 0 ? program.args : BENCHMARKS) {
  process.stderr.write(`${name}…\n`);
  rows.push(...isolated<Measurement[]>(`${name}.js`, "measure", name === "campaigns" ? before : models));
}

const verdict = ({ value, met }: Measurement): string => (value.startsWith(SKIPPED) ? SKIPPED : met ? "met" : "MISSED");
const lines = rows.flatMap((row) => [
  [verdict(row), `${row.measure} (target: ${row.target})`],
  ["", row.value],
]);
process.stdout.write(`${json ? JSON.stringify(rows, null, 2) : table(lines, "l")}\n`);
process.exitCode = rows.some((row) => verdict(row) === "MISSED") ? 1 : 0;
