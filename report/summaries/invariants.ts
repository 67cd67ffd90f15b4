import { type Checks, INVARIANT_IDS, STATEMENTS } from "../../properties/invariants/statements.js";
import type { Phrase, Table } from "../document/document.js";
import type { CheckResult } from "../view/checks.js";

/**
 * How often each invariant was checked. One that never was is not said to have held. Nor is any beside a failure: a run
 * is not checked past its failure, and a campaign keeps only one case of each kind.
 */
export function invariantTable(checks: Checks, broken: readonly CheckResult[], ids = INVARIANT_IDS): Table {
  const rows = ids.map((id): Phrase[] => {
    const tone = broken.find((result) => result.id === id)?.tone;
    const unbroken: Phrase =
      checks[id] > 0 && broken.length === 0
        ? { text: "held", tone: "passed" }
        : { text: checks[id] > 0 ? "no breach on record" : "never checked", style: "quiet" };
    const result = tone ? { text: tone === "failed" ? "broken" : "unproved", tone } : unbroken;
    return [{ text: id, style: "code", note: STATEMENTS[id] }, result, checks[id]];
  });
  return { kind: "table", columns: ["Invariant", { title: "result", isLeft: true, isPageOnly: true }, "checks"], rows };
}
