import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../problem/files.testkit.js";
import { baselineText, readBaseline, signatureOf } from "./baseline.js";

const read = (text) => readBaseline(join(scratch({ "b.json": text }), "b.json"));

test("a crash keeps its signature when only its numbers and paths change", () => {
  const [first, second, other] = ["row 3 of /tmp/a/m.lp is empty", "row 12 of /tmp/b/m.lp is empty", "no pivot"].map(
    (evidence) => signatureOf({ kind: "crash", evidence }),
  );
  expect([first === second, first === other]).toEqual([true, false]);
});

test("a baseline is read back, and so is the JSON output of a run", async () => {
  const baseline = { known: ["hang"], passed: ["0123456789", "abcdef0123"] };
  expect(await read(baselineText(baseline))).toEqual(baseline);
  expect(await read('{"ok": false, "signatures": {"hang": 2}}')).toEqual({ known: ["hang"], passed: [] });
});

test("a newer baseline is refused by name", async () => {
  await expect(read('{"format": "gomory-baseline/2"}')).rejects.toThrow("gomory-baseline/2 is newer");
});
