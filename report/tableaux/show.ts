import type { Observer } from "../../problem/drive.js";
import { Frames } from "./frames.js";
import { frameLatex } from "./latex.js";
import { frameMarkdown } from "./markdown.js";
import { frameText } from "./text.js";

const RENDERERS = { text: frameText, markdown: frameMarkdown, latex: frameLatex };

export type Style = keyof typeof RENDERERS;

export const STYLES = Object.keys(RENDERERS) as readonly Style[];

/** Writes each tableau as the run goes by, and the last one on `end`. */
export function showing(style: Style, write: (text: string) => void): Observer & { end(): void } {
  let frames: Frames | undefined;
  return {
    begin(setup) {
      frames = new Frames(setup);
    },
    cycle(cycle) {
      if (frames) write(`${RENDERERS[style](frames.advance(cycle))}\n`);
    },
    end() {
      if (frames) write(`${RENDERERS[style](frames.last())}\n`);
    },
  };
}
