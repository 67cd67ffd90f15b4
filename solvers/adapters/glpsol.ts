import { readFileSync } from "node:fs";
import { stageOf } from "../../oracle/answers/reply.js";
import { type Executable, totalIn } from "./executable.js";

export const GLPSOL: Executable = {
  name: "glpsol",
  install: "apt-get install glpk-utils, or brew install glpk",
  versionArguments: ["--version"],
  portable: { wholeBounds: true },

  arguments({ lp, solution }, limitMs) {
    // It counts in whole seconds.
    const limit = limitMs < 1000 ? [] : ["--tmlim", `${Math.min(Math.floor(limitMs / 1000), 2_000_000)}`];
    return ["--lp", lp, "--mipgap", "0", ...limit, "--write", solution];
  },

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
    if (status === "n" || (kind === "bas" && /HAS NO (PRIMAL )?FEASIBLE/.test(log))) return { status: "infeasible" };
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
