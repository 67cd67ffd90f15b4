import type { Result } from "../../campaign/result.js";
import { summarizeWorst, type WorstCase, type WorstSettings } from "../../properties/worst/campaign.js";
import type { Blocks } from "../document/document.js";
import { count, counted } from "../text/text.js";
import { circumstances, decidedCase, type Presentation } from "./campaign.js";

const FIGURES: Readonly<Record<WorstSettings["measure"], (value: number) => string>> = {
  cuts: (value) => counted(value, "cut"),
  cycles: (value) => counted(value, "cycle"),
  stall: (value) => `a stall of ${counted(value, "cycle")}`,
  digits: (value) => `numbers of ${counted(value, "digit")}`,
};

/** `confirm` gives the command that shows a case's figure again, with the problem in it. */
export function presentWorst(
  result: Result<WorstSettings>,
  confirm: (settings: WorstSettings, found: WorstCase) => string,
): Presentation {
  const { settings, seed } = result.plan;
  const { measure, variables, rows, entries, rules } = settings;
  const { doubts, worst, unfinished, ...reach } = summarizeWorst(result);
  const variant = rules?.path ?? settings.variant;
  const figure = FIGURES[measure];
  const replayable = (found: WorstCase): object => ({ ...found, replay: confirm(settings, found) });
  // No measure falls as a run goes on.
  const worse = unfinished && unfinished.value > (worst?.value ?? -1) ? "is worse" : "may be worse";
  const body: Blocks = [
    worst
      ? {
          kind: "paragraph",
          text: `This command holds the problem, and confirms the figure under every invariant:\n\n${confirm(settings, worst)}`,
        }
      : null,
    unfinished
      ? {
          kind: "listing",
          title: `This ${worse}: it was given up after ${counted(unfinished.cycles, "cycle")}, with ${figure(unfinished.value)}`,
          text: unfinished.lp,
        }
      : null,
  ];
  const size = `${counted(variables, "variable")}, ${counted(rows, "row")}, entries from -${entries} to ${entries}`;
  const work = `${counted(reach.runs, "run")} (${count(reach.setAside)} set aside) in ${counted(reach.climbs, "climb")}`;
  const found = worst && `The worst ${unfinished ? "finished run " : ""}found for ${variant}: ${figure(worst.value)}.`;
  const hint = unfinished && unfinished.cycles >= settings.maxCycles ? "; raise --max-cycles to follow it" : "";
  const caveat = worst && unfinished && `A run that was given up ${worse}${hint}.`;
  return {
    json: {
      ok: doubts.length === 0,
      doubts,
      seed,
      measure,
      variant,
      ...(worst ? replayable(worst) : { value: null }),
      reach,
      unfinished: unfinished ? [{ variant, endless: false, ...replayable(unfinished) }] : [],
    },
    document: {
      command: `worst ${measure}`,
      subject: variant,
      body,
      verdict: {
        tone: doubts.length === 0 ? "passed" : "undecided",
        headline: [found, caveat, doubts.length > 0 && `UNDECIDED: ${doubts.join("; ")}.`].filter(Boolean).join(" "),
        lines: [`${size}; ${work}; ${circumstances(result, `seed ${seed}`)}`],
      },
    },
    cases: [decidedCase(doubts)],
    files: worst ? [{ name: `worst-${measure}-${worst.value}-seed-${seed}.lp`, text: worst.lp }] : [],
  };
}
