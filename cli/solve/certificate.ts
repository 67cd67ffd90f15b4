import { printable } from "../../report/text/text.js";
import type { ProofOutcome } from "../../solvers/own/prove.js";
import type { Output } from "../command.js";
import { EXIT } from "../exit.js";

const EXITS = { needless: EXIT.done, missing: EXIT.undecided, interrupted: EXIT.interrupted } as const;

export function proofOutput(proof: ProofOutcome, path: string): Output {
  if (proof.outcome !== "written") {
    const { outcome, whyNone } = proof;
    return {
      exitCode: EXITS[outcome],
      json: { file: null, whyNone },
      text: () => `No certificate was written: ${whyNone}.`,
    };
  }
  return {
    exitCode: EXIT.done,
    json: { file: path, method: proof.method },
    text: () => `The certificate, from ${proof.method}, is checked and written to ${printable(path)}.`,
  };
}
