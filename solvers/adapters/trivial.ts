import { build } from "../../properties/generators/build.js";

/** A problem that takes a solver no time, and so shows how long it takes to be asked. */
export const TRIVIAL = build("max", [1n], [[[2n], "<=", 3n]], 1n);

/** The same for a separator: its relaxation's optimum is 3/2. */
export const TRIVIAL_FRACTIONAL = build("max", [1n], [[[2n], "<=", 3n]], 2n);
