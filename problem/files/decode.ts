/** From the bytes of a file to its text, piece by piece. */
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { InputError } from "../input-error.js";

const HEAD_BYTES = 8;

/** By the first bytes, in hexadecimal. */
const NOT_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^504b0304/, "a zip archive or an Office document"],
  [/^425a683.314159/, "compressed with bzip2"],
  [/^fd377a585a/, "compressed with xz"],
  [/^28b52ffd/, "compressed with zstd"],
  [/^255044462d/, "a PDF document"],
  [/^7b5c727466/, "an RTF document"],
  [/^(fffe0000|0000feff)/, "in UTF-32"],
];

/** The first bytes in hexadecimal, and the whole stream again. A pipe may deliver them one at a time. */
async function peek(source: AsyncIterable<Buffer>): Promise<[string, AsyncIterable<Buffer>]> {
  const iterator = source[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < HEAD_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): AsyncGenerator<Buffer> {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head.toString("hex", 0, HEAD_BYTES), whole()];
}

/** Without a byte-order mark, UTF-16 shows in the zero half of its first character. */
function encodingOf(head: string): string {
  if (/^(fffe|(?!00)..00)/.test(head)) return "utf-16le";
  return /^(feff|00(?!00))/.test(head) ? "utf-16be" : "utf-8";
}

/**
 * Bytes of a legacy code page become U+FFFD, since nothing says which page it is. That does no harm in a comment, and
 * the readers refuse it in a name.
 */
export async function* decode(source: AsyncIterable<Buffer>, maxBytes: number, file: string): AsyncGenerator<string> {
  let [head, bytes] = await peek(source);
  const zipped = head.startsWith("1f8b");
  // An error of the pipeline also ends the iteration over its last stream, so the callback has nothing to do.
  if (zipped) [head, bytes] = await peek(pipeline(Readable.from(bytes), createGunzip(), () => {}));
  const kind = NOT_TEXT.find(([start]) => start.test(head))?.[1];
  const decoder = new TextDecoder(encodingOf(head));
  let size = 0;
  for await (const chunk of bytes) {
    size += chunk.length;
    if (size > maxBytes) {
      throw new InputError(`its size${zipped ? ", unzipped," : ""} is past the limit of ${maxBytes / 2 ** 20} MiB`, {
        file,
      });
    }
    const text = decoder.decode(chunk, { stream: true });
    if (kind !== undefined || text.includes("\0")) {
      throw new InputError(`it is ${kind ?? "binary data"}; give it as UTF-8 text, plain or in gzip`, { file });
    }
    yield text;
  }
  yield decoder.decode();
}
