import { provesAnswer } from "../../oracle/certificate/proves-answer.js";
import { certify, type Method, WHY_NOT_UNBOUNDED } from "../../oracle/proof/certify.js";
import { openAtomic } from "../../problem/files/write.js";
import type { Model } from "../../problem/model.js";
import { nodeLimit, type Request } from "./solve.js";
import type { Clock, CutShort, Phase, Solved } from "./solved.js";

export type ProofOutcome =
  | { readonly outcome: "written"; readonly method: Method }
  /** `needless`: the answer is its own proof. */
  | { readonly outcome: "needless" | "missing" | "interrupted"; readonly whyNone: string };

/**
 * Writes the proof that the solve has kept. Other methods are tried only if that falls short. The file appears only once
 * the checker has accepted it as a proof of the answer that is printed.
 */
export function writeProof(
  path: string,
  model: Model,
  { answer, method: used, within, derive }: Solved,
  request: Request,
  clocks: { readonly finding: Clock; readonly checking: Clock },
): ProofOutcome {
  const missing = (whyNone: string): ProofOutcome => ({ outcome: "missing", whyNone });
  const cutShort = (how: CutShort): ProofOutcome => ({
    outcome: how === "interrupted" ? how : "missing",
    whyNone: `the proof was ${how}`,
  });
  if (answer.status === "undecided") return missing("there is no answer to prove");
  if (answer.status === "unbounded") return { outcome: "needless", whyNone: WHY_NOT_UNBOUNDED };

  // A run within --bound says nothing about the whole model, of which its answer may or may not be true.
  const first = within === undefined ? used : "branch-and-bound";
  const options = { method: first, engine: request.engine, maxCycles: request.maxCycles, maxNodes: nodeLimit(request) };
  const result = clocks.finding(
    proving((expired) => certify(model, { ...options, expired, made: derive && { answer, derivation: derive() } })),
  );
  if (typeof result === "string") return cutShort(result);
  const { certificate, method, whyNone } = result;
  if (certificate === null && result.answer.status !== "unbounded") return missing(`${whyNone}`);

  const file = openAtomic(path);
  try {
    const checked = clocks.checking(
      proving(() => {
        const fault = provesAnswer(model, answer, certificate);
        if (fault === null) for (const line of certificate ?? []) file.write(`${line}\n`);
        return { fault };
      }),
    );
    if (typeof checked === "string") return cutShort(checked);
    if (checked.fault !== null && within !== undefined) return missing("the answer is true only within --bound");
    if (checked.fault !== null) throw new Error(`the answer's own proof does not hold: ${checked.fault}`);
    file.commit();
  } finally {
    file.discard();
  }
  return { outcome: "written", method };
}

function proving<T>(work: Phase<T>["work"]): Phase<T> {
  return { work, progress: () => ({ stage: "proving" }) };
}
