/** Reduces a fault's options along with its model, and finds the options that make it go away. */
import { type Choices, type Options, optionWords } from "../adapters/options.js";
import { signatureOf } from "../trials/baseline.js";
import { type Failed, type Harness, tryModel } from "../trials/trial.js";
import { curesAmong, fewestOptions } from "./fewest.js";
import { isSameFault, knowledge, type Reduced, type Reduction, reduceFault } from "./reduce.js";

export interface ReducedWithOptions extends Reduced {
  /** The fewest options that show the fault on the first model. The reduced one may need fewer still. */
  readonly firstOptions: Options;
  /** Absent unless the harness has choices, and there was time for them all. */
  readonly cures?: readonly string[];
}

/** Of the time, when there are options to try on the reduced model. */
const MODEL_SHARE = 0.75;
/** A cure for a hang has to answer within this. */
const CURE_MS = 300;

export async function reduceWithOptions(
  harness: Harness,
  start: Failed,
  reduction: Reduction,
): Promise<ReducedWithOptions> {
  const { deadline, interrupted = () => false, accepts = () => true, onBetter } = reduction;
  const cancelled = (): boolean => Date.now() > deadline || interrupted();
  let trials = 0;

  async function withOptions(failed: Failed, options: Options, haste = {}): ReturnType<typeof tryModel> {
    if (cancelled()) return null;
    trials++;
    const known = { ...knowledge(failed.model, failed), answer: failed.truth };
    return tryModel(harness, failed.model, known, { options, cancelled, ...haste });
  }

  const fewest = (from: Failed): Promise<Failed> =>
    fewestOptions(from, async (failed, options) => {
      const trial = await withOptions(failed, options);
      // A solver may need an option to run at all, and its crash without it is another fault.
      const isSame =
        trial?.verdict === "failure" && isSameFault(failed, trial) && signatureOf(trial) === signatureOf(failed);
      if (!isSame || !accepts(trial)) return null;
      onBetter?.(trial);
      return trial;
    });

  function curesOf(failed: Failed, choices: Choices): Promise<string[] | undefined> {
    const haste = failed.kind === "hang" ? { hasty: true, timeoutMs: Math.min(CURE_MS, harness.timeoutMs) } : {};
    return curesAmong(choices, failed.options, async (options) => {
      const trial = await withOptions(failed, options, haste);
      return trial && (trial.verdict === "right" || trial.verdict === "tolerated");
    });
  }

  const first = await fewest(start);
  const hasMore = harness.choices !== undefined || optionWords(first.options).length > 0;
  const forModel = { ...reduction, deadline: hasMore ? Date.now() + MODEL_SHARE * (deadline - Date.now()) : deadline };
  let [failed, minimal] = [first, false];
  for (;;) {
    const reduced = await reduceFault(harness, failed, forModel);
    trials += reduced.trials;
    [failed, minimal] = [reduced.failed === failed ? failed : await fewest(reduced.failed), reduced.minimal];
    if (failed === reduced.failed) break;
  }
  const cures = harness.choices && (await curesOf(failed, harness.choices));
  return { failed, minimal, trials, firstOptions: first.options ?? {}, cures };
}
