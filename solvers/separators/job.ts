/** `check separator`, as the job of a campaign's worker. */
import type { Job } from "../../campaign/job.js";
import { addFinding, addTally, type Counts, emptyTally, type Tally } from "../../campaign/tally.js";
import type { SearchLimits } from "../../oracle/arbiter/effort.js";
import { parseModel } from "../../problem/formats/index.js";
import type { Model } from "../../problem/model.js";
import { parseRational } from "../../problem/number-text.js";
import type { Rational } from "../../problem/rational.js";
import { shrink } from "../../properties/generators/shrink.js";
import { type Options, optionWords } from "../adapters/options.js";
import type { Separation } from "../adapters/separation.js";
import { openSeparator, trivialSeparation } from "../adapters/separator.js";
import { KNOWN_PREFIX } from "../check/summary.js";
import { candidateLists } from "../reduction/candidates.js";
import { curesAmong, fewestOptions } from "../reduction/fewest.js";
import { fingerprint, REMEMBERED_PROBLEMS, signatureOf } from "../trials/baseline.js";
import { changesFor } from "../trials/given.js";
import { LISTED_PROOF_MS, problemSource, type TestProblem } from "../trials/problems.js";
import type { SolverPayload, SolverSettings } from "../trials/settings.js";
import { isVaried, optionsAt, unvariedNumber } from "../trials/varied-options.js";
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
/** Of the time for shrinking, when there are options to try on its result. */
const MODEL_SHARE = 0.75;

export async function openJob(
  settings: SolverSettings & { readonly seed: number },
  { listed, baseline }: SolverPayload,
): Promise<Job> {
  const { source, seed, timeoutMs, relative, remember, choices } = settings;
  const [known, passed] = [new Set(baseline?.known), new Set(baseline?.passed)];
  const signature = ({ kind, message = "" }: Fault): string => signatureOf({ kind, evidence: message });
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

  function record(tally: Tally, k: number, problem: TestProblem, options: Options, trial: CutTrial): void {
    const { outcome, cuts = [], fault, cap } = trial;
    const count = (counts: Counts): void => addTally(tally, { ...emptyTally(), counts });
    count({ problems: 1, outcomes: { [outcome]: 1 }, ...(cap !== undefined && { capped: { [cap]: 1 } }) });
    for (const { verdict, removesVertex } of cuts) count({ cuts: { [verdict]: 1, keepVertex: removesVertex ? 0 : 1 } });
    if (outcome === "unjudged") addFinding(tally, outcome, { count: 1, first: k, detail: null });
    if (outcome !== "skipped" && outcome !== "no-vertex" && isVaried(settings, options)) count({ varied: 1 });
    if (remember && k < REMEMBERED_PROBLEMS && isPass(trial)) tally.notes[k] = fingerprint(problem.model, options);
    if (fault === undefined) return;
    const regressed = passed.has(fingerprint(problem.model, options));
    const key = (remember || (known.has(signature(fault)) && !regressed) ? KNOWN_PREFIX : "") + outcome;
    count({ signatures: { [signature(fault)]: 1 } });
    const { origin, steps, model, numbers } = problem;
    const describe = (): SeparatorFinding => ({
      ...reportFault(fault, timeoutMs),
      origin,
      steps,
      changes: changesFor(model, separator, numbers),
      regressed,
      shrunk: false,
      minimal: false,
    });
    addFinding(tally, key, { count: 1, first: k, detail: key in tally.findings ? null : describe() });
  }

  /** With `hasteMs`, a short silence is a hang and the proofs are brief, so what it finds is tried again. */
  async function retry(
    model: Model,
    options: Options | undefined,
    cancelled: () => boolean,
    hasteMs?: number,
  ): Promise<CutTrial | null> {
    const hasty = hasteMs !== undefined;
    if (!hasty) separator.reset();
    const separation = separationOf(model, separator, "own", cancelled);
    if (typeof separation === "string") return { outcome: separation };
    const limits = (): SearchLimits =>
      hasty ? { maxNodes: SHRINKING_NODES, expired: cancelled } : limitsUntil(cancelled);
    const asking = {
      options,
      tolerance,
      relative,
      timeoutMs: hasteMs ?? timeoutMs,
      hasty,
      cancelled,
      limits,
      stopsAtFault: true,
    };
    return trySeparation(separator, separation, asking);
  }

  async function answerTime(separation: Separation, cancelled: () => boolean): Promise<number> {
    const started = performance.now();
    const reply = await separator.ask(separation, { timeoutMs: timeoutMs / 4, hasty: true, cancelled });
    return reply?.status === "hang" ? 0 : performance.now() - started;
  }

  return {
    async examine(numbers, expired) {
      const tally = emptyTally();
      let examined = 0;
      for (const k of numbers) {
        const [problem, separation] = problemAt(unvariedNumber(settings, k), expired);
        if (expired()) break;
        const options = optionsAt(settings, k, separator, problem.model);
        const asked = performance.now();
        const asking = {
          options,
          tolerance,
          relative,
          timeoutMs,
          cancelled: expired,
          limits: () => limitsUntil(expired),
        };
        const trial =
          typeof separation === "string" ? { outcome: separation } : await trySeparation(separator, separation, asking);
        if (trial === null) {
          // A hang, or a cut that cannot be decided, must not hide behind the end of the time.
          if (performance.now() - asked > SUSPECT_MS) tally.counts.cutOff = { [k]: 1 };
          break;
        }
        record(tally, k, problem, options, trial);
        examined++;
      }
      return { tally, examined };
    },

    async shrink(key, { detail }, expired, deadline) {
      const found = detail as SeparatorFinding | null;
      if (found === null || key.startsWith(KNOWN_PREFIX) || expired()) return found;
      const saved = ({ lp, json }: FaultReport): Model => parseModel(json ?? lp).model;
      const isHang = found.kind === "hang";
      // A new crash must not slide into a known one.
      const faultOf = async (...given: Parameters<typeof retry>): Promise<Fault | null> => {
        const fault = (await retry(...given))?.fault;
        return fault?.kind === found.kind && (known.has(signatureOf(found)) || !known.has(signature(fault)))
          ? fault
          : null;
      };
      const model = saved(found);
      const again = isHang && choices === undefined ? undefined : await faultOf(model, found.options, expired);
      if (again === null) return expired() ? found : { ...found, erratic: true };
      // It may need an option to run at all, and its crash without it is another fault.
      const fewest = (from: Fault): Promise<Fault> =>
        fewestOptions(from, async (fault, fewer) => {
          const other = await faultOf(fault.model, fewer, expired);
          return other !== null && signature(other) === signature(fault) ? other : null;
        });
      const first = again && (await fewest(again));
      const { options } = first ?? found;

      const usualMs = isHang ? await answerTime({ ...trivialSeparation(separator.capabilities), options }, expired) : 0;
      const hasteMs = isHang ? Math.min(timeoutMs, LEAST_HASTE_MS + 3 * usualMs) : timeoutMs;
      const share = choices !== undefined || optionWords(options).length > 0 ? MODEL_SHARE : 1;
      const leftMs = share * (deadline - Date.now());
      // The rest is for trying the result in a new process. A hang that uses no processor time takes two runs.
      const searchEnd = Date.now() + leftMs - Math.min(isHang ? 2 * timeoutMs + 500 : 1000, leftMs / 2);
      const exhausted = (): boolean => Date.now() > searchEnd;
      const best = await shrink<Pick<Fault, "point">>(
        { model, fault: { point: first?.point ?? null } },
        (smaller) => faultOf(smaller, options, exhausted, hasteMs),
        exhausted,
        candidateLists(),
      );
      const isSmaller = best.model !== model;
      const confirmed =
        isSmaller && (await faultOf(saved(reportFault(best.fault as Fault, timeoutMs)), options, expired));
      const minimal = best.minimal && !exhausted() && confirmed !== null;
      const last = confirmed ? await fewest(confirmed) : first;
      const report = last ? reportFault(last, timeoutMs) : found;
      const cures =
        choices &&
        (await curesAmong(choices, report.options, async (other) => {
          const trial = await retry(saved(report), other, expired, isHang ? hasteMs : undefined);
          return trial && isPass(trial);
        }));
      return { ...found, ...report, shrunk: minimal || Boolean(confirmed), minimal, firstOptions: options, cures };
    },

    close: separator.close,
  };
}

function isPass({ outcome }: CutTrial): boolean {
  return outcome === "valid" || outcome === "no-cut";
}
