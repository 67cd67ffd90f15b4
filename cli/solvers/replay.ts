import type { Plan } from "../../campaign/job.js";
import type { SolverReplays } from "../../report/summaries/solver/present.js";
import type { Options } from "../../solvers/adapters/options.js";
import type { Conditions, Tested } from "../../solvers/trials/settings.js";
import { unvariedNumber } from "../../solvers/trials/varied-options.js";
import { sourceWords } from "../campaign/source.js";
import { modelWords } from "../model-input.js";
import { pathWord, shellCommand } from "../shell.js";
import { conditionWords } from "./flags.js";

type Subject = "solver" | "separator";

function check(subject: Subject, conditions: Conditions, words: readonly (string | number)[]): string {
  const [flag, ...rest] = conditionWords(conditions);
  return shellCommand(["gomory", "check", subject, ...(flag === "--solver" ? rest : [flag, ...rest]), ...words]);
}

/** The command that gives the solver this one file. Only `reduce` takes a point as evidence. */
export function replayFile(conditions: Conditions, file: string, point: string | null = null): string {
  if (point === null) return SOLVER_REPLAYS.file(conditions, file);
  return shellCommand(["gomory", "reduce", pathWord(file), ...conditionWords(conditions), "--point", point]);
}

/** The command that gives the solver problem k of a campaign, and shrinks it again. */
function replayProblem(
  subject: Subject,
  { settings: all, seed }: Plan<Tested>,
  number: number,
  options?: Options,
): string {
  const [settings, k] = [{ ...all, options }, unvariedNumber(all, number)];
  const { source } = settings;
  if (source.kind !== "files")
    return check(subject, settings, [...sourceWords(source), "--seed", seed, "--problem", k]);
  const files = source.files.map(({ name }) => pathWord(name));
  const twins = Math.floor(k / files.length);
  const corpus = ["--corpus", ...(source.family === undefined ? [] : ["--family", source.family])];
  if (source.isCorpus) return check(subject, settings, [...corpus, "--twins", twins, "--seed", seed, "--problem", k]);
  const which = twins === 0 ? [files[k], "--twins", 0] : [...files, "--twins", twins, "--seed", seed, "--problem", k];
  return check(subject, settings, [...which, ...modelWords(settings)]);
}

function replaysOf(subject: Subject): SolverReplays {
  return {
    problem: (plan, k, options = plan.settings.options) => replayProblem(subject, plan, k, options),
    file: (conditions, file) => check(subject, conditions, [pathWord(file), "--twins", 0]),
  };
}

export const SOLVER_REPLAYS = replaysOf("solver");
export const SEPARATOR_REPLAYS = replaysOf("separator");
