/** Proves each case's answer again. It rests on problem/ and oracle/ alone, and so on nothing that made the corpus. */
import { provesAnswer } from "../oracle/certificate/proves-answer.js";
import { InputError } from "../problem/input-error.js";
import { type AnyCase, hashOf } from "./case.js";
import { caseAnswer, caseModel } from "./problem.js";

export interface CaseFault {
  readonly id: string;
  readonly kind: "proof" | "hash" | "repeated-id";
  readonly message: string;
}

export function checkCases(cases: readonly AnyCase[], onCase: (done: number) => void = () => {}): CaseFault[] {
  const faults: CaseFault[] = [];
  const ids = new Set<string>();
  for (const [k, one] of cases.entries()) {
    const { id } = one;
    const message = proofFault(one);
    if (message !== null) faults.push({ id, kind: "proof", message });
    if (hashOf(one) !== one.hash) faults.push({ id, kind: "hash", message: "its content does not match its hash" });
    if (ids.has(id)) faults.push({ id, kind: "repeated-id", message: "an earlier case has this id" });
    ids.add(id);
    onCase(k + 1);
  }
  return faults;
}

function proofFault(one: AnyCase): string | null {
  try {
    const answer = caseAnswer(one);
    if (answer === null) return `its objective, point and proof do not fit the status ${one.status}`;
    return provesAnswer(caseModel(one), answer, one.proof.kind === "vipr" ? one.proof.certificate : null);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
