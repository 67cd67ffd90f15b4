/** Tools give one file different meanings. A convention is one tool's side of every such dispute. */

export const READINGS = ["cplex", "glpk", "lp_solve"] as const;
export type Reading = (typeof READINGS)[number];

export interface Convention {
  /** An MPS integer between markers has the upper bound 1 if BOUNDS gives it none of this kind. */
  readonly binaryWithout: "any bound" | "upper bound" | null;
  /** The senses in which a right side v on the MPS objective is the constant +v, and not −v. */
  readonly addsRightSide: readonly ("min" | "max")[];
  /** PuLP states the sense in a comment. */
  readonly readsSenseComment: boolean;
  /** In MPS, a negative upper bound takes away the default lower bound of 0. */
  readonly freesBelowNegative: boolean;
  /** The size from which a limit that is written with an exponent stands for infinity. */
  readonly infinity: { readonly bound: bigint; readonly "right side": bigint } | null;
}

export const HUGE = 10n ** 20n;
/** A little under 1e30, so that a constant which is moved across the relation leaves it infinite, as in doubles. */
const NEARLY_1E30 = 10n ** 30n - 10n ** 13n;

/** What PuLP, HiGHS and OR-Tools mean. To drop a row is graver than to drop a bound, so that takes a larger number. */
export const USUAL: Convention = {
  binaryWithout: "any bound",
  addsRightSide: [],
  readsSenseComment: true,
  freesBelowNegative: false,
  infinity: { bound: HUGE, "right side": NEARLY_1E30 },
};

export const CONVENTIONS: Readonly<Record<Reading, Convention>> = {
  cplex: {
    binaryWithout: "any bound",
    addsRightSide: [],
    readsSenseComment: false,
    freesBelowNegative: true,
    infinity: { bound: HUGE, "right side": HUGE },
  },
  glpk: {
    binaryWithout: "upper bound",
    addsRightSide: ["min", "max"],
    readsSenseComment: false,
    freesBelowNegative: false,
    infinity: null,
  },
  lp_solve: {
    binaryWithout: null,
    addsRightSide: ["min"],
    readsSenseComment: false,
    freesBelowNegative: false,
    infinity: { bound: NEARLY_1E30, "right side": NEARLY_1E30 },
  },
};

/** The comments before the first line of data. */
function headerOf(text: string): string {
  return text.slice(0, Math.max(0, text.search(/^[^\S\n]*[^\s*\\]/m)));
}

/** The tool that wrote an MPS or a CPLEX LP file, if it is one of the two whose files mean something of their own. */
export function writerOf(text: string): Reading | undefined {
  const header = headerOf(text);
  if (/^\*\s*<meta creator='lp_solve/m.test(header)) return "lp_solve";
  const isGlpk = /^\*\s+Format:\s+(Free|Fixed) MPS\s*$/m.test(header) || /^\\\*\s+Problem:\s.*\*\\\s*$/m.test(header);
  return isGlpk ? "glpk" : undefined;
}
