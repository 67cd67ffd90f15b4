import type { Scene } from "../../problem/scene.js";
import { table } from "../text/table.js";
import { indent, printable } from "../text/text.js";
import { caption, type Frame, isPivot, plainFrames } from "./frames.js";

/** The pivot stands in brackets, and an arrow marks the row that a cut comes from. */
export function frameText(frame: Frame): string {
  const { columns, rows, pivot } = frame;
  const header = ["", "1 ", ...columns.map((label) => `-${operand(printable(label))} `)];
  const body = rows.map(({ label, entries }, i) => [
    printable(label),
    ...entries.map((entry, j) => (isPivot(frame, i, j) ? `[${entry}]` : `${entry} `)),
    pivot?.kind === "cut" && pivot.source === i ? "<- source" : "",
  ]);
  return `${caption(frame, printable, (value) => `λ = ${value}`)}\n${indent(table([header, ...body]))}`;
}

/** A label that follows a minus sign. */
export function operand(label: string): string {
  return /[-+]/.test(label) ? `(${label})` : label;
}

export function sceneText(scene: Scene): string {
  return plainFrames(scene).map(frameText).join("\n\n");
}
