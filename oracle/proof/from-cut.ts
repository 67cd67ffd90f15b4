/** A cut of the arbiter as steps of a proof: it is derived on each side of its split, and the two are joined. */

import type { Form } from "../arbiter/program.js";
import { type Cut, LOWER, UPPER } from "../arbiter/search/tree.js";
import type { Fact } from "./derivation.js";
import type { Local, Setting } from "./leaves.js";

export function deriveCut(setting: Setting, cut: Cut, earlier: ReadonlyMap<Cut, Local>): Local {
  const row = setting.assume(cut.form, UPPER, cut.limit);
  let depths = 0n;
  const premises = cut.sides.flatMap(({ splitWeight, rows, weights }, side): Fact[] => {
    const assumption = setting.assume(cut.split, side, cut.at + BigInt(side));
    const terms = splitWeight === 0n ? [] : [{ fact: assumption, weight: splitWeight }];
    const cite = (local: Local, weight: bigint): void => {
      terms.push({ fact: local.fact, weight: weight > 0n ? weight : -weight });
      depths |= local.depths;
    };
    const limitFor = (form: number, weight: bigint) => setting.limit(weight > 0n ? UPPER : LOWER, form) as Local;
    const missing = new Map<number, bigint>();
    const add = ({ support, coefficients }: Form, times: bigint): void => {
      for (const [k, j] of support.entries()) missing.set(j, (missing.get(j) ?? 0n) + times * coefficients[k]);
    };
    add(cut.form, cut.denominator);
    add(cut.split, side === UPPER ? -splitWeight : splitWeight);
    for (const [k, cited] of rows.entries()) {
      if (weights[k] === 0n) continue;
      const isCut = typeof cited !== "number";
      add(isCut ? cited.form : setting.program.forms[cited], -weights[k]);
      cite(isCut ? (earlier.get(cited) as Local) : limitFor(cited, weights[k]), weights[k]);
    }
    for (const [j, weight] of missing) if (weight !== 0n) cite(limitFor(j, weight), weight);
    const kind = cut.form.integer ? "rnd" : "lin";
    const reason = { kind, weights: terms.map(({ weight }) => weight), denominator: cut.denominator } as const;
    return [{ ...row, reason, premises: terms.map(({ fact }) => fact) }, assumption];
  });
  return { fact: { ...row, reason: { kind: "uns" }, premises }, depths };
}
