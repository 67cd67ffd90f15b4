import { readFileSync } from "node:fs";
import { digest } from "../../problem/digest.js";
import { InputError } from "../../problem/input-error.js";

/** Of a user's module, without what it imports. */
export function moduleDigest(file: string): string {
  try {
    return digest(readFileSync(file, "utf8"));
  } catch (error) {
    throw new InputError(`cannot read the module (${(error as NodeJS.ErrnoException).code})`, { file });
  }
}
