/** `verify`, as the job of a campaign's worker. */

import type { Examined, Job } from "../../campaign/job.js";
import { LOADING, type Pulse } from "../../campaign/pulse.js";
import { addFinding, type Finding, type Tally } from "../../campaign/tally.js";
import type { Reply } from "../../oracle/answers/reply.js";
import { openGlpk } from "../../oracle/glpk/oracle.js";
import type { Model } from "../../problem/model.js";
import { ENGINES } from "../engines.js";
import { type Inquiry, shrinkFailure } from "../examine/counterexample.js";
import { type Examination, examine } from "../examine/examine.js";
import type { Failure } from "../examine/failure.js";
import { type Implementation, implementationOf, withMixed } from "../examine/implementation.js";
import { judge } from "../examine/judge.js";
import { checkTwins, type TwinVerdict } from "../examine/metamorphic.js";
import { replayed, screenedImplementation } from "../examine/screened.js";
import { drawFor } from "../generators/draw.js";
import type { Problem } from "../generators/problems.js";
import { problemFrom } from "../generators/source.js";
import { noChecks } from "../invariants/statements.js";
import { mutantNamed } from "../mutants/mutants.js";
import { loadVariant } from "../variants/load.js";
import { countComparison, countProblem, countTwins, noCounts, type VerifyCounts } from "./counts.js";
import { type Counterexample, noteFile, ORACLE_PREFIX, type OracleFinding, showModel } from "./findings.js";
import { digitLimit, type VerifySettings } from "./settings.js";
import { recordUnfinished } from "./unfinished.js";

type Settings = VerifySettings & { readonly seed: number };

/** The streams of draws that problem k has besides its own. Twins take one each, from the last on. */
const ORACLE_DRAWS = 1;
const TWIN_DRAWS = 2;

const GLPK_MS_FOR_A_FILE = 10_000;
/** With less time than this, glpk.js might be called hung for our own haste. */
const LEAST_GLPK_MS = 500;
/** Few enough that the problems which wait for glpk.js are gone before the garbage collector has to move them. */
const GLPK_BATCH = 64;

export async function openJob(settings: Settings, models: readonly Model[], pulse: Pulse): Promise<Job> {
  pulse.enter(LOADING);
  const implementation = await implementationFor(settings, pulse);
  pulse.leave();
  return new VerifyJob(settings, models, pulse, implementation);
}

export async function implementationFor(
  { rules, mutant, engine, variants }: Settings,
  pulse: Pulse,
): Promise<Implementation> {
  if (mutant !== undefined) return mutantNamed(mutant).implementation;
  if (rules !== null) return loadVariant(rules.path, pulse.timed);
  if (engine === "fast") return screenedImplementation(ENGINES.fast, variants);
  return withMixed(implementationOf(ENGINES.reference, variants));
}

/** A problem whose runs are done, and whose answer awaits the judges. */
export interface Case extends Problem {
  readonly k: number;
  readonly examination: Examination;
}

/** For a job that is built on this one. */
export interface Extension {
  readonly alwaysArbitrate: boolean;
  /** Called once the judges have spoken. `refuted` says whether they found the answer wrong. */
  onJudged(tally: Tally, examined: Case, refuted: boolean): void;
}

export class VerifyJob implements Job {
  readonly #settings: Settings;
  readonly #models: readonly Model[];
  readonly #pulse: Pulse;
  readonly #implementation: Implementation;
  readonly #extension: Extension | undefined;
  #glpk: ReturnType<typeof openGlpk> | undefined;
  /** Only a file is cut short. A generated problem is finished, so that its counts do not depend on the clock. */
  #limit: { readonly expired: () => boolean; readonly deadline: number } | undefined;

  constructor(
    settings: Settings,
    models: readonly Model[],
    pulse: Pulse,
    implementation: Implementation,
    extension?: Extension,
  ) {
    this.#settings = settings;
    this.#models = models;
    this.#pulse = pulse;
    this.#implementation = implementation;
    this.#extension = extension;
  }

  async examine(numbers: readonly number[], expired: () => boolean, deadline: number): Promise<Examined> {
    const { source, seed, maxCycles, rules, oracleRate } = this.#settings;
    if (source.kind === "files") this.#limit = { expired, deadline };
    const counts = noCounts();
    const options = {
      maxCycles,
      maxDigits: digitLimit(this.#settings),
      checks: counts.checks,
      expired: this.#limit?.expired,
    };
    const tally = { counts, findings: {}, notes: {} };
    const forGlpk: Case[] = [];
    for (const k of numbers) {
      if (expired()) break;
      const { family, model } = problemFrom(source, seed, k, this.#models);
      this.#pulse.enter(k);
      const examination = examine(model, this.#implementation, options);
      const twins = this.#twins(k, model, examination);
      this.#pulse.leave();

      const examined = { k, family, model, examination };
      countProblem(counts, family, examination);
      countTwins(counts, twins);
      recordUnfinished(tally, examined, options);
      if (rules !== null) countComparison(counts, family, examination);
      recordFailures(tally, examined, [...examination.failures, ...failuresOfTwins(twins)]);
      const ask =
        oracleRate >= 1 || (oracleRate > 0 && drawFor(seed, k, ORACLE_DRAWS).count(0, 999_999_999) < oracleRate * 1e9);
      if (ask) forGlpk.push(examined);
      else this.#judge(tally, examined, null, false);
      if (forGlpk.length === GLPK_BATCH) await this.#askGlpk(tally, forGlpk.splice(0));
    }
    if (forGlpk.length > 0) await this.#askGlpk(tally, forGlpk);
    return { tally, examined: counts.problems };
  }

  async shrink(kind: string, { first: k, detail }: Finding, expired: () => boolean): Promise<unknown> {
    if (kind.startsWith(ORACLE_PREFIX) || kind === "hang" || kind === "crash") return detail;
    const { source, seed, maxCycles, engine, variants, rules } = this.#settings;
    const found = detail as Counterexample;
    this.#limit = undefined;
    const inquiryInto = (implementation: Implementation): Inquiry => ({
      implementation,
      maxCycles,
      maxDigits: digitLimit(this.#settings),
      expired,
      further: (model, examination) =>
        kind === "twin-disagrees" ? failuresOfTwins(this.#twins(k, model, examination, implementation)) : [],
    });
    this.#pulse.enter(k);
    const original = problemFrom(source, seed, k, this.#models);
    const { model, failure } = await shrinkFailure(original, found, inquiryInto(this.#implementation));
    const reported =
      engine === "fast" && rules === null
        ? replayed(failure, model, {
            ...inquiryInto(implementationOf(ENGINES.reference, variants)),
            expired: undefined,
          })
        : failure;
    this.#pulse.leave();
    return { ...reported, ...showModel(model), family: found.family, shrunk: true } satisfies Counterexample;
  }

  async close(): Promise<void> {
    await this.#glpk?.close();
  }

  async #askGlpk(tally: Tally & { counts: VerifyCounts }, cases: readonly Case[]): Promise<void> {
    this.#glpk ??= openGlpk();
    const timeoutMs = this.#limit && Math.min(GLPK_MS_FOR_A_FILE, (this.#limit.deadline - Date.now()) / cases.length);
    const isLate = timeoutMs !== undefined && timeoutMs < LEAST_GLPK_MS;
    const models = cases.map(({ model }) => model);
    const replies = isLate ? models.map(() => null) : await this.#glpk.askAll(models, timeoutMs);
    // Where glpk.js was not asked after all, the arbiter stands in for it.
    for (const [i, examined] of cases.entries()) this.#judge(tally, examined, replies[i], replies[i] === null);
  }

  #twins(k: number, model: Model, { answer }: Examination, implementation = this.#implementation): TwinVerdict[] {
    const { metamorphic, seed, maxCycles, rules } = this.#settings;
    if (!metamorphic || answer === null) return [];
    const options = {
      maxCycles,
      maxDigits: digitLimit(this.#settings),
      checks: noChecks(),
      expired: this.#limit?.expired,
    };
    const examineTwin = (twin: Model): Examination => {
      const examination = examine(twin, implementation, options);
      // The textbook's answer says nothing of a researcher's variant.
      return rules === null ? examination : { ...examination, answer: examination.runs[0]?.answer ?? null };
    };
    return checkTwins(model, answer, examineTwin, (position) => drawFor(seed, k, TWIN_DRAWS + position));
  }

  #judge(tally: Tally & { counts: VerifyCounts }, examined: Case, reply: Reply | null, needsArbiter: boolean): void {
    const { source, rules, mutant } = this.#settings;
    const { k, family, model, examination } = examined;
    const isUntrusted = rules !== null || mutant !== undefined || this.#extension?.alwaysArbitrate === true;
    const alwaysArbitrate = needsArbiter || source.kind === "exhaustive" || isUntrusted;
    const { oracle, evidence, arbiter, failure } = judge(model, examination.answer, reply, alwaysArbitrate, {
      ...this.#limit,
      prover: ENGINES.fast,
    });
    tally.counts.oracle[oracle]++;
    tally.counts.arbiter[arbiter]++;
    if (failure !== null) recordFailures(tally, examined, [failure]);
    if (evidence !== null)
      record(tally, ORACLE_PREFIX + oracle, k, (): OracleFinding => ({ ...showModel(model), family, evidence }));
    if (source.kind === "files") tally.notes[k] = noteFile(examination, oracle);
    this.#extension?.onJudged(tally, examined, failure !== null);
  }
}

function failuresOfTwins(twins: readonly TwinVerdict[]): Failure[] {
  return twins.flatMap(({ failure }) => failure ?? []);
}

/** A problem counts once for each kind, however many of its runs have it. */
function recordFailures(tally: Tally, { k, family, model }: Case, failures: readonly Failure[]): void {
  for (const [i, failure] of failures.entries()) {
    if (failures.findIndex(({ kind }) => kind === failure.kind) < i) continue;
    record(tally, failure.kind, k, (): Counterexample => ({ ...failure, ...showModel(model), family, shrunk: false }));
  }
}

function record(tally: Tally, kind: string, k: number, describe: () => unknown): void {
  const isFirst = (tally.findings[kind]?.first ?? Number.POSITIVE_INFINITY) > k;
  addFinding(tally, kind, { count: 1, first: k, detail: isFirst ? describe() : null });
}
