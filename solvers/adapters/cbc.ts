import { readFileSync } from "node:fs";
import { stageOf } from "../../oracle/answers/reply.js";
import { type Executable, totalIn } from "./executable.js";
import { type Options, RefusedOption } from "./options.js";

/** These look like options, but end the run, change the problem, or read or write a file. Any beginning stands for one. */
const ACTIONS = (
  "quit exit end stop direction maximize minimize import export solution gsolution saveSolution restoreSolution " +
  "nextBestSolution basisIn basisOut saveModel restoreModel priorityIn mipstart directory printMask cutoff"
).split(" ");

/** It takes any beginning of a name for the whole. */
function given(options: Options, name: string): string | undefined {
  return Object.entries(options).findLast(([one]) => name.toLowerCase().startsWith(one.toLowerCase()))?.[1];
}

export const CBC: Executable = {
  name: "cbc",
  install: "apt-get install coinor-cbc, or brew install cbc",
  versionArguments: ["-quit"],
  portable: {},

  arguments({ lp, solution, extra }, limitMs, options) {
    const action = ACTIONS.find((one) => given(options, one) !== undefined);
    if (action !== undefined) throw new RefusedOption(`${action} would change the problem, or the files`);
    if (given(options, "maxIterations") !== undefined)
      throw new RefusedOption("at maxIterations it says infeasible, which could not be told from a wrong answer");
    const settings = ["-ratioGap", "0", "-allowableGap", "0", "-timeMode", "elapsed", "-seconds", `${limitMs / 1000}`];
    const chosen = Object.entries(options).flatMap(([name, value]) => [`-${name}`, value]);
    return [lp, ...settings, ...chosen, "-solve", "-solution", solution, "-saveSolution", extra];
  },

  limitMs: (options, usual) => 1000 * Number(given(options, "seconds") ?? usual / 1000),

  /** It goes on after each of these. */
  refusal: /^(No|Short|Multiple) match(es)? for \S+|Possible options for [^;]*|.*(is illegal for|valid range is).*/m,

  /** Saving a point that it does not have can crash it, which is no fault of its solving. */
  isExcused: ({ solution }) =>
    /^(Infeasible|Integer infeasible|Unbounded|Stopped)/.test(readFileSync(solution, "latin1")),

  /** The status is in the text file, but its numbers have 8 digits, so they are taken from the binary one. */
  read({ solution, extra }, _, isLate) {
    const status = readFileSync(solution, "latin1");
    // It says the same when the time limit ends its preprocessing.
    if (/^(Integer )?infeasible/i.test(status)) return { status: isLate ? "undecided" : "infeasible" };
    // It speaks of the relaxation.
    if (status.startsWith("Unbounded")) return { status: "infeasible-or-unbounded" };
    if (!status.startsWith("Optimal")) return { status: "undecided" };
    // Two counts, then doubles: the objective, each row's activity, each row's dual, each column's value.
    const { buffer } = new Uint8Array(readFileSync(extra));
    const [rows, columns] = new Int32Array(buffer, 0, 2);
    const numbers = new Float64Array(buffer, 8);
    return {
      status: "optimal",
      objective: numbers[0],
      values: [...numbers.slice(1 + 2 * rows, 1 + 2 * rows + columns)],
    };
  },

  /** It does not count the root among its nodes. What probing finds is left out, as that is no cut of a vertex. */
  stage(log) {
    if (!/^Total time/m.test(log)) return undefined;
    const isSearched =
      /^Cgl0004I processed model has \d+ rows, [1-9]|^Problem is (infeasible|unbounded)|objective \S+ - [1-9]\d* iterations/m.test(
        log,
      );
    const nodes = totalIn(log, /^Enumerated nodes: +(\d+)/gm);
    const cuts = totalIn(log, /^(?!Probing)\w+ was tried \d+ times and created (\d+) cuts/gm);
    return stageOf(nodes > 0 || isSearched ? nodes + 1 : 0, cuts);
  },
};
