/** What the runs that broke nothing are worth. */
import type { AnyVariant } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import { formOfExample } from "./claim.js";
import type { Bearing, Hit } from "./probe.js";
import type { Reach } from "./result.js";
import { type ClaimRun, recordingOf } from "./run.js";

/** "Holds" needs this many different problems in which the premise was met. */
export const LEAST_CASES = 100;
/** Nor is it said of a variant that has more of its random runs set aside. */
const SET_ASIDE_PERCENT = 25;

export function formText({ c, A, b, integers = c.length }: StandardForm): string {
  return `${integers};${c};${A.join(";")};${b}`;
}

export function formOfText(text: string): StandardForm {
  const [[integers], c, ...rows] = text.split(";").map((row) => (row === "" ? [] : row.split(",").map(BigInt)));
  const b = rows[rows.length - 1];
  return formOfExample({ c, A: rows.slice(0, b.length), b, integers: Number(integers) });
}

export class Evidence {
  readonly reach: Reach = { runs: 0, premiseMet: 0, setAside: 0, variables: 0, rows: 0, cycles: 0, cuts: 0 };
  readonly #variants: readonly AnyVariant[];
  readonly #bearings: Record<Bearing, number>[];
  readonly #cases = new Set<string>();
  readonly #mostCases: number;

  /** Different problems are told apart only up to `mostCases`. */
  constructor(variants: readonly AnyVariant[], mostCases = Number.POSITIVE_INFINITY) {
    this.#variants = variants;
    this.#bearings = variants.map(() => ({
      supports: 0,
      "premise not met": 0,
      unfinished: 0,
      untold: 0,
      "not asked": 0,
    }));
    this.#mostCases = mostCases;
  }

  /** The different problems in which the premise was met, and the conclusion decided. */
  get cases(): number {
    return this.#cases.size;
  }

  readonly note = (bearing: Bearing | Hit, run: ClaimRun, target: number | null = null): void => {
    const { reach } = this;
    reach.runs++;
    if (typeof bearing === "string") this.#bearings[this.#variants.indexOf(run.variant)][bearing]++;
    if (bearing === "unfinished" || bearing === "untold") reach.setAside++;
    if (typeof bearing === "string" ? bearing !== "supports" : bearing.kind !== "refuted") return;

    const { form } = run;
    const { cycles = 0, cuts = 0 } = recordingOf(run).made ?? {};
    if (this.#cases.size < this.#mostCases) this.#cases.add(formText(form));
    reach.premiseMet++;
    reach.variables = Math.max(reach.variables, form.c.length);
    reach.rows = Math.max(reach.rows, form.b.length);
    reach.cycles = Math.max(reach.cycles, cycles);
    reach.cuts = Math.max(reach.cuts, cuts);
    if (target !== null) reach.target = Math.max(reach.target ?? target, target);
  };

  /** In words, if the claim could not tell of too many runs. */
  get tooManyUntold(): string | undefined {
    return this.#first(({ supports, untold }, variant) =>
      isTooMany(untold, supports + untold)
        ? `'holds' was "undecided" of ${untold} of the ${supports + untold} runs of ${variant} that met the premise, which is over ${SET_ASIDE_PERCENT}%. Decide more of them, or leave them out with 'when'`
        : undefined,
    );
  }

  get tooManyUnfinished(): string | undefined {
    return this.#first((bearings, variant) => {
      const all = Object.values(bearings).reduce((sum, count) => sum + count);
      return isTooMany(bearings.unfinished, all)
        ? `${bearings.unfinished} of ${all} runs of ${variant} reached the limit, which is over ${SET_ASIDE_PERCENT}%. Raise --max-cycles`
        : undefined;
    });
  }

  #first(doubt: (bearings: Record<Bearing, number>, variant: AnyVariant) => string | undefined): string | undefined {
    return this.#bearings.map((bearings, k) => doubt(bearings, this.#variants[k])).find(Boolean);
  }
}

function isTooMany(part: number, whole: number): boolean {
  return 100 * part > SET_ASIDE_PERCENT * whole;
}
