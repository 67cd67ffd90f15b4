import { OTHER_FAILURES } from "../../../properties/examine/failure.js";
import { STATEMENTS } from "../../../properties/invariants/statements.js";
import type { Counterexample } from "../../../properties/verify/findings.js";
import type { Found } from "../../../properties/verify/summary.js";
import type { Card, Fact } from "../../document/document.js";
import { count, counted, sizeText } from "../../text/text.js";
import type { CheckResult } from "../../view/checks.js";
import { failureCard } from "../campaign.js";

const RULES: Readonly<Record<string, string | undefined>> = { ...STATEMENTS, ...OTHER_FAILURES };

/** The broken rule, the command that replays it, the model, and the cycle with the tableau before and after. */
export function counterexampleCard(failure: Found<Counterexample> & { readonly replay: string }): Card {
  const { kind, message, also, variant, scene, problem, family, shrunk, lp } = failure;
  const when = scene && (scene.step ? `cycle ${scene.cycle}` : `after ${counted(scene.cycle, "cycle")}`);
  const facts: Fact[] = [
    ["Rule", RULES[kind] ?? kind],
    ["Found", message],
    ["Also broken", also.join(", ")],
    ["Where", [variant, when].filter(Boolean).join(", ")],
    ["Seen in", `${counted(failure.count, "problem")}, first in number ${count(problem)} (${family})`],
    ["Replay", { text: failure.replay, style: "code" }],
  ];
  return failureCard(kind, [
    { kind: "facts", facts },
    { kind: "listing", title: `${shrunk ? "Shrunk to" : "Not shrunk:"} ${sizeText(failure)}`, text: lp },
    scene && { kind: "scene", scene, results: brokenIn(failure) },
  ]);
}

export function brokenIn({ kind, message, also }: Found<Counterexample>): CheckResult[] {
  return [{ id: kind, tone: "failed", message }, ...also.map((id): CheckResult => ({ id, tone: "failed" }))];
}
