/** Where a campaign's problems come from. */
import type { Model } from "../../problem/model.js";
import { DEEP_FAMILIES, type DeepFamilyName } from "./deep.js";
import type { FamilyName } from "./families.js";
import { type Problem, problemAmong, problemAt } from "./problems.js";
import { modelInScope, type Scope } from "./scope.js";

/** Plain JSON. Files, and cases of the corpus, stand here by name and digest, and their models travel beside it. */
export type Source =
  | { readonly kind: "random"; readonly families: readonly FamilyName[] }
  | { readonly kind: "deep"; readonly families: readonly DeepFamilyName[] }
  | { readonly kind: "exhaustive"; readonly scope: Scope }
  | {
      readonly kind: "files";
      readonly files: readonly { readonly name: string; readonly sha256: string }[];
      readonly isCorpus?: true;
      /** The `--family` that asked for the corpus's cases with continuous variables. */
      readonly family?: string;
    };

export function problemFrom(source: Source, seed: number, k: number, models: readonly Model[]): Problem {
  switch (source.kind) {
    case "random":
      return problemAt(seed, k, source.families);
    case "deep":
      return problemAmong(DEEP_FAMILIES, source.families, seed, k);
    case "exhaustive":
      return { family: "exhaustive", model: modelInScope(source.scope, k) };
    case "files":
      return { family: "files", model: models[k] };
  }
}
