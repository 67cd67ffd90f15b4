/** `worst`, as the job of a campaign's worker. */
import type { Job } from "../../campaign/job.js";
import { LOADING, type Pulse } from "../../campaign/pulse.js";
import { addRanked, compareRanks, emptyTally } from "../../campaign/tally.js";
import { InputError } from "../../problem/input-error.js";
import { absolute } from "../../problem/integer.js";
import { modelOf, type StandardForm } from "../../problem/standard-form.js";
import type { ClaimTest } from "../claims/claim-test.js";
import { Recording, type RunEnding, type Runner } from "../claims/recording.js";
import { lpOf } from "../claims/result.js";
import { examine } from "../examine/examine.js";
import { DEFAULT_FAMILIES, MIXED_FAMILIES } from "../generators/families.js";
import { noChecks } from "../invariants/statements.js";
import { climb, type Sight } from "../search/climb.js";
import { Effort, workOfClimb } from "../search/effort.js";
import { implementationWith, loadProcedure } from "../variants/load.js";
import type { WorstCase, WorstSettings } from "./campaign.js";

/** For a run that has beaten the record before its end. */
const RECORD_WORK = 2e9;

export async function openJob(settings: WorstSettings & { seed: number }, _: unknown, pulse: Pulse): Promise<Job> {
  const { measure, variables, rows, entries, maxCycles, seed } = settings;
  pulse.enter(LOADING);
  const rules = settings.rules === null ? undefined : await loadProcedure(settings.rules.path, pulse.timed);
  pulse.leave();
  const variant = rules?.base ?? settings.variant;
  const isMixed = variant === "mixed";
  // On the reference, a run that never ends would use up its climb. So it gets no more work than that, and is not charged.
  const isSlow = isMixed || rules !== undefined;
  const families = isMixed ? MIXED_FAMILIES : DEFAULT_FAMILIES;
  const span = [-entries, entries] as const;
  const region = { variables: [variables, variables], rows: [rows, rows], c: span, A: span, b: span } as const;
  /** The rank of this worker's worst case. Only one that beats it is worth a run on the reference. */
  let record: readonly number[] = [Number.POSITIVE_INFINITY];

  function run(form: StandardForm, runner: Pick<Runner, "effort" | "allowance" | "onReference">): RunEnding {
    try {
      const setup = { form, variant, withoutLowerBound: false, needsEnd: false };
      return new Recording({ ...setup, runner: { maxCycles, rules, measure, ...runner } }).ending;
    } catch (error) {
      if (settings.rules === null) throw error;
      throw new InputError(`${(error as Error).message}, on this problem:\n${lpOf(form)}`, {
        file: settings.rules.path,
      });
    }
  }

  return {
    async examine([k], expired) {
      const tally = emptyTally();
      const counts = Object.assign(tally.counts, { climbs: 1, problems: 0, setAside: 0 });
      const effort = new Effort(workOfClimb(k), expired);
      const found: Partial<Record<"worst" | "unfinished", { form: StandardForm; ending: RunEnding }>> = {};
      const beats = ({ figure }: RunEnding, kind: keyof typeof found): boolean =>
        figure > (found[kind]?.ending.figure ?? -1);

      const look = (form: StandardForm, _: unknown, allowance: number): Sight => {
        let ending = run(form, { effort, allowance });
        const isRecord = ending.cycles >= maxCycles || beats(ending, "worst");
        if (ending.stop === null && isRecord && found.unfinished === undefined) {
          const following = new Effort(undefined, expired);
          const most = isSlow ? Math.min(effort.limit, RECORD_WORK) : RECORD_WORK;
          ending = run(form, { effort: following, allowance: most });
          if (!isSlow || ending.stop !== null) effort.spent += following.spent;
          if (ending.stop === null && !following.isLate) found.unfinished = { form, ending };
        }
        counts.problems++;
        if (ending.stop === null) counts.setAside++;
        else if (beats(ending, "worst")) found.worst = { form, ending };
        return { isAdmitted: true, score: ending.stop === null ? null : ending.figure };
      };
      pulse.enter(k);
      const shares = (): Map<string, number> => new Map([[measure, 1]]);
      climb({ region, families, isMixed, shares, isDone: () => false, look }, seed, k, effort);

      for (const [kind, { form, ending }] of Object.entries(found)) {
        const value = Math.floor(ending.figure);
        const size = [form.c, ...form.A, form.b].flat().reduce((sum, entry) => sum + absolute(entry), 0n);
        const rank = [-value, Number(size), k];
        let breach: string | undefined;
        if (kind === "worst") {
          if (compareRanks(rank, record) > 0) continue;
          record = rank;
          const { figure } = run(form, { effort: new Effort(), onReference: true });
          if (figure !== ending.figure)
            throw new Error(`a second run gives ${figure}, not ${ending.figure}, on\n${lpOf(form)}`);
          breach = rules && breachOf(rules, form, ending.cycles);
        }
        const { c, A, b, integers } = form;
        const problem = { c: c.map(String), A: A.map((row) => row.map(String)), b: b.map(String), integers };
        const { cycles } = ending;
        addRanked(tally, kind, rank, (): WorstCase => ({ value, cycles, problem, lp: lpOf(form), breach }));
      }
      pulse.leave();
      return { tally, examined: 1 };
    },
  };
}

/** The search checks no invariant, and the figure of a wrong variant means nothing. */
function breachOf(rules: NonNullable<ClaimTest["rules"]>, form: StandardForm, maxCycles: number): string | undefined {
  const implementation = implementationWith(rules);
  const own = { ...implementation, tested: implementation.tested.slice(0, 1) };
  const options = { maxCycles, maxDigits: Number.POSITIVE_INFINITY, checks: noChecks() };
  return examine(modelOf(form), own, options).failures.at(0)?.kind;
}
