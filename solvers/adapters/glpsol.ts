import { readFileSync } from "node:fs";
import { stageOf } from "../../oracle/answers/reply.js";
import { type Executable, totalIn } from "./executable.js";
import { type OptionType, typedOptions } from "./options.js";

/** Flags that are on by default, and have a flag to turn them off. */
const NEGATED = ["presol", "intopt", "scale", "steep", "relax"];
const SWITCHES =
  "luf btf ft cbg cgr primal dual std adv bib flip exact xcheck first last mostf drtom pcost dfs bfs bestp bestb " +
  "binarize fpump gomory mir cover clique cuts";

/** Its other flags change the problem, or the files. */
const TYPES: Readonly<Record<string, OptionType>> = Object.fromEntries([
  ...[...NEGATED.flatMap((name) => [name, `no${name}`]), ...SWITCHES.split(" ")].map((name) => [name, "switch"]),
  ...["mipgap", "tmlim"].map((name) => [name, "number"]),
]);

export const GLPSOL: Executable = {
  name: "glpsol",
  install: "apt-get install glpk-utils, or brew install glpk",
  versionArguments: ["--version"],
  portable: { wholeBounds: true },

  arguments({ lp, solution }, limitMs, options) {
    // It counts in whole seconds.
    const limit = limitMs < 1000 ? [] : ["--tmlim", `${Math.min(Math.floor(limitMs / 1000), 2_000_000)}`];
    const chosen = Object.entries(typedOptions(options, TYPES)).flatMap(([name, value]) => {
      if (typeof value !== "boolean") return [`--${name}`, `${value}`];
      return value ? [`--${name}`] : NEGATED.includes(name) ? [`--no${name}`] : [];
    });
    return ["--lp", lp, "--mipgap", "0", ...limit, ...chosen, "--write", solution];
  },

  refusal: /^Invalid (option|time limit|relative mip gap).*/m,

  /**
   * The file has `s mip ROWS COLUMNS STATUS OBJECTIVE`, and `j COLUMN VALUE` for each column. For a linear program it has
   * `s bas ROWS COLUMNS PRIMAL DUAL OBJECTIVE`, and `j COLUMN BASIS VALUE COST`.
   */
  read({ solution }, log) {
    const text = readFileSync(solution, "latin1");
    const [, kind, status, objective] = /^s (mip|bas) \d+ \d+ (\w|\w \w) (\S+)$/m.exec(text) ?? [];
    if (status === "o" || status === "f f") {
      const values = Array.from(text.matchAll(/^j \d+ (?:[a-z] )?(\S+)/gm), ([, value]) => Number(value));
      return { status: "optimal", objective: Number(objective), values };
    }
    const endsAtRelaxation = kind === "bas" || log.includes("initial LP relaxation not provided");
    if (status === "n" || (endsAtRelaxation && /HAS NO (PRIMAL )?FEASIBLE/.test(log))) return { status: "infeasible" };
    // The file calls an unbounded relaxation "undefined", as it does the time limit.
    if (kind === "bas" && /HAS UNBOUNDED/.test(log)) return { status: "unbounded" };
    return { status: /HAS UNBOUNDED|NO DUAL FEASIBLE/.test(log) ? "infeasible-or-unbounded" : "undecided" };
  },

  /** A line of progress ends with the numbers of open and of closed nodes. */
  stage(log) {
    const [, open, closed] = Array.from(log.matchAll(/\((\d+); (\d+)\)$/gm)).at(-1) ?? [];
    const root = /^[ *] *\d+: obj =/m.test(log) ? 1 : 0;
    return stageOf(open === undefined ? root : Number(open) + Number(closed), totalIn(log, /\b[a-z]{3} = (\d+);/g));
  },
};
