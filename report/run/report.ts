/** Watches a run of `solve` for its page. */

import type { Observer } from "../../problem/drive.js";
import type { Model } from "../../problem/model.js";
import type { Solved } from "../../solvers/own/solved.js";
import type { Page } from "../page.js";
import { sceneText } from "../tableaux/text.js";
import { colour, indent, printable } from "../text/text.js";
import { Audit, isProved, type Violation, violationTitle } from "./audit.js";
import { runPage } from "./page.js";
import { Recorder } from "./recorder.js";

/** The run's answer is withheld, so that no script takes it for one. */
interface Withheld {
  readonly verdict: "failed" | "undecided";
  readonly json: object;
  text(): string;
}

export interface RunReport {
  /** If an invariant did not hold, what the command ends with in place of the answer. */
  readonly withheld: Withheld | null;
  page(): Page;
}

export function reporting(model: Model, file: string): Observer & { end(solved: Solved): RunReport } {
  const audit = new Audit();
  let recorder: Recorder | null = null;
  return {
    begin(setup) {
      recorder = new Recorder(setup, audit);
    },
    cycle: (cycle) => recorder?.cycle(cycle),
    stop: (stop) => recorder?.stop(stop),
    end(solved) {
      if (recorder === null) audit.witness(model, solved.answer);
      const record = recorder && { data: recorder.finish(solved.answer), setup: recorder.setup };
      return {
        withheld: audit.violation && withhold(audit.violation, solved),
        page: () => runPage(file, model, solved, audit, record),
      };
    },
  };
}

function withhold(violation: Violation, { work, method }: Solved): Withheld {
  const { breaches, scene } = violation;
  const found = breaches.map(({ kind, message }) => `${kind}: ${printable(message)}`).join("\n");
  return {
    verdict: isProved(violation) ? "failed" : "undecided",
    json: {
      status: "undecided",
      failures: breaches.map((breach) => ({ ...breach, cycle: scene?.cycle ?? null })),
      ...work,
      method,
    },
    text: () =>
      [
        `${colour.red(colour.bold(violationTitle(violation)))}\n${indent(found)}`,
        ...(scene === null ? [] : [indent(sceneText(scene))]),
        "No answer is given, because this run cannot be trusted.",
      ].join("\n\n"),
  };
}
