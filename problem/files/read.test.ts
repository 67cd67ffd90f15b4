import { join } from "node:path";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { scratch } from "../files.testkit.js";
import { sketch } from "../formats/formats.testkit.js";
import { MODEL_FORMATS, parseModel, writeModel } from "../formats/index.js";
import { LIMITS } from "../limits.js";
import { decode } from "./decode.js";
import { readLines, readModelFile, readText } from "./read.js";

const TEXT = "max 2 café\nst\n café ≤ 3\nend\n";
const MODEL = parseModel(TEXT).model;
const file = (content, name = "model") => join(scratch({ [name]: content }), name);
const utf16 = (text) => Buffer.from(text, "utf16le");

async function collect(pieces) {
  const all = [];
  for await (const piece of pieces) all.push(piece);
  return all;
}

const ENCODINGS = Object.entries({
  "UTF-8": Buffer.from(TEXT),
  "UTF-8 with a mark": Buffer.from(`\ufeff${TEXT}`),
  "UTF-16LE": utf16(TEXT),
  "UTF-16LE with a mark": utf16(`\ufeff${TEXT}`),
  "UTF-16BE": utf16(TEXT).swap16(),
  "UTF-16BE with a mark": utf16(`\ufeff${TEXT}`).swap16(),
  gzip: gzipSync(TEXT),
  "UTF-16 in gzip": gzipSync(utf16(`\ufeff${TEXT}`)),
});

test.each(ENCODINGS)("%s is decoded, even if it comes a byte at a time", async (_, bytes) => {
  expect(await readText(file(bytes))).toBe(TEXT);
  const drip = Readable.from([...bytes].map((byte) => Buffer.of(byte)));
  expect((await collect(decode(drip, 1000, "pipe"))).join("")).toBe(TEXT);
});

test("a legacy code page does no harm in a comment, and is refused in a name", async () => {
  const comment = Buffer.concat([Buffer.from("\\ \xc7\xe0\xe4\xe0\xf7\xe0\n", "latin1"), Buffer.from(TEXT)]);
  expect((await readModelFile(file(comment))).model).toEqual(MODEL);
  await expect(readModelFile(file(Buffer.from("max\n\xe0 + \xe1", "latin1")))).rejects.toThrow(
    /:2: .*save the file as UTF-8/,
  );
});

test.each(["model", "MODEL.LP", "model.txt", "model.mps"])("the content of %s tells its format", async (name) => {
  for (const format of MODEL_FORMATS) {
    expect(sketch((await readModelFile(file(writeModel(MODEL, format), name))).model)).toEqual(sketch(MODEL));
  }
});

test("lines are the same wherever the pieces of the file end", async () => {
  const lines = ["a".repeat(2 ** 16 - 1), "", "я".repeat(100_000), "last"];
  expect(await collect(readLines(file(lines.join("\r\n"))))).toEqual(lines);
  expect(await collect(readLines(file(gzipSync(`${lines.join("\r")}\n`))))).toEqual(lines);
});

test("a small gzip file may not grow past the limits", async () => {
  const mebibyte = gzipSync(Buffer.alloc(2 ** 20, " "));
  const path = file(Buffer.concat(new Array(LIMITS.fileBytes / 2 ** 20 + 1).fill(mebibyte)));
  await expect(readText(path)).rejects.toThrow("its size, unzipped, is past the limit of 64 MiB");
  await expect(collect(readLines(path))).rejects.toThrow(":1: the line is past the limit");
});

test.each([
  ["", "it is empty"],
  [gzipSync(TEXT).subarray(0, 20), "cannot be read: its gzip data is cut off"],
  [gzipSync(TEXT).fill(255, 12, 20), "cannot be read: its gzip data is damaged"],
  ["PK\x03\x04", "it is a zip archive"],
  ["\x7fELF\0\0", "it is binary data"],
  [Buffer.from("fffe00006d000000", "hex"), "it is in UTF-32"],
])("a file that holds no text is refused by name (%#)", async (content, message) => {
  await expect(readModelFile(file(content))).rejects.toThrow(`model: ${message}`);
});

test("a path that cannot be read is named", async () => {
  const folder = scratch();
  await expect(readText(folder)).rejects.toThrow(`${folder}: cannot be read: it is a folder`);
  await expect(collect(readLines(join(folder, "none")))).rejects.toThrow("none: cannot be read: no such file");
});
