/** False claims that random problems miss. Only `keeping` tells the search what to drive up. */
import type Fraction from "fraction.js";
import type { StandardForm } from "../problem/standard-form.js";
import type { Claim } from "../properties/claims/claim.js";
import type { ClaimCycle, ClaimRun } from "../properties/claims/run.js";

const variants = ["fractional/drop"] as const;

const entriesOf = ({ c, A, b }: StandardForm): bigint[] => [...c, ...A.flat(), ...b];
const within =
  (variables: number, rows: number, most: bigint, least = -most) =>
  ({ form }: ClaimRun): boolean =>
    form.c.length <= variables && form.b.length <= rows && entriesOf(form).every((a) => a >= least && a <= most);

const pointOf = (tableau: ClaimRun["last"], { form }: ClaimRun): Fraction[] =>
  tableau.slice(1, 1 + form.c.length).map(([a]) => a);
const firstCut = ({ cycles }: ClaimRun): ClaimCycle => cycles.find(({ kind }) => kind === "cut") as ClaimCycle;
const extraCuts = (run: ClaimRun): number => run.cuts - run.rerun({ variant: "fractional/drop" }).cuts;

function longest(cycles: readonly ClaimCycle[], counts: (cycle: ClaimCycle) => boolean): number {
  let streak = 0;
  return cycles.reduce((most, cycle) => {
    streak = counts(cycle) ? streak + 1 : 0;
    return Math.max(most, streak);
  }, 0);
}

/** The search was tuned on these. */
export const TUNING: readonly Claim[] = [
  { id: "two-variables", about: "run", variants, when: within(2, 4, 20n), holds: ({ cuts }) => cuts <= 40 },
  {
    id: "few-fractions",
    about: "run",
    variants,
    when: ({ cuts }) => cuts > 0,
    holds: (run) => pointOf(firstCut(run).before, run).filter(({ d }) => d !== 1n).length <= 6,
  },
  { id: "thousand-cuts", about: "run", variants, holds: ({ cuts }) => cuts <= 1000 },
  {
    id: "all-integer",
    about: "run",
    variants: ["all-integer/smallest"],
    when: within(3, 6, 20n),
    holds: ({ cycles }) => cycles.length <= 2000,
  },
  {
    id: "keeping",
    about: "run",
    variants: ["fractional/keep"],
    holds: (run) => extraCuts(run) <= 5,
    target: extraCuts,
  },
];

/** These were written before the search was first run. */
export const OTHERS: readonly Claim[] = [
  {
    id: "short-stalls",
    about: "run",
    variants,
    when: within(3, 4, 10n),
    holds: ({ cycles }) => longest(cycles, ({ before, after }) => before[0][0].equals(after[0][0])) <= 60,
  },
  {
    id: "small-denominators",
    about: "cycle",
    variants: ["fractional/drop"],
    when: (_, run) => within(4, 4, 9n)(run),
    holds: ({ after }) => after.every(([a]) => a.d <= 50_000n),
  },
  {
    id: "sparse-optima",
    about: "run",
    when: ({ status }) => status === "optimal",
    holds: (run) => pointOf(run.last, run).filter(({ n }) => n !== 0n).length <= 12,
  },
  { id: "knapsacks", about: "run", variants, when: within(4, 1, 50n, 1n), holds: ({ cuts }) => cuts <= 40 },
  { id: "zeros-and-ones", about: "run", variants, when: within(12, 12, 1n, 0n), holds: ({ cuts }) => cuts <= 6 },
  {
    id: "quick-repair",
    about: "run",
    variants,
    when: (run) => within(5, 8, 100n)(run) && run.cuts > 0,
    holds: (run) => longest(run.cycles.slice(firstCut(run).t), ({ kind }) => kind === "simplex") <= 14,
  },
  {
    id: "smallest-is-nearly-best",
    about: "run",
    variants: ["all-integer/smallest"],
    when: within(3, 3, 9n),
    holds: (run) => run.cycles.length <= run.rerun({ variant: "all-integer/largest" }).cycles.length + 200,
  },
  {
    id: "optimum-is-near",
    about: "run",
    variants,
    when: (run) => within(3, 3, 9n)(run) && run.relaxation === "bounded" && run.status === "optimal" && run.cuts > 0,
    holds(run) {
      const relaxed = pointOf(firstCut(run).before, run);
      return pointOf(run.last, run).every((x, j) => x.sub(relaxed[j]).abs().lte(200));
    },
  },
  {
    id: "fractional-is-nearly-best",
    about: "run",
    variants,
    when: within(3, 3, 30n),
    holds: (run) => run.cuts <= run.rerun({ variant: "all-integer/smallest" }).cuts + 150,
  },
  {
    id: "infeasible-is-quick",
    about: "run",
    variants,
    when: (run) => within(4, 6, 3n)(run) && run.relaxation === "bounded" && run.status === "infeasible",
    holds: ({ cuts }) => cuts <= 25,
  },
];

export default [...TUNING, ...OTHERS];
