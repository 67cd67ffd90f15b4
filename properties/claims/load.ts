import { atPlace, InputError } from "../../problem/input-error.js";
import { defaultExport } from "../variants/load.js";
import { type Claim, defineClaim } from "./claim.js";

/** The claim, or the array of claims, that a module exports as its default. */
export async function loadClaims(file: string): Promise<Claim[]> {
  const exported = await defaultExport(file);
  const claims = atPlace({ file }, () => [exported as Claim].flat().map((claim) => defineClaim(claim)));
  if (claims.length === 0) throw new InputError("the module exports an empty array", { file });
  const repeated = claims.find(({ id }, k) => claims.findIndex((other) => other.id === id) < k);
  if (repeated !== undefined) throw new InputError(`two claims have the id '${repeated.id}'`, { file });
  return claims;
}
