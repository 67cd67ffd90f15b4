import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseModel } from "../../problem/formats/index.js";
import { packageFile } from "../../problem/package-files.js";
import { rational } from "../../problem/rational.js";
import { checkCertificate } from "./check.js";

const fixture = (name) => readFileSync(packageFile(`fixtures/faults/scip-${name}`), "utf8");
const check = (text, lp?) => checkCertificate(text.split("\n"), lp && parseModel(lp).model);
const range = (lower, upper = lower) => ({ kind: "range", lower: rational(lower), upper: upper && rational(upper) });
function changed(text, from, to) {
  expect(text).toContain(from);
  return text.replace(from, to);
}

test("SCIP's proofs are accepted, in the model's own sense", () => {
  expect(check(fixture("dialect.vipr")).claim).toEqual(range(7n));
  expect(check(fixture("dialect.vipr").replaceAll("\n", "\r\n")).claim).toEqual(range(7n));
  expect(check(fixture("order.vipr"), fixture("order.lp"))).toMatchObject({ claim: range(8n), sense: "min" });
  expect(check(fixture("weak.vipr"))).toMatchObject({ claim: range(-6n), sense: "min" });
  expect(check(fixture("weak.vipr"), fixture("weak.lp"))).toMatchObject({ claim: range(6n), sense: "max" });
});

test("a negated and scaled objective swaps and scales the claim", () => {
  const model = changed(fixture("weak.lp"), "4 x1 + 3 x2", "8 x1 + 6 x2 + 1");
  expect(check(changed(fixture("weak.vipr"), "range -6 -6", "range -7 -6"), model).claim).toEqual(range(13n, 15n));
  expect(check(changed(fixture("weak.vipr"), "range -6 -6", "range -inf -6"), model).claim).toEqual(range(13n, null));
});

test.each([
  ["weak", "Maximize", "Minimize"],
  ["weak", "4 x1 + 3 x2", "-4 x1 - 3 x2"],
  ["weak", "4 x1 + 3 x2", "4 x1 - 3 x2"],
  ["weak", "4 x1 + 3 x2", "3 x1 + 4 x2"],
  ["weak", "4 x1 + 3 x2", "4 x1"],
  ["weak", "4 x1 + 3 x2", "0 x1 + 0 x2"],
  ["weak", "<= 15", "<= 16"],
  ["order", "Minimize", "Maximize"],
  ["order", "n <= 10", "n <= 11"],
])("the %s proof is not about the model with %j as %j", (name, from, to) => {
  expect(check(fixture(`${name}.vipr`), changed(fixture(`${name}.lp`), from, to))).toMatchObject({ step: "CON" });
});

describe("a weak step", () => {
  // Rows 0 to 2 are 0 ≤ x ≤ 4 and x + y ≤ 5. The step that is tried comes after `before`.
  const proof = (step, before = []) =>
    `VER 1.1 VAR 2 x y INT 2 0 1 OBJ max 1 1 1 CON 3 2 a G 0 1 0 1 b G -8 1 0 -2 c L 5 2 0 1 1 1
     RTP range -inf 5 SOL 0 DER ${before.length + 1}\n${[...before, `step ${step} -1`].join("\n")}`;
  const LOCAL = ["high G 2 1 0 1 { asm } -1 global"];

  test("is completed by the bound on the right side of each variable", () => {
    expect(check(proof("L 5 OBJ { lin weak { 0 } 1 2 1 }")).accepted).toBe(true);
    const wider = ["w L 9 2 0 2 1 1 { lin weak { 0 } 1 2 1 } -1"];
    expect(check(proof("L 5 OBJ { lin 2 2 1 0 -1 }", wider)).accepted).toBe(true);
  });

  test.each([
    ["L 4 OBJ { lin weak { 0 } 1 2 1 }", [], "gives ≤ 5, not ≤ 4"],
    ["L 8 2 0 2 1 1 { lin weak { 0 } 1 2 1 }", [], "gives ≤ 9, not ≤ 8"],
    ["L 99 OBJ { lin weak { 0 } 1 2 1/2 }", [], "no upper bound on y"],
    ["G 5 2 0 1 1 1 { lin weak { 0 } 1 2 1 }", [], "gives ≤ 5, not ≥ 5"],
    ["E 0 1 0 1 { lin weak { 0 } 0 }", [], "stated left side"],
    ["L 3 OBJ { lin weak { 0 } 1 2 1 }", LOCAL, "gives ≤ 5, not ≤ 3"],
    ["L 3 OBJ { lin weak { 1 L 0 3 2 } 1 2 1 }", LOCAL, "only under the assumption in row 3"],
    ["L 2 OBJ { lin weak { 1 L 0 3 3 } 1 2 1 }", LOCAL, "row 3 does not give 3 as the lower bound on x"],
    ["L 3 OBJ { lin weak { 1 U 0 3 2 } 1 2 1 }", LOCAL, "row 3 does not give 2 as the upper bound on x"],
    ["L 3 OBJ { lin weak { 1 L 1 3 2 } 1 2 1 }", LOCAL, "row 3 does not give 2 as the lower bound on y"],
    ["L 3 OBJ { lin weak { 1 L 0 3 2 } 1 2 1 }", [], "not an earlier row"],
  ])("%s is refused", (step, before, reason) => {
    expect(check(proof(step, before)).reason).toContain(reason);
  });

  test("is checked to the last digit", () => {
    const tampered = changed(fixture("weak.vipr"), "L 7505999378950827/", "L 7505999378950826/");
    expect(check(tampered)).toMatchObject({ accepted: false, step: "AggrRow_18" });
  });

  test("may close its braces twice, as VIPR's own example does", () => {
    expect(check(proof("L 5 OBJ { lin weak { 0 } 1 2 1 } }")).accepted).toBe(true);
  });

  test("that is incomplete is refused by name", () => {
    expect(() => check(proof("L 5 OBJ { lin incomplete 0 2 }"))).toThrow(/step step is marked 'incomplete'.*viprcomp/);
  });
});

test("SCIP's missing last step is made only if the proved bounds give the claim", () => {
  const proof = `VER 1.0 VAR 1 t_x INT 1 0 OBJ min 1 0 -3 CON 1 0 C0 L 5 1 0 2 RTP range -6 -6 SOL 1 best 1 0 2 DER 1
    bound L 2 1 0 1 { rnd 1 0 1/2 } -1 global`;
  expect(check(proof)).toMatchObject({ claim: range(-6n), closedByBounds: true });
  for (const [from, to] of [
    ["bound L 2", "bound L 3"],
    ["rnd 1 0 1/2", "asm"],
    ["t_x", "x"],
  ])
    expect(check(changed(proof, from, to))).toMatchObject({ accepted: false, step: "RTP" });
});
