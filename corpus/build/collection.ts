import { digest } from "../../problem/digest.js";
import { type AnyCase, hashOf } from "../case.js";
import { problemOf } from "../problem.js";
import { type Entry, proveEntry, type Unsealed, withTraces } from "./prove.js";
import { shapeOf } from "./shape.js";

/** A case is small enough for traces within these. */
const TRACE_VARIABLES = 4;
const TRACE_CYCLES = 12;

/** The cases so far, no two the same up to the order of rows and variables. */
export class Collection {
  readonly #byShape = new Map<string, { readonly group: string; held: Unsealed }>();
  readonly #onGrowth: (size: number) => void;

  constructor(onGrowth: (size: number) => void) {
    this.#onGrowth = onGrowth;
  }

  get size(): number {
    return this.#byShape.size;
  }

  /**
   * Whether the entry's very problem is in the collection afterwards. If it was before, it gains the entry's tags. It stays
   * out if it is a reordering of another, if it has no proof, or if `admits` says no.
   */
  add(entry: Entry, admits: (proved: Unsealed) => boolean = () => true): boolean {
    const problem = problemOf(entry.model);
    const shape = shapeOf(problem);
    const known = this.#byShape.get(shape);
    if (known !== undefined) {
      if (digest(known.held.problem) !== digest(problem)) return false;
      known.held = { ...known.held, tags: [...known.held.tags, ...entry.tags] };
      return true;
    }
    const held = proveEntry(entry);
    if (held === null || !admits(held)) return false;
    this.#byShape.set(shape, { group: entry.group, held });
    this.#onGrowth(this.size);
    return true;
  }

  /** By group. The first small cases of each get traces, up to an eighth of the group; known problems all do. */
  finish(): Map<string, AnyCase[]> {
    const groups = new Map<string, Unsealed[]>();
    for (const { group, held } of this.#byShape.values()) groups.set(group, [...(groups.get(group) ?? []), held]);
    return new Map(
      Array.from(groups, ([group, cases]) => {
        const traced = new Set(
          cases.filter(suitsTraces).slice(0, group.startsWith("known") ? undefined : Math.ceil(cases.length / 8)),
        );
        return [group, cases.map((one) => sealed(traced.has(one) ? withTraces(one) : one))];
      }),
    );
  }
}

function suitsTraces({ problem, runs }: Unsealed): boolean {
  return (
    problem.variables.length <= TRACE_VARIABLES &&
    Object.values(runs).every(({ decided, cycles, cuts }) => decided && cuts > 0 && cycles <= TRACE_CYCLES)
  );
}

function sealed(one: Unsealed): AnyCase {
  const tidied = { ...one, tags: [...new Set(one.tags)].sort() };
  return { ...tidied, hash: hashOf(tidied) } as AnyCase;
}
