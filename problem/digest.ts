import { createHash } from "node:crypto";

/** SHA-256 of a value as compact JSON with sorted keys, so that the order in which it was built does not matter. */
export function digest(value: unknown): string {
  const sorted = (_: string, entry: unknown): unknown => {
    if (typeof entry === "bigint") return String(entry);
    if (typeof entry !== "object" || entry === null || Array.isArray(entry)) return entry;
    return Object.fromEntries(Object.entries(entry).sort(([a], [b]) => (a < b ? -1 : 1)));
  };
  return createHash("sha256").update(JSON.stringify(value, sorted)).digest("hex");
}
