/** Two searches take turns and share their points: one branches on variables, and one on thin directions. */
import { compare, floor, type Rational } from "../../../problem/rational.js";
import type { Effort } from "../effort.js";
import { thinDirections } from "../lattice/directions.js";
import { solveRelaxation } from "../linear/relaxation.js";
import { type Program, withForms } from "../program.js";
import { Search } from "./search.js";
import type { Tree } from "./tree.js";

export interface Ended {
  readonly program: Program;
  /** Null unless a proof was asked for. */
  readonly tree: Tree | null;
}

/** A search that can be taken a little further at a time. */
export interface Growing extends Ended {
  /** No point that is still to be found is better. It may be null once the search is over. */
  readonly bound: Rational | null;
  /** Works until about this many more nodes are solved. True if the search is over. */
  grow(nodes: number): boolean;
}

const NODES_PER_REPORT = 100;
/** Thin directions get most of the work on small programs, a little on middling ones, and none on large ones. */
const SMALL = 16;
const MIDDLING = 40;
const GUIDED_NODES_PER_RATIONAL = 16;

/** Returns the search that ended. `report` is given a bound on the points that are still to be found. */
export function searchInTurns(plain: Growing, effort: Effort, report: (bound: Rational) => void): Ended {
  const { program } = plain;
  const { n, forms } = program;
  let bound = plain.bound as Rational;
  const ends = (search: Growing, nodes: number): boolean => {
    for (const end = effort.nodes + nodes; effort.nodes < end; ) {
      report(bound);
      if (search.grow(Math.min(end - effort.nodes, NODES_PER_REPORT))) return true;
      if (search.bound !== null && compare(search.bound, bound) < 0) bound = search.bound;
    }
    return false;
  };

  const step = forms[program.objective].integer ? 1n : 0n;
  let thin = null as { search: Search; least: bigint | null } | null;
  for (let turn = 8 * forms.length; ; turn *= 2) {
    const share = n > SMALL ? 16 : thin === null ? 1 : 1 / 4;
    if (ends(plain, share * turn * (thin === null || plain instanceof Search ? 1 : GUIDED_NODES_PER_RATIONAL)))
      return plain;
    if (n > MIDDLING) continue;
    // A better point leaves a smaller region, which may be thin in other directions. Until there is a point, the
    // whole region alternates with its top, where a search can be held up by an endless face with no point on it.
    const least: bigint | null = effort.cutoff
      ? floor(effort.cutoff) + step
      : thin?.least === null
        ? floor(bound)
        : null;
    if (thin === null || thin.least !== least) {
      const extended = withForms(program, thinDirections(program, least, effort));
      const root = solveRelaxation(extended, effort.tick);
      // A guided search may not have noticed that the relaxation is empty, but it has ruled out a ray.
      if (root.kind !== "optimum") return { program: extended, tree: root as Tree };
      thin = { search: new Search(extended, root, effort), least };
    }
    if (ends(thin.search, turn)) return thin.search;
  }
}
