import type { Case } from "./case.js";

export interface Filter {
  /** A case must have all of these. `mutant` also matches `mutant:NAME`. */
  readonly tag?: readonly string[];
  /** A case must have one of these. */
  readonly status?: readonly Case["status"][];
  readonly minVariables?: number;
  readonly maxVariables?: number;
}

export function filterCases(
  cases: readonly Case[],
  { tag = [], status, minVariables = 0, maxVariables = Number.POSITIVE_INFINITY }: Filter,
): Case[] {
  return cases.filter((one) => {
    const { length } = one.problem.variables;
    const tags = tagsOf([one]);
    return (
      tag.every((wanted) => tags.includes(wanted)) &&
      (status?.includes(one.status) ?? true) &&
      length >= minVariables &&
      length <= maxVariables
    );
  });
}

/** Every tag that a filter may name. */
export function tagsOf(cases: readonly Case[]): string[] {
  return [...new Set(cases.flatMap(({ tags }) => tags.flatMap((tag) => [tag.split(":")[0], tag])))].sort();
}
