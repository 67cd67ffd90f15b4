/**
 * One climb. It has a walker for each measure and scale, and they take turns by the work that they have done. A walker
 * goes from neighbour to neighbour while its figure stays near its peak, and begins again when the peak stops rising.
 */
import type { StandardForm } from "../../problem/standard-form.js";
import { drawFor } from "../generators/draw.js";
import type { FamilyName } from "../generators/families.js";
import { type Effort, workOfBounds } from "./effort.js";
import { formOf, type Grid, gridOf } from "./grid.js";
import { neighbourOf } from "./moves.js";
import { Premise } from "./premise.js";
import { isInside, joined, partOf, type Region, regionOf, SCALES, type Scale, WIDEST } from "./region.js";
import { startIn } from "./starts.js";

/** What is searched. A walker whose measure is null does not climb: it only tries one start after another. */
export interface Terrain<Measure> {
  /** Each measure's share of the work, which may change as the terrain is seen. */
  shares(): ReadonlyMap<Measure | null, number>;
  /** Runs the problem, and gives up on it after `allowance` of work. One that scores above `peak` deserves a close look. */
  look(form: StandardForm, measure: Measure | null, allowance: number, peak: number): Sight;
  /** What was sought is found. */
  isDone(): boolean;
  readonly families: readonly FamilyName[];
  /** Variables may be continuous. */
  readonly isMixed: boolean;
  readonly examples?: readonly StandardForm[];
  /** Without it, the region is learned from the problems that are admitted. */
  readonly region?: Region;
}

export interface Sight {
  /** The problem meets the premise. */
  readonly isAdmitted: boolean;
  /** Null if the run was not made, or did not finish. */
  readonly score: number | null;
}

interface Place {
  readonly grid: Grid;
  readonly isAdmitted: boolean;
  readonly score: number;
  readonly work: number;
}

interface Walker<Measure> {
  readonly measure: Measure | null;
  readonly scale: Scale;
  spent: number;
  /** The best places of its earlier ascents, best first. */
  peaks: Place[];
  ascent: { readonly region: Region; readonly slack: number; here: Place; peak: Place; stale: number } | null;
}

const CLIMB_DRAWS = 3;
/** The first turn is short, because the shares are not known before some problems have been seen. */
const FIRST_TURN_WORK = 1e6;
const TURN_WORK = 3e7;
/** A run may take the least allowance, and this many times the work of the peak. One run in k may take k times that. */
const ALLOWANCE = { least: 2e5, factor: 8, most: 1e8 };
const STARTS = 30;
const PROBES = 20;
const PEAKS = 5;
const RETYPING = 12;
const LINEAR = 8;
/** An ascent ends after this many steps without gain for each entry, up to 30 entries. A slow step counts as several. */
const PATIENCE = 40;
const STEP_WORK = 1e4;
/** How far below its peak a walker may go: not at all, which suits a smooth figure, or a little, for a rugged one. */
const SLACKS = [0, 0.1];

/** Climb k of a search, which the seed and k fix. */
export function climb<Measure>(terrain: Terrain<Measure>, seed: number, k: number, effort: Effort): void {
  const draw = drawFor(seed, k, CLIMB_DRAWS);
  const walkers = new Map<Measure | null, Walker<Measure>[]>();
  const premise = terrain.region === undefined ? new Premise() : null;
  const outermost = terrain.region ?? WIDEST;
  const examples = (terrain.examples ?? []).map(gridOf).filter((grid) => isInside(regionOf(grid), outermost));
  const isOver = (): boolean => terrain.isDone() || effort.isUsedUp;

  /** Now and then a problem gets more continuous variables, or fewer. A linear program takes no cut, and is rarer. */
  function typed(grid: Grid, oneIn: number): Grid {
    if (!(terrain.isMixed && draw.oneIn(oneIn))) return grid;
    const n = grid[0].length - 1;
    grid[0][0] = draw.oneIn(LINEAR) ? n : draw.count(0, n - 1);
    return grid;
  }

  /** A mixed family's problem keeps its kinds, which go with its rows. */
  function startOf(region: Region): Grid {
    const grid = startIn(region, terrain.families, draw);
    return grid[0][0] > 0 ? grid : typed(grid, 1);
  }

  function visit(
    grid: Grid,
    { measure }: Walker<Measure>,
    near?: Pick<Place, "work">,
    peak = Number.NEGATIVE_INFINITY,
  ): Place | null {
    const usual = ALLOWANCE.least + ALLOWANCE.factor * (near?.work ?? 0);
    const allowance = Math.min(ALLOWANCE.most, (usual * 1000) / draw.count(1, 1000));
    const form = formOf(grid);
    const before = effort.spent;
    effort.spent += 1500 + 40 * cellsOf(grid);
    if (workOfBounds(form, true) > allowance) return null;
    const { isAdmitted, score } = terrain.look(form, measure, allowance, peak);
    if (isAdmitted) premise?.admit(grid, draw);
    return score === null ? null : { grid, isAdmitted, score, work: effort.spent - before };
  }

  function begin(walker: Walker<Measure>): Walker<Measure>["ascent"] {
    for (let probes = 0; probes < PROBES && !isOver(); probes++) {
      const grid = premise?.beyond(draw);
      if (grid) visit(grid, walker);
    }
    const part = (): Region => partOf((draw.oneIn(8) ? null : premise?.region) ?? outermost, walker.scale, draw);
    const earlier = [...walker.peaks, ...examples.map((grid) => ({ grid, work: FIRST_TURN_WORK }))];
    const from = earlier.length > 0 && draw.oneIn(3) ? draw.pick(earlier) : undefined;
    let region = from === undefined ? part() : joined(part(), regionOf(from.grid));
    const moved = (grid: Grid): Grid => neighbourOf(grid, grid, region, draw);
    let best: Place | null = null;
    for (let starts = 0; starts < STARTS && !isOver(); starts++) {
      if (premise?.region === null) region = part();
      const start = from === undefined ? startOf(region) : moved(from.grid);
      const place = visit(from !== undefined || draw.oneIn(2) ? moved(start) : start, walker, from);
      if (place !== null && (best === null || isHigher(place, best))) best = place;
    }
    if (best === null || walker.measure === null) return null;
    // A size that the premise does not allow is turned down at once, so it costs little to let the problem grow.
    const most = Math.max(region.variables[1], walker.scale.variables);
    const variables = [outermost.variables[0], Math.min(most, outermost.variables[1])] as const;
    const rows = [outermost.rows[0], Math.min(Math.max(region.rows[1], 2 * most), outermost.rows[1])] as const;
    return {
      region: joined({ ...region, variables, rows }, regionOf(best.grid)),
      slack: draw.pick(SLACKS),
      here: best,
      peak: best,
      stale: 0,
    };
  }

  function step(walker: Walker<Measure>, ascent: NonNullable<Walker<Measure>["ascent"]>): void {
    const { here, peak, region, slack } = ascent;
    const other = walker.peaks.length > 0 ? draw.pick(walker.peaks).grid : here.grid;
    const before = effort.spent;
    const next = visit(
      typed(neighbourOf(here.grid, other, region, draw), RETYPING),
      walker,
      peak,
      peak.isAdmitted ? peak.score : undefined,
    );
    if (next !== null && isHigher(next, peak)) {
      Object.assign(ascent, { here: next, peak: next, stale: 0 });
      return;
    }
    // A larger problem is slower, and has to earn its place.
    const isNear = next?.isAdmitted === peak.isAdmitted && next.score >= peak.score - slack * Math.abs(peak.score);
    if (isNear && cellsOf(next.grid) <= cellsOf(here.grid)) ascent.here = next;
    ascent.stale += Math.max(1, Math.sqrt((effort.spent - before) / STEP_WORK));
    if (ascent.stale <= PATIENCE * Math.min(30, cellsOf(peak.grid))) return;
    walker.peaks = [...walker.peaks, peak].sort((a, b) => (isHigher(a, b) ? -1 : 1)).slice(0, PEAKS);
    walker.ascent = null;
  }

  for (let turn = FIRST_TURN_WORK; !isOver(); turn = TURN_WORK) {
    const turns = [...terrain.shares()].flatMap(([measure, share]) => {
      const fresh = (scale: Scale): Walker<Measure> => ({
        measure,
        scale,
        spent: draw.count(1, TURN_WORK),
        peaks: [],
        ascent: null,
      });
      if (!walkers.has(measure)) walkers.set(measure, SCALES.map(fresh));
      return (walkers.get(measure) ?? []).map((walker) => ({ walker, due: walker.spent / share }));
    });
    const { walker } = turns.reduce((a, b) => (b.due < a.due ? b : a));
    const before = effort.spent;
    while (effort.spent < before + turn && !isOver()) {
      if (walker.ascent === null) walker.ascent = begin(walker);
      else step(walker, walker.ascent);
    }
    walker.spent += effort.spent - before;
  }
}

function cellsOf(grid: Grid): number {
  return grid.length * grid[0].length;
}

/** To meet the premise comes before any figure. */
function isHigher(place: Place, other: Place): boolean {
  return place.isAdmitted === other.isAdmitted ? place.score > other.score : place.isAdmitted;
}
