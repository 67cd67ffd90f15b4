import { expect, test } from "vitest";
import { z } from "zod";
import { parseStored } from "./stored.js";

const schema = z.object({ runs: z.array(z.object({ seed: z.number() })) });
const parse = (text) => parseStored(text, { file: "a.json", format: "gomory-shard", version: 1, schema });

test("a document of the right format is returned", () => {
  expect(parse('{"format": "gomory-shard/1", "runs": [{"seed": 3}]}')).toEqual({ runs: [{ seed: 3 }] });
});

test.each([
  ['{"format": "gomory-shard/2"}', "a.json: its format gomory-shard/2 is newer than gomory-shard/1"],
  ['{"format": "gomory-trace/1"}', 'a.json: its format is "gomory-trace/1", not gomory-shard/1'],
  ["null", "a.json: this is not a gomory-shard file"],
  ['{"format": "gomory-shard/1", "runs": [{"seed": "3"}]}', "a.json: runs[0].seed: expected number, received string"],
  ['{"format": "gomory-shard/1"}', "a.json: runs: it is missing"],
  ['{"format":\n"gomory-sh', "a.json:2: the JSON is cut off"],
  ["[".repeat(65), "a.json:1: the JSON nesting is past the limit"],
  ["\n", "a.json: it is empty"],
])("%j is refused", (text, message) => expect(() => parse(text)).toThrow(message));
