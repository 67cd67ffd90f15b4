import type { Command } from "commander";
import { fastEngine } from "../../engine/engine.js";
import { inputName, readLines } from "../../problem/files/read.js";
import { checkTrace } from "../../properties/traces/check.js";
import type { TraceVerdict } from "../../properties/traces/traced-run.js";
import { sceneText } from "../../report/tableaux/text.js";
import { table } from "../../report/text/table.js";
import { counted, indent, printable } from "../../report/text/text.js";
import { command, finish, type Output, ruling } from "../command.js";

export function checkTraceCommand(): Command {
  return command("trace", "check a run, cycle by cycle, from its trace", [
    "gomory check trace run.jsonl",
    "gomory check trace run.jsonl --textbook",
  ])
    .argument("<FILE>", "the trace, or - for standard input")
    .option("--textbook", "also demand the textbook's choice of each row, column and λ")
    .action(async (path: string, flags: { readonly json?: boolean; readonly textbook?: boolean }) => {
      const file = inputName(path);
      finish(flags, outputOf(await checkTrace(readLines(path), fastEngine, { file, textbook: flags.textbook }), file));
    });
}

function outputOf(result: TraceVerdict, file: string): Output {
  if (result.verdict === "failed") {
    const { faults, line, scene } = result;
    const where = scene.step !== null ? `cycle ${scene.cycle}` : `after ${counted(scene.cycle, "cycle")}`;
    const failures = faults.map(({ kind, message }) => ({ kind, cycle: scene.cycle, line, message }));
    const broken = faults.map(({ kind, message }) => [kind, message]);
    const details = (): string => indent(`${table(broken, "ll")}\n\n${sceneText(scene)}`);
    return ruling("rejected", { failures }, () => `${printable(file)}:${line}: ${where}\n${details()}`);
  }
  const { cycles } = result;
  if (result.verdict === "undecided") {
    const { reason, withinBound } = result;
    const json = { failures: [], cycles, status: "undecided", reason, withinBound: withinBound && `${withinBound.M}` };
    return ruling("undecided", json, () => `no fault in ${counted(cycles, "cycle")}, but ${reason}`);
  }
  const { status, confirmedBeyond } = result;
  const caveat = confirmedBeyond ? ` for ${confirmedBeyond}\nThe exact arbiter confirms it for the whole problem.` : "";
  const text = `${counted(cycles, "cycle")}, which prove the status ${status}${caveat}`;
  return ruling("accepted", { failures: [], cycles, status }, () => text);
}
