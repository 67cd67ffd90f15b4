import { expect, test } from "vitest";
import { InputError } from "../../problem/input-error.js";
import { rational, rationals } from "../../problem/rational.js";
import { lp } from "../arbiter/models.testkit.js";
import { checkCertificate, checkCertificateStream } from "./check.js";
import { provesAnswer } from "./proves-answer.js";

const MODEL = "Max\n 3 a + b + 10\nst\n top: 2 a + 2 b <= 5\n tilt: 2 a - b <= 3\nBounds\n a free";
const PROOF = `% The maximum is 4, at (1, 1).
VER 1.0
VAR 2 a b
INT 2 0 1
OBJ max 2 0 3 1 1
CON 3 1
sign G 0 1 1 1
top L 5 2 0 2 1 2
tilt L 3 2 0 2 1 -1
RTP range 4 4
SOL 1 best 2 0 1 1 1
DER 6
cut L 2 2 0 1 1 1 { rnd 1 1 1/2 } -1
low L 1 1 0 1 { asm } -1
high G 2 1 0 1 { asm } -1
left L 4 OBJ { lin 2 3 1 4 2 } -1
right G 1 0 { lin 3 3 -1 2 -1 5 3 } -1
both L 4 OBJ { uns 6 4 7 5 } -1`;

const check = (text, model?) => checkCertificate(text.split("\n"), model && lp(model));
function changed(text, ...pairs) {
  for (let k = 0; k < pairs.length; k += 2) {
    expect(text).toContain(pairs[k]);
    text = text.replace(pairs[k], pairs[k + 1]);
  }
  return text;
}
/** A certificate over one variable x, with 0 ≤ 2x ≤ 3. */
const overX = ({ integer = true, sense = "max", claim, points = "0", steps }) =>
  `VER 1.0 VAR 1 x INT ${integer ? "1 0" : "0"} OBJ ${sense} 1 0 1 CON 2 0 low G 0 1 0 2 high L 3 1 0 2
   RTP ${claim} SOL ${points} DER ${steps.length}\n${steps.map((step) => `${step} -1`).join("\n")}`;

test("accepts a proof however its lines are broken, and adds the model's constant", async () => {
  const range = (z) => ({
    accepted: true,
    claim: { kind: "range", lower: rational(z), upper: rational(z) },
    sense: "max",
    steps: 6,
  });
  expect(check(PROOF)).toEqual(range(4n));
  expect(check(PROOF, MODEL)).toEqual(range(14n));
  async function* tokens() {
    yield* PROOF.slice(PROOF.indexOf("VER")).split(/\s/);
  }
  expect(await checkCertificateStream(tokens())).toEqual(range(4n));
});

test.each([
  ["cut", "gives ≤ 2, not ≤ 1", "cut L 2", "cut L 1"],
  ["cut", "gives ≤ 2, not = 2", "cut L 2", "cut E 2"],
  ["cut", "gives ≤ 2, not ≥ 2", "cut L 2", "cut G 2"],
  ["cut", "gives ≤ 5/2, not ≤ 2", "rnd", "lin"],
  ["cut", "stated left side", "cut L 2 2 0 1 1 1", "cut L 2 1 0 1"],
  ["cut", "fractional coefficient", "cut L 2 2 0 1 1 1 { rnd 1 1 1/2", "cut L 1 2 0 1/2 1 1/2 { rnd 1 1 1/4"],
  ["cut", "not an earlier row", "rnd 1 1 1/2", "rnd 1 3 1"],
  ["right", "past its last use", "1/2 } -1", "1/2 } 6"],
  ["right", "add a ≥ row to a ≤ row", "5 3 }", "5 -3 }"],
  ["both", "row 6 gives ≤ 5", "left L 4", "left L 5"],
  ["both", "row 7", "right G 1", "right G 0"],
  ["both", "are not v·x ≤ k", "high G 2", "high G 3"],
  ["both", "are not v·x ≤ k", "high G 2", "high E 2"],
  ["both", "are not v·x ≤ k", "low L 1", "low E 1"],
  ["RTP", "only under the assumption", "uns 6 4 7 5", "uns 6 5 7 4"],
  ["RTP", "only under the assumption", "uns 6 4 7 5", "lin 1 6 1"],
  ["RTP", "no step derives", "range 4 4", "range 3 3", "best 2 0 1 1 1", "best 1 0 1"],
  ["RTP", "no step derives", "range 4 4", "infeas", "1 best 2 0 1 1 1", "0", "right G 1 0", "right L 4 OBJ"],
  ["best", "breaks row tilt", "best 2 0 1 1 1", "best 1 0 2"],
  ["best", "gives b a fractional value", "best 2 0 1 1 1", "best 2 0 1 1 3/2"],
  ["SOL", "outside the claimed range", "range 4 4", "range 5 5"],
  ["SOL", "no point is listed", "1 best 2 0 1 1 1", "0"],
  ["SOL", "a feasible point is listed", "range 4 4", "infeas"],
  ["late", "stated left side", "DER 6", "DER 7", "7 5 } -1", "7 5 } -1 late L 0 1 0 1 { lin 0 } -1"],
])("rejects at %s: %s", (step, reason, ...pairs) => {
  expect(check(changed(PROOF, ...pairs))).toMatchObject({
    accepted: false,
    step,
    reason: expect.stringContaining(reason),
  });
});

const split = (left, k, next, right = left) => [`a L ${k} 1 0 ${left} { asm }`, `b G ${next} 1 0 ${right} { asm }`];
test.each([
  ["rnd over a continuous variable", { integer: false, claim: "range -inf 1", steps: ["bad L 1 OBJ { rnd 1 1 1/2 }"] }],
  [
    "uns with a fractional k",
    {
      claim: "range -inf 3/4",
      steps: [...split(1, "3/4", "7/4"), "c G 1 0 { lin 2 1 -1 3 2 }", "bad L 3/4 OBJ { uns 2 2 4 3 }"],
    },
  ],
  ["sol under max", { claim: "range 0 0", points: "1 zero 0", steps: ["bad L 0 OBJ { sol }"] }],
  [
    "sol with no point",
    { sense: "min", claim: "infeas", steps: ["bad L -1 OBJ { sol }", "c G 1 0 { lin 2 0 1 2 -2 }"] },
  ],
  [
    "uns over a continuous variable",
    {
      integer: false,
      claim: "range -inf 1",
      steps: [...split(1, 1, 2), "c G 1 0 { lin 2 1 -1 3 2 }", "bad L 1 OBJ { uns 2 2 4 3 }"],
    },
  ],
  [
    "uns with a fractional v",
    {
      claim: "range -inf 0",
      steps: [
        ...split("1/2", 0, 1),
        "c G 1 0 { lin 2 1 -1 3 4 }",
        "d L 0 OBJ { lin 1 2 2 }",
        "bad L 0 OBJ { uns 5 2 4 3 }",
      ],
    },
  ],
  [
    "uns with two left sides",
    {
      claim: "range -inf 0",
      steps: [...split(1, 0, 1, -1), "c G 1 0 { lin 2 0 1 3 2 }", "bad L 0 OBJ { uns 2 2 4 3 }"],
    },
  ],
  [
    "sol past the best point",
    {
      sense: "min",
      claim: "range 1 1",
      points: "1 one 1 0 1",
      steps: ["bad L -1 OBJ { sol }", "c G 1 0 { lin 2 0 1 2 -2 }"],
    },
  ],
  [
    "sol a whole unit below a continuous optimum",
    {
      integer: false,
      sense: "min",
      claim: "range 1/2 1/2",
      points: "1 half 1 0 1/2",
      steps: ["bad L -1/2 OBJ { sol }", "c G 1 0 { lin 2 0 1 2 -2 }"],
    },
  ],
  ["a rounded equation", { claim: "range -inf inf", steps: ["a E 1 1 0 2 { asm }", "bad E 1 OBJ { rnd 1 2 1/2 }"] }],
])("refuses %s", (_, parts) => {
  expect(check(overX(parts))).toMatchObject({ accepted: false, step: "bad" });
});

test("sol proves a minimum, but not a bound above the best point", () => {
  const parts = { sense: "min", points: "1 zero 0", steps: ["cutoff L -1 OBJ { sol }", "c G 1 0 { lin 2 0 1 2 -2 }"] };
  expect(check(overX({ ...parts, claim: "range 0 0" })).accepted).toBe(true);
  expect(check(overX({ ...parts, claim: "range 1 inf" }))).toMatchObject({ accepted: false, step: "SOL" });
});

test.each([
  [2, "version 2.0 is not known", "VER 1.0", "VER 2.0"],
  [4, "below 2, found '2'", "INT 2 0 1", "INT 2 0 2"],
  [5, "index 0 occurs twice", "2 0 3 1 1", "2 0 3 0 1"],
  [6, "the number of bounds below 4", "CON 3 1", "CON 3 4"],
  [8, "expected L or E or G, found '<='", "top L", "top <="],
  [13, "expected a number, found '1/0'", "1/2", "1/0"],
  [13, "past the limit", "1/2", "1e999999999"],
  [18, "ends where a step's name is expected", "DER 6", "DER 999999999999"],
  [18, "nothing after the last step", "7 5 } -1", "7 5 } -1 more"],
])("line %i is malformed: %s", (line, reason, ...pairs) => {
  const malformed = () => check(changed(PROOF, ...pairs));
  expect(malformed).toThrow(InputError);
  expect(malformed).toThrow(new RegExp(`^line ${line}: .*${reason}`));
});

test.each([
  ["objectives differ", "3 a + b", "3 a + 2 b"],
  ["its sense is max", "Max", "Min"],
  ["its row top is not in the model", "<= 5", "<= 6"],
  ["its row top is not in the model", "<= 5", ">= 5"],
  ["its row sign is not in the model", "a free", "a free\n b free"],
  ["lacks the model's row top", "<= 5", "= 5"],
  ["lacks the model's bound on a", "a free", "a >= -9"],
  ["lacks the model's row never", "st\n", "st\n never: 0 a >= 1\n"],
  ["it has 2 variables", "a free", "a free\n c free"],
])("is not about another model: %s", (reason, ...pairs) => {
  expect(check(PROOF, changed(MODEL, ...pairs))).toMatchObject({
    step: "CON",
    reason: expect.stringContaining(reason),
  });
});

test("order and multiples do not make another model, but a continuous variable does", () => {
  expect(check(PROOF, "Max\n b + 3 a\nst\n b - 2 a >= -3\n a + b <= 2.5\nBounds\n a free").accepted).toBe(true);
  const model = lp(MODEL);
  const mixed = { ...model, variables: model.variables.map((variable) => ({ ...variable, integer: false })) };
  expect(checkCertificate(PROOF.split("\n"), mixed).reason).toContain("a is integer in only one");
});

test("an answer is proved only by its own witness and a certificate of that very answer", () => {
  const fault = (answer, text = PROOF) => provesAnswer(lp(MODEL), answer, text);
  const optimal = (z, ...point) => ({ status: "optimal", objective: rational(z), point: rationals(point) });
  expect(fault(optimal(14n, 1n, 1n))).toBeNull();
  expect(fault(optimal(13n, 1n, 0n))).toContain("does not bound the objective by 13");
  expect(fault(optimal(14n, 0n, 4n))).toContain("row top");
  expect(fault(optimal(14n, 1n, 1n), null)).toContain("no certificate");
  expect(fault(optimal(14n, 1n, 1n), PROOF.slice(0, -9))).toContain("malformed");
  expect(fault(optimal(14n, 1n, 1n), changed(PROOF, "rnd", "lin"))).toContain("fails at cut, line 13");
  expect(fault(optimal(14n, 1n, 1n), changed(PROOF, "range 4 4", "range 4 inf"))).toContain("does not bound");
  expect(fault({ status: "infeasible" })).toContain("does not claim infeasibility");
  expect(fault({ status: "unbounded", point: rationals([0n, 0n]), ray: rationals([1n, 0n]) }, null)).toContain(
    "blocks the ray",
  );
});
