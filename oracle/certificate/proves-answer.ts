import type { Decided } from "../../problem/answer.js";
import { witnessFault } from "../../problem/evaluate.js";
import { InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { equal, formatRational } from "../../problem/rational.js";
import { checkCertificate, type Verdict } from "./check.js";

/**
 * Why the answer is not proved, in words; null if it is. Unbounded is proved by its own point and ray, and the other
 * answers by a certificate, given as text or as lines.
 */
export function provesAnswer(
  model: Model,
  answer: Decided,
  certificate: string | Iterable<string> | null,
): string | null {
  const fault = witnessFault(model, answer);
  if (fault !== null || answer.status === "unbounded") return fault;
  if (certificate === null) return "there is no certificate";
  let verdict: Verdict;
  try {
    verdict = checkCertificate(typeof certificate === "string" ? certificate.split("\n") : certificate, model);
  } catch (error) {
    if (error instanceof InputError) return `the certificate is malformed: ${error.message}`;
    throw error;
  }
  if (!verdict.accepted) return `the certificate fails at ${verdict.step}, line ${verdict.line}: ${verdict.reason}`;
  const { claim, sense } = verdict;
  if (answer.status === "infeasible")
    return claim.kind === "infeasible" ? null : "the certificate does not claim infeasibility";
  const bound = claim.kind === "infeasible" ? null : sense === "max" ? claim.upper : claim.lower;
  if (bound !== null && equal(bound, answer.objective)) return null;
  return `the certificate does not bound the objective by ${formatRational(answer.objective)}`;
}
