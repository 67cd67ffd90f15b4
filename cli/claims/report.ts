/** What `gomory claims --json` prints, and all that any other view of it needs. */
import type { ClaimResult } from "../../properties/claims/result.js";
import { EXIT, type ExitCode } from "../exit.js";

export interface ClaimsReport {
  /** Every claim was tried, and has its expected verdict. */
  readonly ok: boolean;
  readonly seed: number;
  readonly maxCycles: number;
  readonly interrupted: boolean;
  readonly claims: readonly ClaimResult[];
  readonly notTried: readonly string[];
}

export function isSurprise({ verdict, expected }: ClaimResult): boolean {
  return verdict !== "undecided" && verdict !== expected;
}

export function exitCodeOf({ ok, interrupted, claims }: ClaimsReport): ExitCode {
  if (claims.some(isSurprise)) return EXIT.fault;
  return interrupted ? EXIT.interrupted : ok ? EXIT.done : EXIT.undecided;
}
