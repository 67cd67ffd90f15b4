/** Runs in doubles that go wrong at one place, made with the engine's own operations so that the rest stays right. */
import { FastCycle } from "../../engine/cycle.js";
import { DoubleTableau } from "../../engine/double-tableau.js";
import type { CycleKind, Stop } from "../../problem/cycle.js";
import type { Draw } from "../generators/draw.js";

export function copyOf(tableau: DoubleTableau, change: { height?: number; denominator?: number } = {}): DoubleTableau {
  const { height = tableau.height, denominator = tableau.denominator } = change;
  const { cells, offset, width, limit } = tableau;
  const copy = new DoubleTableau(height, width, denominator, limit, limit);
  for (let k = 0; k < (height + 1) * width; k++) {
    copy.cells[copy.offset + k] = k < (tableau.height + 1) * width ? cells[offset + k] : 0;
  }
  return copy;
}

function step(draw: Draw): number {
  return draw.pick([-2, -1, -1, 1, 1, 2]);
}

/** A copy with one entry changed. */
export function nudged(tableau: DoubleTableau, draw: Draw): DoubleTableau {
  const copy = copyOf(tableau);
  copy.cells[copy.offset + draw.count(0, tableau.height * tableau.width - 1)] += step(draw);
  return copy;
}

export function wrongStop(last: DoubleTableau, draw: Draw): Stop {
  const row = draw.count(0, last.height - 1);
  return draw.pick<Stop>([{ reason: "optimal" }, { reason: "below-bound" }, { reason: "stuck-row", row }]);
}

/** Mostly a wrong cycle, though a change may happen to give the right one. It may overwrite the cut in `before`. */
export function corrupted(cycle: FastCycle, draw: Draw): FastCycle {
  const before = cycle.before as DoubleTableau;
  const after = cycle.after as DoubleTableau;
  const { cells, width, height } = before;
  const cut = before.offset + height * width;
  const j = draw.count(0, width - 1);

  /** With the pivot done afresh, unless a tableau is given. */
  const remade = (change: { kind?: CycleKind; source?: number; column?: number; after?: DoubleTableau }): FastCycle => {
    const { kind = cycle.kind, source = cycle.source, column = cycle.pivotColumn } = change;
    const r = kind === "cut" ? height : source;
    const canPivot = column > 0 && cells[before.offset + r * width + column] !== 0;
    const result = change.after ?? (canPivot ? before.pivot(r, column, kind === "cut" ? after.height : height) : after);
    return new FastCycle(cycle.t, kind, source, column, before, result);
  };
  const cutWith = (numerator: number, denominator: number, source = cycle.source): FastCycle => {
    for (let k = 0; k < width; k++) {
      cells[cut + k] = Math.floor((cells[before.offset + source * width + k] * denominator) / numerator);
    }
    Object.assign(before, { lambdaNumerator: numerator, lambdaDenominator: denominator });
    return remade({ source });
  };

  const ofAnyCycle = [
    () => remade({ after: nudged(after, draw) }),
    () => remade({ after: copyOf(after, { denominator: after.denominator + 1 }) }),
    () => remade({ after: copyOf(after, { height: after.height + draw.pick([-1, 1]) }) }),
    () => remade({ column: j }),
    () => {
      before.lambdaNumerator++;
      return remade({});
    },
    () => remade({ source: draw.count(0, height - 1) }),
  ];
  const ofACut = [
    () => remade({ kind: draw.pick(["simplex", "start"]) }),
    () => {
      cells[cut + j] += step(draw) * draw.pick([1, before.denominator]);
      return remade({});
    },
    () => {
      const source = draw.count(0, height - 1);
      if (before.lambdaNumerator > 0) return cutWith(before.lambdaNumerator, before.lambdaDenominator, source);
      // A sound cut and its right column, but from another row, which it may or may not own up to.
      before.cutFractions(source);
      return remade({
        source: draw.pick([source, cycle.source]),
        column: Math.max(0, before.leastColumn(height, true)),
      });
    },
    () => (before.lambdaNumerator > 0 ? cutWith(draw.count(1, 12), draw.count(1, 3)) : remade({ column: j })),
  ];
  return draw.pick(cycle.kind === "cut" ? [...ofAnyCycle, ...ofACut] : ofAnyCycle)();
}
