import type { Command } from "commander";
import { type CutVerdict, isShownEmpty, judgeCut, saysNothing } from "../../oracle/arbiter/cut.js";
import { parseInequality } from "../../problem/formats/lp/inequality.js";
import type { Model } from "../../problem/model.js";
import { formatRational } from "../../problem/rational.js";
import { pointNoun } from "../../report/run/labels.js";
import { table } from "../../report/text/table.js";
import { indent, printable } from "../../report/text/text.js";
import { addTimeFlag, wholeNumber } from "../arguments.js";
import { command, finish, type Output, ruling } from "../command.js";
import { addModelFlags, loadMixedModel, type ModelFlags } from "../model-input.js";
import { startProgress } from "../terminal/progress.js";

interface Flags extends ModelFlags {
  readonly time: number;
  readonly maxNodes?: number;
  readonly json?: boolean;
}

export function checkCutCommand(): Command {
  const cut = command("cut", "say whether an inequality holds at every feasible point of a model", [
    "gomory check cut model.lp 'x + y <= 3'",
    "gomory check cut model.lp '-x + 2 y >= 1/2' --time 10",
  ]);
  return (
    addModelFlags(addTimeFlag(cut, 300))
      .argument("<FILE>", "the model, or - for standard input")
      .argument("<INEQUALITY>", "in LP notation, over the model's variables")
      .option("--max-nodes <N>", "give up after this many nodes", wholeNumber(0))
      // An inequality may start with a minus sign. A mistyped flag is still refused, as one argument too many.
      .allowUnknownOption()
      .action(run)
  );
}

async function run(file: string, inequality: string, flags: Flags): Promise<void> {
  const model = await loadMixedModel(file, flags);
  const cut = parseInequality(inequality, model);
  if (saysNothing(cut)) return finish(flags, nothingToCheck(printable(inequality)));
  const progress = startProgress();
  const started = performance.now();
  const expired = (): boolean => {
    const share = (performance.now() - started) / 1000 / flags.time;
    progress.update(share, () => "looking for a point that breaks it");
    return share > 1;
  };
  const verdict = judgeCut(model, cut, { maxNodes: flags.maxNodes, expired });
  const isEmpty = verdict.status === "valid" && isShownEmpty(model, expired);
  progress.stop();
  finish(flags, outputOf(verdict, model, printable(inequality), isEmpty));
}

function nothingToCheck(inequality: string): Output {
  const reason = "is true of every point of any model. Give it a variable and a finite limit";
  const json = { status: "undecided", reason: `the inequality ${reason}` };
  return ruling("undecided", json, () => `nothing was checked: ${inequality} ${reason}`);
}

function outputOf(verdict: CutVerdict, model: Model, inequality: string, isEmpty: boolean): Output {
  const noun = pointNoun(model);
  if (verdict.status === "valid") {
    const caveat = isEmpty ? `\nThe model has no ${noun} at all, so every inequality is valid for it.` : "";
    const json = { status: "valid", ...(isEmpty && { infeasible: true }) };
    return ruling("valid", json, () => `no ${noun} of the model breaks ${inequality}${caveat}`);
  }
  if (verdict.status === "undecided") {
    const text = `the search reached its limit on ${verdict.limit} with no point that breaks ${inequality}`;
    return ruling("undecided", verdict, () => text);
  }
  const excess = formatRational(verdict.excess);
  const values = model.variables.map(({ name }, j) => [name, formatRational(verdict.point[j])]);
  const shown = values.filter(([, value]) => value !== "0").map(([name, value]) => [printable(name), value]);
  const point =
    shown.length === 0
      ? "every variable is 0"
      : table(shown) + (shown.length < values.length ? "\nevery other variable is 0" : "");
  const text = `this ${noun} of the model breaks ${inequality} by ${excess}\n${indent(point)}`;
  return ruling("invalid", { status: "invalid", values: Object.fromEntries(values), excess }, () => text);
}
