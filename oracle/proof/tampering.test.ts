import fc from "fast-check";
import { expect, test } from "vitest";
import { fastEngine as engine } from "../../engine/engine.js";
import { isBetter } from "../../problem/evaluate.js";
import { InputError } from "../../problem/input-error.js";
import { add, equal, rational } from "../../problem/rational.js";
import { VARIANTS } from "../../problem/run.js";
import { bestByEnumeration, models } from "../arbiter/models.testkit.js";
import { checkCertificate } from "../certificate/check.js";
import { certify } from "./certify.js";

const WORDS = "L E G lin rnd asm uns sol OBJ { } 0 1 2 3 -1 1/2 -1/2 inf -inf infeas min max % 1e9 1/0 \0".split(" ");
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...WORDS)), { minLength: 1, maxLength: 3 });

/** Each edit changes one token, from position `from` on. */
function tamper(tokens: string[], changes, from = 0): string[] {
  const result = [...tokens];
  for (const [at, kind, word] of changes) {
    const k = from + (at % (tokens.length - from));
    const shifted = (by) => result[k].replace(/^-?\d+/, (digits) => `${BigInt(digits) + by}`);
    const negated = result[k].startsWith("-") ? result[k].slice(1) : `-${result[k]}`;
    result[k] = [word, word, shifted(1n), shifted(-1n), negated, "", tokens[at % tokens.length]][kind];
  }
  return result;
}

function tokensOf(model, k): string[] {
  const method = [...VARIANTS, "branch-and-bound"][k % 5];
  return [...certify(model, { method, engine }).certificate]
    .filter((line) => !line.startsWith("%"))
    .flatMap((line) => line.split(" "));
}

/** Any error but an InputError with its line fails the test. */
function verdictOf(tokens, model) {
  try {
    return checkCertificate(tokens, model);
  } catch (error) {
    if (error instanceof InputError && error.place.line !== undefined) return null;
    throw error;
  }
}

function isTrue(claim, model, best): boolean {
  if (claim.kind === "infeasible") return best === null;
  const [reached, bound] = model.sense === "max" ? [claim.lower, claim.upper] : [claim.upper, claim.lower];
  if (best === null) return reached === null;
  return (reached === null || !isBetter(model, reached, best)) && (bound === null || !isBetter(model, best, bound));
}

const SAMPLE = fc.sample(models({ variables: 3 }), { seed: 5, numRuns: 250 });
const EDITS = fc.sample(edits, { seed: 6, numRuns: 2000, unbiased: true });
const editsFor = (k, count) => Array.from({ length: count }, (_, i) => EDITS[(k * count + i) % EDITS.length]);

test("a damaged certificate is malformed, or rejected, or still proves something true", () => {
  const seen = { malformed: 0, rejected: 0, accepted: 0 };
  const falsehoods = [];
  for (const [k, model] of SAMPLE.entries()) {
    const [tokens, best] = [tokensOf(model, k), bestByEnumeration(model)];
    for (const changes of editsFor(k, 12)) {
      const damaged = tamper(tokens, changes);
      const verdict = verdictOf(damaged, model);
      seen[verdict === null ? "malformed" : verdict.accepted ? "accepted" : "rejected"]++;
      if (verdict?.accepted && !isTrue(verdict.claim, model, best)) falsehoods.push(damaged.join(" "));
    }
  }
  expect(falsehoods).toEqual([]);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(150);
});

test("no change to its steps makes a certificate prove the old answer of a loosened model", () => {
  let tried = 0;
  const accepted = [];
  for (const [k, model] of SAMPLE.entries()) {
    const loosen = (limit, by) => limit && add(limit, rational(by));
    const variables = model.variables.map((x) => ({ ...x, lower: loosen(x.lower, -1n), upper: loosen(x.upper, 1n) }));
    const loose = { ...model, variables };
    const [before, after] = [model, loose].map((each) => bestByEnumeration(each));
    if (after === null || (before !== null && equal(before, after))) continue;
    const [old, fresh] = [tokensOf(model, k), tokensOf(loose, k)];
    const tokens = [...fresh.slice(0, fresh.indexOf("RTP")), ...old.slice(old.indexOf("RTP"))];
    for (const changes of [[], ...editsFor(k, 30)]) {
      const damaged = tamper(tokens, changes, tokens.indexOf("DER") + 2);
      if (verdictOf(damaged, loose)?.accepted) accepted.push(damaged.join(" "));
      tried++;
    }
  }
  expect(accepted).toEqual([]);
  expect(tried).toBeGreaterThan(1500);
});

test("a certificate that is cut off anywhere is malformed", () => {
  const tokens = tokensOf(
    SAMPLE.findLast((model) => model.constraints.length > 1 && model.variables.length > 1),
    0,
  );
  for (let length = 0; length < tokens.length; length++)
    expect(verdictOf(tokens.slice(0, length), undefined)).toBeNull();
});
