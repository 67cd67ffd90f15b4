/** A strict checker of VIPR certificates. It shares no code with anything that writes one, or solves a model. */
import { atPlace, InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { type Proved, readCertificate } from "./sections.js";
import { Rejection } from "./steps.js";
import { type Reader, unexpected } from "./syntax.js";

export type Verdict =
  | ({ readonly accepted: true } & Proved)
  /** `step` names the first bad step or point, or the section CON, SOL or RTP if the fault is in no single one. */
  | { readonly accepted: false; readonly step: string; readonly line: number; readonly reason: string };

/** With a model, the certificate must also be about it. A malformed one throws an InputError with the line. */
export function checkCertificate(lines: Iterable<string>, model?: Model): Verdict {
  const checker = new Checker(model);
  for (const line of lines) if (!checker.read(line)) break;
  return checker.end();
}

export async function checkCertificateStream(lines: AsyncIterable<string>, model?: Model): Promise<Verdict> {
  const checker = new Checker(model);
  for await (const line of lines) if (!checker.read(line)) break;
  return checker.end();
}

/** A step's line may end in a comment, and in SCIP's mark for a global bound. The mark is not believed, and not needed. */
const AFTER_STEP = /(\}\s+-?\d+)\s+(?:global\s*)?(?:%.*)?$/s;

class Checker {
  readonly #reader: Reader<Proved>;
  #expected: string;
  #verdict: Verdict | null = null;
  #line = 0;
  #part = { step: "", line: 0 };

  constructor(model: Model | undefined) {
    this.#reader = readCertificate(model, (step) => {
      this.#part = { step, line: this.#line };
    });
    this.#expected = this.#reader.next().value as string;
  }

  /** False once the certificate is rejected. */
  read(line: string): boolean {
    this.#line++;
    if ((this.#expected === "VER" ? /^\s*%/ : /^\s*%(\s|$)/).test(line)) return true;
    try {
      atPlace({ line: this.#line }, () => {
        for (const token of line.replace(AFTER_STEP, "$1").match(/[^ \t\r\n\v\f]+/g) ?? []) this.#take(token);
      });
      return true;
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      this.#verdict = { accepted: false, ...this.#part, reason: error.reason };
      return false;
    }
  }

  end(): Verdict {
    if (this.#verdict !== null) return this.#verdict;
    throw new InputError(`the certificate ends where ${this.#expected} is expected`, { line: Math.max(this.#line, 1) });
  }

  #take(token: string): void {
    if (this.#verdict !== null) throw unexpected("nothing after the last step", token);
    const next = this.#reader.next(token);
    if (next.done) this.#verdict = { accepted: true, ...next.value };
    else this.#expected = next.value;
  }
}
