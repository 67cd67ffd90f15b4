/** `check separator`, as the job of a campaign's worker. */
import type { Job } from "../../campaign/job.js";
import { addFinding, addTally, type Counts, emptyTally, type Tally } from "../../campaign/tally.js";
import type { SearchLimits } from "../../oracle/arbiter/effort.js";
import { parseModel } from "../../problem/formats/index.js";
import type { Model } from "../../problem/model.js";
import { parseRational } from "../../problem/number-text.js";
import type { Rational } from "../../problem/rational.js";
import { shrink } from "../../properties/generators/shrink.js";
import type { Separation } from "../adapters/separation.js";
import { openSeparator, trivialSeparation } from "../adapters/separator.js";
import { candidateLists } from "../reduction/candidates.js";
import { changesFor } from "../trials/given.js";
import { LISTED_PROOF_MS, problemSource, type TestProblem } from "../trials/problems.js";
import type { Listed, Tested } from "../trials/settings.js";
import { type FaultReport, reportFault } from "./report.js";
import type { SeparatorFinding } from "./summary.js";
import { type CutTrial, type Fault, separationOf, trySeparation } from "./trial.js";

/** A random problem with no fractional vertex is drawn again: from its family, and then from the others. */
const DRAWS_IN_FAMILY = 6;
const DRAWS = 30;
/** For one cut of a random problem. Unlike a time, it does not depend on the machine. */
const CUT_NODES = 50_000;
const SHRINKING_NODES = 2000;
const LEAST_HASTE_MS = 60;
const SUSPECT_MS = 2000;

export async function openJob(settings: Tested & { readonly seed: number }, listed: readonly Listed[]): Promise<Job> {
  const { source, seed, timeoutMs, options } = settings;
  const tolerance = parseRational(settings.tolerance) as Rational;
  const separator = await openSeparator(settings.solver);
  const sources = Array.from({ length: "families" in source ? DRAWS : 1 }, (_, draw) =>
    problemSource(source, seed + draw * 2 ** 40, listed, separator),
  );

  function limitsUntil(cancelled: () => boolean, maxNodes = CUT_NODES): SearchLimits & { expired(): boolean } {
    if (source.kind !== "files") return { maxNodes, expired: cancelled };
    const until = performance.now() + LISTED_PROOF_MS;
    return { expired: () => performance.now() > until || cancelled() };
  }

  function problemAt(k: number, cancelled: () => boolean): [TestProblem, ReturnType<typeof separationOf>] {
    for (let draw = 0; ; draw++) {
      const problem = sources[draw](draw < DRAWS_IN_FAMILY ? k : k + draw, cancelled);
      const separation = separationOf(problem.model, separator, problem.numbers, limitsUntil(cancelled).expired);
      if (typeof separation !== "string" || draw === sources.length - 1 || cancelled()) return [problem, separation];
    }
  }

  function record(tally: Tally, k: number, problem: TestProblem, { outcome, cuts = [], fault, cap }: CutTrial): void {
    const count = (counts: Counts): void => addTally(tally, { ...emptyTally(), counts });
    count({ problems: 1, outcomes: { [outcome]: 1 }, ...(cap !== undefined && { capped: { [cap]: 1 } }) });
    for (const { verdict, removesVertex } of cuts) count({ cuts: { [verdict]: 1, keepVertex: removesVertex ? 0 : 1 } });
    if (outcome === "unjudged") addFinding(tally, outcome, { count: 1, first: k, detail: null });
    if (fault === undefined) return;
    const { origin, steps, model, numbers } = problem;
    const describe = (): SeparatorFinding => ({
      ...reportFault(fault, timeoutMs),
      origin,
      steps,
      changes: changesFor(model, separator, numbers),
      shrunk: false,
      minimal: false,
    });
    addFinding(tally, outcome, { count: 1, first: k, detail: outcome in tally.findings ? null : describe() });
  }

  /** With `hasteMs`, a short silence is a hang and the proofs are brief, so what it finds is tried again. */
  async function faultOf(
    model: Model,
    kind: string,
    cancelled: () => boolean,
    hasteMs?: number,
  ): Promise<Fault | null> {
    const hasty = hasteMs !== undefined;
    if (!hasty) separator.reset();
    const separation = separationOf(model, separator, "own", cancelled);
    if (typeof separation === "string") return null;
    const limits = (): SearchLimits =>
      hasty ? { maxNodes: SHRINKING_NODES, expired: cancelled } : limitsUntil(cancelled);
    const asking = {
      options,
      tolerance,
      timeoutMs: hasteMs ?? timeoutMs,
      hasty,
      cancelled,
      limits,
      stopsAtFault: true,
    };
    const trial = await trySeparation(separator, separation, asking);
    return trial?.fault?.kind === kind ? trial.fault : null;
  }

  async function answerTime(separation: Separation, cancelled: () => boolean): Promise<number> {
    const started = performance.now();
    const reply = await separator.ask({ ...separation, options }, { timeoutMs: timeoutMs / 4, hasty: true, cancelled });
    return reply?.status === "hang" ? 0 : performance.now() - started;
  }

  return {
    async examine(numbers, expired) {
      const tally = emptyTally();
      let examined = 0;
      for (const k of numbers) {
        const [problem, separation] = problemAt(k, expired);
        if (expired()) break;
        const asked = performance.now();
        const asking = { options, tolerance, timeoutMs, cancelled: expired, limits: () => limitsUntil(expired) };
        const trial =
          typeof separation === "string" ? { outcome: separation } : await trySeparation(separator, separation, asking);
        if (trial === null) {
          // A hang, or a cut that cannot be decided, must not hide behind the end of the time.
          if (performance.now() - asked > SUSPECT_MS) tally.counts.cutOff = { [k]: 1 };
          break;
        }
        record(tally, k, problem, trial);
        examined++;
      }
      return { tally, examined };
    },

    async shrink(kind, { detail }, expired, deadline) {
      const found = detail as SeparatorFinding | null;
      if (found === null || expired()) return found;
      const saved = ({ lp, json }: FaultReport): Model => parseModel(json ?? lp).model;
      const isHang = kind === "hang";
      const model = saved(found);
      const first = isHang ? null : await faultOf(model, kind, expired);
      if (!isHang && first === null) return expired() ? found : { ...found, erratic: true };

      const usualMs = isHang ? await answerTime(trivialSeparation(separator.capabilities), expired) : 0;
      const hasteMs = isHang ? Math.min(timeoutMs, LEAST_HASTE_MS + 3 * usualMs) : timeoutMs;
      // What is left is for trying the result in a new process. A hang that uses no processor time takes two runs.
      const searchEnd = deadline - Math.min(isHang ? 2 * timeoutMs + 500 : 1000, (deadline - Date.now()) / 2);
      const exhausted = (): boolean => Date.now() > searchEnd;
      const best = await shrink<Pick<Fault, "point">>(
        { model, fault: { point: first?.point ?? null } },
        (smaller) => faultOf(smaller, kind, exhausted, hasteMs),
        exhausted,
        candidateLists(),
      );
      const minimal = best.minimal && !exhausted();
      if (best.model === model) return { ...found, shrunk: minimal, minimal };
      const confirmed = await faultOf(saved(reportFault(best.fault as Fault, timeoutMs)), kind, expired);
      return confirmed === null ? found : { ...found, ...reportFault(confirmed, timeoutMs), shrunk: true, minimal };
    },

    close: separator.close,
  };
}
