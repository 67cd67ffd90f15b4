/**
 * The failures that a solver is known to have. A failure is new if its signature is not listed, which works under any
 * seed, or if it is on a problem that the solver used to get right, which catches a new fault of a known kind.
 */
import { createHash } from "node:crypto";
import { readText } from "../../problem/files/read.js";
import { writeModel } from "../../problem/formats/index.js";
import { atPlace } from "../../problem/input-error.js";
import { lazySchema } from "../../problem/json/lazy-schema.js";
import { parseJson } from "../../problem/json/parse.js";
import { parseStored } from "../../problem/json/stored.js";
import type { Model } from "../../problem/model.js";
import { type Options, optionWords } from "../adapters/options.js";

export interface Baseline {
  readonly known: readonly string[];
  /** Fingerprints of problems. */
  readonly passed: readonly string[];
}

const FORMAT = { format: "gomory-baseline", version: 1 } as const;
const SIGNATURE_WORDS = 12;
const FINGERPRINT_LENGTH = 10;

/** Only a campaign's first problems are remembered, which keeps the file small enough to commit. */
export const REMEMBERED_PROBLEMS = 10_000;

/** The kind; for a crash, with the first words of its message, less the numbers and paths that vary. */
export function signatureOf({ kind, evidence }: { readonly kind: string; readonly evidence: string }): string {
  if (kind !== "crash") return kind;
  const words = evidence.replace(/\S*\/\S*/g, "").match(/\p{L}+/gu) ?? [];
  return `crash: ${words.slice(0, SIGNATURE_WORDS).join(" ")}`;
}

/** Under other options it is another problem. */
export function fingerprint(model: Model, options?: Options): string {
  const text = writeModel(model, "lp") + optionWords(options).sort().join("\n");
  return createHash("sha256").update(text).digest("hex").slice(0, FINGERPRINT_LENGTH);
}

export function baselineText({ known, passed }: Baseline): string {
  const stored = {
    format: `${FORMAT.format}/${FORMAT.version}`,
    known: known.toSorted(),
    passed: [...new Set(passed)].sort().join(" "),
  };
  return `${JSON.stringify(stored, null, 2)}\n`;
}

const storedSchema = lazySchema((z) => z.object({ known: z.array(z.string()), passed: z.string().default("") }));
const outputSchema = lazySchema((z) => z.object({ ok: z.boolean(), signatures: z.record(z.string(), z.number()) }));

/** The `--json` output of an earlier run serves too, though it does not say which problems passed. */
export async function readBaseline(file: string): Promise<Baseline> {
  const text = await readText(file);
  const output = outputSchema().safeParse(atPlace({ file }, () => parseJson(text)));
  if (output.success) return { known: Object.keys(output.data.signatures), passed: [] };
  const { known, passed } = parseStored(text, { file, ...FORMAT, schema: storedSchema() });
  return { known, passed: passed.match(/\S+/g) ?? [] };
}
