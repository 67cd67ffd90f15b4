/**
 * A program without its cuts. A cut whose numbers were rounded is a little too loose to show a tie, and is slow in an
 * exact solve, so nodes that need one are taken here.
 */
import type { Effort } from "../effort.js";
import { BASIC, type Box, type Guide, type Matrix } from "../floating/guide.js";
import type { Program, Ranges } from "../program.js";
import { LARGEST_WHOLE } from "./doubles.js";
import { solveExactly } from "./exact.js";

/** The size of a cut that was probably rounded. */
const LONG = 2n ** 24n;

export class Uncut {
  readonly guide: Guide;
  readonly #program: Program;
  readonly #effort: Effort;
  /** The form that is the first cut. */
  readonly #first: number;

  constructor(
    program: Program,
    matrix: Matrix,
    effort: Effort,
    makeGuide: (matrix: Matrix, tick: () => void) => Guide,
  ) {
    this.#program = program;
    this.#effort = effort;
    this.#first = program.objective - (program.cuts ?? 0);
    this.guide = makeGuide({ ...matrix, upper: matrix.upper.slice().fill(Infinity, this.#first) }, effort.tick);
  }

  /** Whether a basis of the program rests on a long cut. */
  isNeededAt(places: Int8Array): boolean {
    return places.some((place, f) => f >= this.#first && place !== BASIC && this.#program.forms[f].size > LONG);
  }

  /** From the basis of its own guide. */
  solveExactly({ lower, upper }: Ranges): ReturnType<typeof solveExactly> {
    const ranges = { lower, upper: [...upper].fill(null, this.#first) };
    return solveExactly(this.#program, ranges, this.guide.basis(), this.#effort);
  }

  /** Records the best point, if there is one, whose integer variables are nearest to these values. */
  complete(values: Float64Array, within: Box, ranges: Ranges, pivots: number): void {
    const box = { lower: within.lower.slice(), upper: within.upper.slice() };
    const [lower, upper] = [[...ranges.lower], [...ranges.upper]];
    for (const [j, value] of values.entries()) {
      if (!this.#program.forms[j].integer) continue;
      const whole = Math.round(value);
      if (!(whole >= box.lower[j] && whole <= box.upper[j] && Math.abs(whole) < LARGEST_WHOLE)) return;
      box.lower[j] = box.upper[j] = whole;
      lower[j] = upper[j] = BigInt(whole);
    }
    if (this.guide.solve(box, -Infinity, pivots) === "optimal") this.solveExactly({ lower, upper });
  }
}
