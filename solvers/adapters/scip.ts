import { readFileSync } from "node:fs";
import { toDouble } from "../../oracle/answers/doubles.js";
import { stageOf } from "../../oracle/answers/reply.js";
import { parseRational } from "../../problem/number-text.js";
import { type Executable, totalIn } from "./executable.js";
import { type Options, typedOptions } from "./options.js";

const LEVELS = ["default", "aggressive", "fast", "off"];

/** These are commands of its shell, each of which sets many parameters. Any other option is a parameter. */
const EMPHASES = {
  emphasis: ["cpsolver", "easycip", "feasibility", "hardlp", "numerics", "optimality"],
  "presolving/emphasis": LEVELS,
  "separating/emphasis": LEVELS,
  "heuristics/emphasis": LEVELS,
};

function optionsWhere(options: Options, isEmphasis: boolean): [string, string][] {
  return Object.entries(options).filter(([name]) => Object.hasOwn(EMPHASES, name) === isEmphasis);
}

const STATUSES = new Map([
  ["infeasible", "infeasible"],
  ["unbounded", "unbounded"],
  ["infeasible or unbounded", "infeasible-or-unbounded"],
] as const);

export const SCIP: Executable = {
  name: "scip",
  install: "conda install -c conda-forge scip, or brew install scip",
  versionArguments: ["--version"],
  portable: {},

  /** Its gaps are 0 by default. */
  settings(limitMs, options) {
    const parameters = [["limits/time", limitMs / 1000], ...optionsWhere(options, false)];
    return parameters.map(([name, value]) => `${name} = ${value}\n`).join("");
  },

  /** Without `-s` it would read a scip.set in the current folder. The file is read again to override an emphasis. */
  arguments({ lp, solution, settings }, _, options) {
    const emphases = Object.entries(typedOptions(Object.fromEntries(optionsWhere(options, true)), EMPHASES));
    const commands = [
      ...emphases.map(([name, level]) => `set ${name.replace("/", " ")} ${level}`),
      `set load "${settings}"`,
      `read "${lp}"`,
      "optimize",
      `write solution "${solution}"`,
      "display statistics",
      "quit",
    ];
    return ["-s", settings, ...commands.flatMap((command) => ["-c", command])];
  },

  refusal: /(?<=WARNING: )unknown parameter <.*|(?<=\[paramset\.c:\d+\] ERROR: )(?!Error <).*/,

  /** The file has the status, the objective, and a line for each variable that is not 0. */
  read({ solution }, _, __, variables) {
    const text = readFileSync(solution, "latin1");
    const status = /^solution status: (.*)$/m.exec(text)?.[1];
    if (status !== "optimal solution found") return { status: STATUSES.get(status as "infeasible") ?? "undecided" };
    const stated = new Map(
      Array.from(text.matchAll(/^(x\d+|objective value:) +(\S+)/gm), ([, name, value]) => [name, value]),
    );
    // It may leave a variable without a cost at its infinity, and that is no point to judge.
    if ([...stated.values()].some((value) => value.includes("infinity"))) return { status: "undecided" };
    // In its exact mode it writes fractions.
    const number = (name: string): number => {
      const value = parseRational(stated.get(name) ?? "0");
      return value === null ? Number.NaN : toDouble(value);
    };
    return {
      status: "optimal",
      objective: number("objective value:"),
      values: variables.map(({ name }) => number(name)),
    };
  },

  /** Of the table of separators, the tenth column has the cuts that were applied. */
  stage(log) {
    const nodes = /^ {2}nodes \(total\) +: +(\d+)/m.exec(log)?.[1];
    const runs = totalIn(log, /^ {2}number of runs +: +(\d+)/gm);
    if (nodes === undefined) return /^SCIP Status/m.test(log) ? "presolve" : undefined;
    const separators = /^Separators .*\n(?: .*\n)*/m.exec(log)?.[0] ?? "";
    // Each restart has a root of its own.
    const searched = Number(nodes) > runs ? Number(nodes) : Math.min(1, Number(nodes));
    return stageOf(searched, totalIn(separators, /^ {2}\w[^:\n]*:(?: +\S+){9} +(\d+)/gm));
  },
};
