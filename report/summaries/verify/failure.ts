import { OTHER_FAILURES } from "../../../properties/examine/failure.js";
import { STATEMENTS } from "../../../properties/invariants/statements.js";
import type { Counterexample } from "../../../properties/verify/findings.js";
import type { Found } from "../../../properties/verify/summary.js";
import { sceneText } from "../../tableaux/text.js";
import { table } from "../../text/table.js";
import { count, counted, indent, printable } from "../../text/text.js";

export type Replayable = Found<Counterexample> & { readonly replay: string };

const RULES: Readonly<Record<string, string | undefined>> = { ...STATEMENTS, ...OTHER_FAILURES };

/** The broken rule, the model, the cycle with the tableau before and after, and the command that replays it. */
export function failureText(failure: Replayable): string {
  const { scene, lp } = failure;
  const model = `${modelCaption(failure)}\n${indent(printable(lp.trimEnd()))}`;
  return indent([table(factsOf(failure), "ll"), model, ...(scene === null ? [] : [sceneText(scene)])].join("\n\n"));
}

export function modelCaption({ shrunk, variables, constraints }: Counterexample): string {
  return `${shrunk ? "Shrunk to" : "Not shrunk:"} ${counted(variables, "variable")} and ${counted(constraints, "row")}`;
}

export function factsOf(failure: Replayable): string[][] {
  const { kind, message, also, variant, scene, problem, family } = failure;
  const where = [
    variant,
    scene && (scene.step ? `cycle ${scene.cycle}` : `after ${counted(scene.cycle, "cycle")}`),
  ].filter(Boolean);
  const [found, ...more] = printable(message).trimEnd().split("\n");
  return [
    ["Rule", RULES[kind] ?? kind],
    ["Found", found],
    ...more.map((line) => ["", line]),
    ...(also.length > 0 ? [["Also broken", also.join(", ")]] : []),
    ...(where.length > 0 ? [["Where", where.join(", ")]] : []),
    ["Seen in", `${counted(failure.count, "problem")}, first in number ${count(problem)} (${family})`],
    ["Replay", printable(failure.replay)],
  ];
}
