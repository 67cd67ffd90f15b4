import { entryOf, type ScaledTableau } from "../../problem/cycle.js";
import { compare, multiply, type Rational, rational, sign, subtract } from "../../problem/rational.js";
import type { Curve } from "../data.js";
import { onScale, scaleFor } from "./scale.js";

const MOST_SAMPLES = 1024;
/** A first fall this many times the rest of the curve would flatten it. */
const DWARFING = rational(20n);

/** a00 at evenly spaced cycles, in bounded memory. It never rises, so nothing can hide between two samples. */
export class Samples {
  #samples: { readonly t: number; readonly value: Rational }[] = [];
  #stride = 1;

  add(t: number, tableau: ScaledTableau): void {
    if (t % this.#stride !== 0 && t !== 1) return;
    this.#samples.push({ t, value: entryOf(tableau, 0, 0) });
    if (this.#samples.length <= MOST_SAMPLES) return;
    this.#stride *= 2;
    this.#samples = this.#samples.filter((sample, k) => k === 0 || sample.t % this.#stride === 0);
  }

  /** Null if there is no line to draw. It starts after the cycles in which a00 is still of the size of a large M. */
  curve(t: number, tableau: ScaledTableau): Curve | null {
    const last = entryOf(tableau, 0, 0);
    const all = [...this.#samples.filter((sample) => sample.t < t), { t, value: last }];
    if (all.length < 2) return null;
    const fall = (k: number): Rational => subtract(all[k].value, last);
    const rest = multiply(fall(Math.floor(all.length / 3)), DWARFING);
    const shown = sign(rest) > 0 ? all.filter((_, k) => compare(fall(k), rest) <= 0) : all;
    const scale = scaleFor(last, shown[0].value);
    const points = shown.map((sample) => ({ x: sample.t, y: onScale(sample.value, scale) }));
    return { points, scale, stride: this.#stride };
  }
}
