/** What a search has learned of a premise: the least region that holds every problem which has met it. */
import type { Draw } from "../generators/draw.js";
import { fitInto, type Grid } from "./grid.js";
import { joined, type Region, regionOf, stretched } from "./region.js";

export class Premise {
  /** Null until a problem has met it. */
  region: Region | null = null;
  /** One that has met it, and is small unless it is recent. */
  #sample: Grid | null = null;

  admit(grid: Grid, draw: Draw): void {
    this.region = this.region === null ? regionOf(grid) : joined(this.region, regionOf(grid));
    if (this.#sample === null || grid.length <= this.#sample.length || draw.oneIn(8)) this.#sample = grid;
  }

  /** A problem that has met it, taken just past the region in one respect. */
  beyond(draw: Draw): Grid | null {
    const { region } = this;
    if (region === null || this.#sample === null) return null;
    const wider = stretched(region, draw);
    const newEnd = (key: keyof Region): number | undefined => wider[key].find((end, k) => end !== region[key][k]);
    const size = (key: keyof Region): Region["rows"] => [newEnd(key) ?? wider[key][0], newEnd(key) ?? wider[key][1]];
    const grid = this.#sample.map((row) => row.slice());
    fitInto(grid, { ...wider, variables: size("variables"), rows: size("rows") }, draw);
    const [i, j] = [draw.count(1, grid.length - 1), draw.count(1, grid[0].length - 1)];
    grid[0][j] = newEnd("c") ?? grid[0][j];
    grid[i][j] = newEnd("A") ?? grid[i][j];
    grid[i][0] = newEnd("b") ?? grid[i][0];
    return grid;
  }
}
