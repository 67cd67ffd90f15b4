/** Steps through a run by keys, buttons, the slider and the address. */
import { entryOf } from "../../problem/cycle.js";
import type { RunData } from "../data.js";
import { onScale } from "../run/scale.js";
import { html } from "../view/markup.js";
import { abridged } from "../view/parts.js";
import { isLarge, tableaux } from "../view/tableau.js";
import { drawCurve } from "./charts.js";
import { byId, fill } from "./dom.js";
import { drawPlane } from "./plane/draw.js";
import { Steps, type View } from "./steps.js";

const KEYS: Readonly<Record<string, string>> = {
  Home: "first",
  ArrowLeft: "previous",
  ArrowRight: "next",
  End: "last",
};

export function startStepper(run: RunData): void {
  const steps = new Steps(run);
  const [slider, field, whole] = ["slider", "cycle", "whole"].map(byId<HTMLInputElement>);
  const zoom = byId<HTMLInputElement>("zoom") as HTMLInputElement | null;
  const buttons = Array.from(document.querySelectorAll<HTMLButtonElement>("[data-move]"));
  const { curve, plane } = run;
  const markCurve = curve && drawCurve(curve);
  let position = 0;

  const draw = ({ title, frames, results, replay, t, isCycle }: View): void => {
    const cut = isCycle ? replay.choice(t)?.cut : null;
    fill("heading", [
      html`<h3>${abridged(title)}</h3>`,
      html`<p class="cut-text">${cut ? html`The cut is <b>${abridged(cut.text)}</b>` : null}</p>`,
    ]);
    fill("tableaux", tableaux(frames, results, whole.checked));
    revealPivot();
    (whole.parentElement as HTMLElement).hidden = !frames.some(isLarge);
    if (plane) fill("plane", drawPlane(plane, replay, t, isCycle, zoom?.checked ?? false));
    if (curve) markCurve?.(t, onScale(entryOf(replay.state(t).tableau, 0, 0), curve.scale));
  };
  const go = async (wanted: number): Promise<void> => {
    const target = steps.nearest(wanted, wanted - position);
    position = target;
    const view = await steps.view(target);
    // A later key has overtaken this one.
    if (target !== position) return;
    if (view === null) fill("heading", html`<p class="note">This tableau is too large to store.</p>`);
    else draw(view);
    slider.value = `${target}`;
    field.value = `${Math.min(target, run.cycles)}`;
    for (const [k, button] of buttons.entries()) button.ariaDisabled = `${target === (k < 2 ? 0 : steps.last)}`;
    byId("stepper").dataset.position = `${target}`;
    remember(target);
  };
  const move = async (name: string | undefined, byCuts: boolean): Promise<void> => {
    if (name === "first" || name === "last") return go(name === "first" ? 0 : steps.last);
    const direction = name === "next" ? 1 : -1;
    return go(byCuts ? await steps.nextCut(position, direction) : position + direction);
  };
  const addressed = (): number => {
    const match = /^#cycle=(\d+)$/.exec(location.hash);
    if (match !== null) return Number(match[1]);
    return run.closing === null ? steps.last : 1;
  };

  slider.max = `${steps.last}`;
  slider.addEventListener("input", () => go(slider.valueAsNumber));
  field.addEventListener("change", () =>
    go(Number.isFinite(field.valueAsNumber) ? Math.round(field.valueAsNumber) : position),
  );
  for (const box of [whole, zoom]) box?.addEventListener("change", () => go(position));
  for (const button of buttons) button.addEventListener("click", (event) => move(button.dataset.move, event.shiftKey));
  addEventListener("hashchange", () => go(addressed()));
  addEventListener("keydown", (event) => {
    const target = event.target as HTMLElement;
    const scrollsSideways = target.matches(".scroll") && target.scrollWidth > target.clientWidth;
    const isBrowsers = event.altKey || event.ctrlKey || event.metaKey || target === field || scrollsSideways;
    if (isBrowsers || !Object.hasOwn(KEYS, event.key)) return;
    event.preventDefault();
    move(KEYS[event.key], event.shiftKey);
  });
  go(addressed());
}

/** Scrolls a tableau that is wider than the screen, and never the page. */
function revealPivot(): void {
  const pivot = byId("tableaux").querySelector(".pivot");
  const role = pivot?.parentElement?.querySelector(".role");
  if (pivot && role)
    pivot.closest(".scroll")?.scrollBy(pivot.getBoundingClientRect().right - role.getBoundingClientRect().left, 0);
}

let pending: ReturnType<typeof setTimeout> | undefined;

/** The address names the cycle, so that it can be sent to someone. Browsers limit how often it may change. */
function remember(position: number): void {
  clearTimeout(pending);
  pending = setTimeout(() => {
    // A page in a sandboxed frame, as CI servers show one, has no address of its own to change.
    if (origin !== "null" || location.protocol === "file:") history.replaceState(null, "", `#cycle=${position}`);
  }, 300);
}
