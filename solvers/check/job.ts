/** `check solver`, as the job of a campaign's worker. */

import type { Job } from "../../campaign/job.js";
import { addFinding, addTally, emptyTally, type Tally } from "../../campaign/tally.js";
import { writeModel } from "../../problem/formats/index.js";
import type { Model } from "../../problem/model.js";
import { parseRational } from "../../problem/number-text.js";
import type { Rational } from "../../problem/rational.js";
import type { Options } from "../adapters/options.js";
import { openSolver, type Solver } from "../adapters/solver.js";
import { reduceWithOptions } from "../reduction/options.js";
import { fingerprint, REMEMBERED_PROBLEMS, signatureOf } from "../trials/baseline.js";
import { changesFor, type Numbers, prepare } from "../trials/given.js";
import { problemSource, type TestProblem } from "../trials/problems.js";
import { reportedModel, reportFailure, withoutNeedlessJson } from "../trials/report.js";
import type { SolverPayload, SolverSettings } from "../trials/settings.js";
import { type Failed, harnessOf, type Trial, tryModel } from "../trials/trial.js";
import { isVaried, optionsAt, unvariedNumber } from "../trials/varied-options.js";
import { COVERED_PREFIX, KNOWN_PREFIX, type SolverFinding } from "./summary.js";

/** For the right answer and the certificate of a shrunk model, which take far less as a rule. */
const REPORT_MS = 200;
const SUSPECT_MS = 2000;

type Posed = TestProblem & { readonly options: Options };

export async function openJob(
  settings: SolverSettings & { readonly seed: number },
  { listed, baseline }: SolverPayload,
): Promise<Job> {
  const { source, seed, remember } = settings;
  const solver = (await openSolver(settings.solver)) as Solver;
  const harness = harnessOf(solver, settings);
  const problemAt = problemSource(source, seed, listed, solver);
  const [known, passed] = [new Set(baseline?.known), new Set(baseline?.passed)];
  let slowestMs = 0;

  /** A baseline may know a file with decimals by its scaled statement. Only a failure on that one is a step back. */
  async function hasRegressed(problem: Posed, cancelled: () => boolean): Promise<boolean> {
    const hasPassed = (numbers: Numbers): boolean => {
      const prepared = passed.size > 0 ? prepare(problem.model, solver, numbers) : null;
      return prepared !== null && passed.has(fingerprint(prepared, problem.options));
    };
    if (hasPassed(problem.numbers)) return true;
    if (!hasPassed("scaled")) return false;
    const trial = await tryModel(
      harness,
      problem.model,
      { ...problem, numbers: "scaled" },
      { cancelled, options: problem.options },
    );
    return trial?.verdict === "failure";
  }

  /** True too if there is no time to tell. */
  async function failsAlone({ model, point, options }: Failed, cancelled: () => boolean): Promise<boolean> {
    solver.reset();
    const trial = await tryModel(harness, model, { point, proofMs: SUSPECT_MS }, { cancelled, options });
    return trial?.verdict !== "right" && trial?.verdict !== "tolerated";
  }

  function record(tally: Tally, k: number, problem: Posed, trial: Trial, regressed: boolean): void {
    const { origin, steps, model, numbers, options } = problem;
    const isNew = (signature: string): boolean => !remember && !known.has(signature);
    const outcome = trial.verdict === "failure" ? trial.kind : trial.verdict;
    const count = (counts: Tally["counts"]): void => addTally(tally, { ...emptyTally(), counts });
    count({ problems: 1, outcomes: { [outcome]: 1 }, statements: Object.fromEntries(steps.map((step) => [step, 1])) });
    if (outcome !== "skipped" && isVaried(settings, options)) count({ varied: 1 });
    if (trial.stage !== undefined) count({ depth: { [trial.stage]: 1 } });
    if (trial.verdict === "no-answer" && trial.gaveUp) count({ gaveUp: 1 });
    if (trial.verdict === "no-answer" && trial.cap !== undefined) {
      // A baseline accepts it under the signature of a crash.
      const signature = signatureOf({ kind: "crash", evidence: trial.cap });
      count({ signatures: { [signature]: 1 }, ...(isNew(signature) && { capped: { [trial.cap]: 1 } }) });
    }
    if (trial.verdict === "unjudged" && k < listed.length) {
      if (!trial.turnsOnRounding) count({ unjudgedFiles: { [k]: 1 } });
      else if (isNew("wrong-status")) count({ roundedFiles: { [k]: 1 } });
    }
    if (trial.verdict === "failure") {
      const signature = signatureOf(trial);
      const isCovered = trial.violation?.covered === true;
      const isKnown = remember || (known.has(signature) && !regressed);
      const key = (isKnown ? KNOWN_PREFIX : isCovered ? COVERED_PREFIX : "") + trial.kind;
      const describe = (): SolverFinding => ({
        ...reportFailure(trial),
        origin,
        steps,
        changes: changesFor(model, solver, numbers),
        regressed,
        shrunk: false,
        minimal: false,
      });
      count({ signatures: { [signature]: 1 }, ...(isCovered && { covered: { [trial.kind]: 1 } }) });
      addFinding(tally, key, { count: 1, first: k, detail: key in tally.findings ? null : describe() });
    } else if (remember && k < REMEMBERED_PROBLEMS && (outcome === "right" || outcome === "tolerated")) {
      tally.notes[k] = fingerprint(prepare(model, solver, numbers) as Model, options);
    }
  }

  return {
    async examine(numbers, expired) {
      const tally = emptyTally();
      let examined = 0;
      for (const k of numbers) {
        if (expired()) break;
        const drawn = problemAt(unvariedNumber(settings, k), expired);
        const problem = { ...drawn, options: optionsAt(settings, k, solver, drawn.model) };
        const asked = performance.now();
        const trial = await tryModel(harness, problem.model, problem, { cancelled: expired, options: problem.options });
        const waitedMs = performance.now() - asked;
        if (trial === null) {
          // It cannot be called a hang before the timeout, but neither may the campaign pass as if nothing were amiss.
          const isSuspect = waitedMs > Math.max(SUSPECT_MS, 5 * slowestMs) && !known.has("hang");
          if (isSuspect) tally.counts.cutOff = { [k]: 1 };
          break;
        }
        slowestMs = Math.max(slowestMs, waitedMs);
        record(tally, k, problem, trial, trial.verdict === "failure" && (await hasRegressed(problem, expired)));
        examined++;
      }
      return { tally, examined };
    },

    async shrink(key, { detail }, expired, deadline) {
      const found = detail as SolverFinding;
      if (key.startsWith(KNOWN_PREFIX) || expired()) return found;
      const { kind, evidence, options, violation } = found;
      const model = reportedModel(found);
      const values = new Map(Object.entries(found.answer?.values ?? {}));
      const point =
        values.size === 0
          ? null
          : model.variables.map(({ name }) => parseRational(values.get(name) ?? "0") as Rational);
      const start: Failed = { verdict: "failure", kind, evidence, model, truth: null, point, options, violation };
      // A new crash must not slide into a known one.
      const accepts = (failed: Failed): boolean => known.has(signatureOf(start)) || !known.has(signatureOf(failed));
      const { failed, minimal, firstOptions, cures } = await reduceWithOptions(harness, start, { deadline, accepts });
      // One process serves many problems, and what they left in it may be what made this one fail.
      if (failed === start && kind !== "hang" && !(await failsAlone(start, expired)))
        return { ...found, erratic: true };
      const shrunk = minimal || writeModel(failed.model, "json") !== writeModel(model, "json");
      const fresh = reportFailure(failed, REPORT_MS);
      const best = !shrunk && fresh.answer === null ? { ...found, options: failed.options } : fresh;
      const report = await withoutNeedlessJson(harness, best, expired);
      return { ...found, ...report, shrunk, minimal, firstOptions, cures } satisfies SolverFinding;
    },

    close: solver.close,
  };
}
