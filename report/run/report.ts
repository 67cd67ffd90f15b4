/** `solve --report`. */

import type { Outcome } from "../../cli/command.js";
import { EXIT } from "../../cli/exit.js";
import { sceneText } from "../summaries/verify-failure.js";
import type { Observer } from "../../problem/drive.js";
import type { Model } from "../../problem/model.js";
import type { Solved } from "../../solvers/own/solved.js";
import type { Page } from "../page.js";
import { colour, indent, printable } from "../text/text.js";
import { Audit, type Fault, faultTitle, isProved } from "./audit.js";
import { runPage } from "./page.js";
import { Recorder } from "./recorder.js";

export interface RunReport {
  /** If an invariant did not hold, what the command ends with in place of the answer. */
  readonly fault: Outcome | null;
  page(): Page;
}

export interface Reporting extends Observer {
  end(solved: Solved): RunReport;
}

export function reporting(model: Model, file: string): Reporting {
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
      const record = recorder && {
        data: recorder.finish(solved.answer),
        setup: recorder.setup,
        stride: recorder.samples.stride,
      };
      return {
        fault: audit.fault && faultOutcome(audit.fault, solved),
        page: () => runPage(file, model, solved, audit, record),
      };
    },
  };
}

/** The run's answer is withheld, so that no script takes it for one. */
function faultOutcome(fault: Fault, { work, method }: Solved): Outcome {
  const { breaches, scene } = fault;
  const found = breaches.map(({ kind, message }) => `${kind}: ${printable(message)}`).join("\n");
  return {
    exitCode: isProved(fault) ? EXIT.fault : EXIT.undecided,
    json: {
      status: "undecided",
      failures: breaches.map((breach) => ({ ...breach, cycle: scene?.cycle ?? null })),
      ...work,
      method,
    },
    text: () =>
      [
        `${colour.red(colour.bold(faultTitle(fault)))}\n${indent(found)}`,
        ...(scene === null ? [] : [indent(sceneText(scene))]),
        "No answer is given, because this run cannot be trusted.",
      ].join("\n\n"),
  };
}
