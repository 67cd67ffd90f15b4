import { describeAnswer, sameValue } from "../../oracle/answers/compare.js";
import type { Decided } from "../../problem/answer.js";
import { writeModel } from "../../problem/formats/index.js";
import type { Model } from "../../problem/model.js";
import type { Draw } from "../generators/draw.js";
import { TRANSFORMATIONS } from "../generators/twins.js";
import type { Examination } from "./examine.js";
import { type Failure, plainFailure } from "./failure.js";

export type TwinName = keyof typeof TRANSFORMATIONS;

export const TWIN_NAMES = Object.keys(TRANSFORMATIONS) as readonly TwinName[];

export interface TwinVerdict {
  readonly name: TwinName;
  readonly outcome: "held" | "undecided" | "failed";
  readonly failure: Failure | null;
}

/** Solves each twin that the model has. `drawFor` gives each its own draws, so that shrinking keeps the same twin. */
export function checkTwins(
  model: Model,
  answer: Decided,
  examine: (twin: Model) => Examination,
  drawFor: (position: number) => Draw,
): TwinVerdict[] {
  return TWIN_NAMES.flatMap((name, position): TwinVerdict[] => {
    const twin = TRANSFORMATIONS[name](model, answer, drawFor(position));
    if (twin === null) return [];
    const failed = (what: string): TwinVerdict[] => {
      const message = `the model is ${describeAnswer(answer)}, but its twin by ${name} ${what}:\n${writeModel(twin.model, "lp")}`;
      return [{ name, outcome: "failed", failure: plainFailure("twin-disagrees", message) }];
    };
    const { answer: found, failures } = examine(twin.model);
    if (failures.length > 0) return failed(`breaks ${failures[0].kind} (${failures[0].message})`);
    if (found === null) return [{ name, outcome: "undecided", failure: null }];
    return sameValue(found, twin.answer)
      ? [{ name, outcome: "held", failure: null }]
      : failed(`is ${describeAnswer(found)}`);
  });
}
