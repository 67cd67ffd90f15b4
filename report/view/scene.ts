/** A failure, opened at its cycle. */
import type { Scene } from "../../problem/scene.js";
import { caption, type Frame, plainFrames } from "../tableaux/frames.js";
import type { CheckResult } from "./checks.js";
import { html, type Markup } from "./markup.js";
import { tableaux } from "./tableau.js";

export function titleOf(frame: Frame): string {
  return caption(frame, String, (value) => `λ = ${value}`);
}

export function sceneView(scene: Scene, results: readonly CheckResult[] = []): Markup {
  const frames = plainFrames(scene);
  return html`<div class="scene"><h4>${titleOf(frames[0])}</h4>${tableaux(frames, results)}</div>`;
}
