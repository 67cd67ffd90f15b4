import { type Checks, INVARIANT_IDS, STATEMENTS } from "../../properties/invariants/statements.js";
import type { CheckResult } from "../view/checks.js";
import { html, type Markup } from "../view/markup.js";
import { badge, code, table } from "../view/parts.js";

/**
 * How often each invariant was checked. One that never was is not said to have held. Nor is any beside a failure: a run
 * is not checked past its failure, and a campaign keeps only one case of each kind.
 */
export function invariantTable(checks: Checks, faults: readonly CheckResult[], ids = INVARIANT_IDS): Markup {
  const rows = ids.map((id) => {
    const fault = faults.find((result) => result.id === id);
    const unbroken =
      checks[id] > 0 && faults.length === 0
        ? badge("passed", "held")
        : html`<span class="quiet">${checks[id] > 0 ? "no breach on record" : "never checked"}</span>`;
    const result = fault ? badge(fault.tone, fault.tone === "failed" ? "broken" : "unproved") : unbroken;
    return [html`${code(id)}<small>${STATEMENTS[id]}</small>`, result, checks[id]];
  });
  return table(["Invariant", "Result", "Checks"], rows, "llr");
}
