import { provesAnswer } from "../../oracle/certificate/proves-answer.js";
import { openAtomic } from "../../problem/files/write.js";
import type { Model } from "../../problem/model.js";
import { type CertifyOptions, certify, type Method, WHY_NOT_UNBOUNDED } from "../../properties/certificates/certify.js";
import { EXIT, type ExitCode } from "../exit.js";
import { interruptible } from "../interrupt.js";
import { printable } from "../terminal/text.js";
import type { Solved } from "./answer.js";
import { type Clock, underClock } from "./clock.js";

export interface CertificateReport {
  readonly exitCode: ExitCode;
  readonly json: { readonly file: string; readonly method: Method } | { readonly file: null; readonly whyNone: string };
  readonly text: string;
}

/**
 * Solves again, keeping the proof, so that a run which ends undecided never pays for one. The file appears only once the
 * checker has accepted it as a proof of the answer that is printed.
 */
export function writeCertificate(
  path: string,
  model: Model,
  { answer, method: used, within }: Solved,
  options: Omit<CertifyOptions, "method">,
  clock: Clock,
): CertificateReport {
  const none = (whyNone: string, exitCode: ExitCode = EXIT.undecided): CertificateReport => ({
    exitCode,
    json: { file: null, whyNone },
    text: `No certificate was written: ${whyNone}.`,
  });
  const cutShort = (how: string): CertificateReport =>
    none(`the proof was ${how}`, how === "interrupted" ? EXIT.interrupted : EXIT.undecided);
  if (answer.status === "undecided") return none("there is no answer to prove");
  if (answer.status === "unbounded") return none(WHY_NOT_UNBOUNDED, EXIT.done);

  // A run within --bound says nothing about the whole model, of which its answer may or may not be true.
  const first = within === undefined ? (used as Method) : "branch-and-bound";
  const onlyWithin = none("the answer is true only within --bound");
  const result = underClock(
    clock,
    () => "proving the answer",
    () => 0,
    (expired) => certify(model, { ...options, method: first, expired }),
  );
  if (typeof result === "string") return cutShort(result);
  const { certificate, method, whyNone } = result;
  if (certificate === null && result.answer.status !== "unbounded") return none(`${whyNone}`);

  const file = openAtomic(path);
  try {
    const outcome = interruptible(() => {
      const fault = provesAnswer(model, answer, certificate);
      if (fault === null) for (const line of certificate ?? []) file.write(`${line}\n`);
      return { fault };
    });
    if (typeof outcome === "string") return cutShort(outcome);
    if (outcome.fault !== null && within !== undefined) return onlyWithin;
    if (outcome.fault !== null) throw new Error(`the answer's own proof does not hold: ${outcome.fault}`);
    file.commit();
  } finally {
    file.discard();
  }
  const text = `The certificate, from ${method}, is checked and written to ${printable(path)}.`;
  return { exitCode: EXIT.done, json: { file: path, method }, text };
}
