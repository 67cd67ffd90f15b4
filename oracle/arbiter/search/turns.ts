/** Two searches take turns and share their points: one branches on variables, and one on thin directions. */

import type { Effort } from "../effort.js";
import { thinDirections } from "../lattice/directions.js";
import type { Optimum } from "../linear/dual-simplex.js";
import { solveRelaxation } from "../linear/relaxation.js";
import { type Program, withForms } from "../program.js";
import { Search } from "./search.js";

const NODES_PER_REPORT = 100;
/** Thin directions get most of the work on small programs, a little on middling ones, and none on large ones. */
const SMALL = 16;
const MIDDLING = 40;

/** Returns the search that ended. `report` is given a bound on the points that are still to be found. */
export function searchInTurns(
  program: Program,
  root: Optimum,
  effort: Effort,
  prove: boolean,
  report: (bound: bigint) => void,
): Search {
  const { n, forms } = program;
  const plain = new Search(program, root, effort, prove);
  let { bound } = plain;
  const ends = (search: Search, nodes: number): boolean => {
    for (const end = effort.nodes + nodes; effort.nodes < end; ) {
      report(bound);
      if (search.grow(Math.min(end - effort.nodes, NODES_PER_REPORT))) return true;
      if (search.bound < bound) bound = search.bound;
    }
    return false;
  };

  let thin = null as { search: Search; least: bigint | null } | null;
  for (let turn = 8 * forms.length; ; turn *= 2) {
    if (ends(plain, n > SMALL ? 16 * turn : thin === null ? turn : turn / 4)) return plain;
    if (n > MIDDLING) continue;
    // A better point leaves a smaller region, which may be thin in other directions. Until there is a point, the
    // whole region alternates with its top, where a search can be held up by an endless face with no point on it.
    const least: bigint | null = effort.cutoff ?? (thin?.least === null ? bound : null);
    if (thin === null || thin.least !== least) {
      const extended = withForms(program, thinDirections(program, least, effort));
      thin = { search: new Search(extended, solveRelaxation(extended, effort.tick) as Optimum, effort, prove), least };
    }
    if (ends(thin.search, turn)) return thin.search;
  }
}
