/** How a solver is named on the command line, and the conditions under which it is judged. */
import { type Command, InvalidArgumentError } from "commander";
import { commandDigest, moduleDigest } from "../../campaign/code.js";
import { InputError } from "../../problem/input-error.js";
import { parseRational } from "../../problem/number-text.js";
import { sign } from "../../problem/rational.js";
import type { Source } from "../../properties/generators/source.js";
import { FEATURES, type Feature } from "../../solvers/adapters/capabilities.js";
import { optionWords } from "../../solvers/adapters/options.js";
import { SOLVER_NAMES, type SolverSource, solverName } from "../../solvers/adapters/solver.js";
import {
  type Conditions,
  defaultTimeout,
  isRelativeByDefault,
  MEGABYTES,
  type Tested,
  TIMEOUT_SECONDS,
  TOLERANCE,
} from "../../solvers/trials/settings.js";
import { seconds, wholeNumber } from "../arguments.js";
import { choose, someOf } from "../choices.js";
import { addModelFlags, type ModelFlags } from "../model-input.js";

export interface SolverFlags extends ModelFlags {
  readonly solver?: string;
  readonly module?: string;
  readonly command?: string;
  readonly server?: string;
  readonly exact?: boolean;
  readonly lacks?: readonly Feature[];
  readonly tolerance?: string;
  readonly relative?: boolean;
  readonly option?: readonly (readonly [name: string, value: string])[];
  readonly varyOptions?: boolean;
  readonly timeout?: number;
  readonly time?: number;
  readonly memory?: number;
}

export function addSolverFlags(command: Command, timeouts = ""): Command {
  return addModelFlags(command)
    .option("--solver <NAME>", `a built-in one: ${SOLVER_NAMES.join(", ")}`)
    .option("--module <F>", "a JavaScript or TypeScript module that exports solve(problem)")
    .option("--command <CMD>", "a program, run once for each problem; {lp}, {mps} or {json} is the problem's file")
    .option("--server <CMD>", "a program, started once; it reads a line of JSON for each problem, and prints one")
    .option("--exact", "the solver takes numbers that a double cannot hold")
    .option("--lacks <LIST>", `what the solver cannot take: ${FEATURES.join(", ")}`, someOf("feature", FEATURES))
    .option("--tolerance <T>", `a wrong answer within this is counted apart (default: ${TOLERANCE})`, tolerance)
    .option("--relative", "on rows and bounds, the tolerance is a share of their size (default: only for scip)")
    .option("--no-relative", "the tolerance is absolute")
    .option("--option <NAME=VALUE>", "one of the solver's own settings; may be repeated", option)
    .option(
      "--vary-options",
      "try settings that must not change the answer: a built-in solver's, or your --option values",
    )
    .option("--timeout <S>", `seconds until silence is a hang (default: ${TIMEOUT_SECONDS}${timeouts})`, seconds)
    .option("--memory <MB>", `past this, the solver is stopped with no answer (default: ${MEGABYTES})`, wholeNumber(1));
}

export function tolerance(text: string): string {
  const value = parseRational(text);
  if (value !== null && sign(value) >= 0) return text;
  throw new InvalidArgumentError("It must be a number that is not negative, such as 0 or 1e-6.");
}

export function option(text: string, earlier: SolverFlags["option"] = []): SolverFlags["option"] {
  const [, name, value] = /^([^=\s]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("It must be a name, = and a value, such as presolve=off.");
  return [...earlier, [name, value]];
}

/** A user's solver has no documented settings, so its `--option` values are what `--vary-options` varies. */
function optionsOf(
  { option = [], varyOptions }: SolverFlags,
  source: SolverSource,
): Pick<Conditions, "options" | "choices"> {
  const valuesOf = (name: string): string[] => [
    ...new Set(option.flatMap(([one, value]) => (one === name ? [value] : []))),
  ];
  if (varyOptions && source.kind !== "built-in") {
    if (option.length > 0) return { choices: Object.fromEntries(option.map(([name]) => [name, valuesOf(name)])) };
    throw new InputError(
      "--vary-options needs the settings of your solver: give each value to try as --option NAME=VALUE",
    );
  }
  const repeated = option.find(([name]) => valuesOf(name).length > 1);
  if (repeated !== undefined) throw new InputError(`--option ${repeated[0]} is given more than one value`);
  return option.length > 0 ? { options: Object.fromEntries(option) } : {};
}

export function conditionsOf(flags: SolverFlags, areTiny = false): Conditions {
  const source = sourceOf(flags);
  const capabilities = { exact: flags.exact ?? false, lacks: FEATURES.filter((one) => flags.lacks?.includes(one)) };
  return {
    solver: { source, capabilities, megabytes: flags.memory ?? MEGABYTES },
    tolerance: flags.tolerance ?? TOLERANCE,
    ...((flags.relative ?? isRelativeByDefault(source)) && { relative: true }),
    ...optionsOf(flags, source),
    timeoutMs: 1000 * (flags.timeout ?? defaultTimeout(source, areTiny, flags.time)),
  };
}

/** What a campaign stores of the code that it tests, and of the problems. */
export function testedSettings(
  conditions: Conditions,
  version: string | null,
  source: Source,
  flags: SolverFlags,
): Tested {
  return {
    ...conditions,
    version,
    code: flags.module === undefined ? commandDigest(flags.command ?? flags.server ?? "") : moduleDigest(flags.module),
    source,
    assumeInteger: flags.assumeInteger ?? false,
    ...(flags.readAs !== undefined && { readAs: flags.readAs }),
  };
}

function sourceOf({ solver, module, command, server }: SolverFlags): SolverSource {
  const given = [solver, module, command, server].filter((one) => one !== undefined).length;
  if (given > 1) throw new InputError("name only one solver: a built-in one, --module, --command or --server");
  if (module !== undefined) return { kind: "module", path: module };
  if (command !== undefined) return { kind: "command", command };
  if (server !== undefined) return { kind: "server", command: server };
  if (solver !== undefined) return { kind: "built-in", name: choose("solver", solver, SOLVER_NAMES) };
  throw new InputError(
    `name a solver (${SOLVER_NAMES.join(", ")}), or give your own with --module, --command or --server`,
  );
}

/** The flags that give these conditions again, with no option varied. */
export function conditionWords({ solver, tolerance, relative, timeoutMs, options }: Conditions): (string | number)[] {
  const { source, capabilities, megabytes } = solver;
  return [
    ...(source.kind === "built-in" ? ["--solver", source.name] : [`--${source.kind}`, solverName(source)]),
    ...(capabilities.exact ? ["--exact"] : []),
    ...(capabilities.lacks.length > 0 ? ["--lacks", capabilities.lacks.join()] : []),
    ...(tolerance === TOLERANCE ? [] : ["--tolerance", tolerance]),
    ...(Boolean(relative) === isRelativeByDefault(source) ? [] : [relative ? "--relative" : "--no-relative"]),
    ...optionWords(options).flatMap((word) => ["--option", word]),
    ...(timeoutMs === TIMEOUT_SECONDS * 1000 ? [] : ["--timeout", timeoutMs / 1000]),
    ...(megabytes === MEGABYTES ? [] : ["--memory", megabytes]),
  ];
}
