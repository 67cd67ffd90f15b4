import { type AnyCase, type Case, isMixedCase } from "./case.js";

export interface Filter {
  /** A case must have all of these. `mutant` also matches `mutant:NAME`. */
  readonly tag?: readonly string[];
  /** A case must have one of these. */
  readonly status?: readonly Case["status"][];
  readonly minVariables?: number;
  readonly maxVariables?: number;
  /** Also the cases with continuous variables. A tag that no pure case has asks for them too. */
  readonly mixed?: boolean;
}

export function filterCases(
  cases: readonly AnyCase[],
  { tag = [], status, minVariables = 0, maxVariables = Number.POSITIVE_INFINITY, mixed }: Filter,
): AnyCase[] {
  const pure = cases.filter((one) => !isMixedCase(one));
  const pureTags = tagsOf(pure);
  const isAsked = mixed || pure.length === 0 || tag.some((wanted) => !pureTags.includes(wanted));
  return (isAsked ? cases : pure).filter((one) => {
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
export function tagsOf(cases: readonly AnyCase[]): string[] {
  return [...new Set(cases.flatMap(({ tags }) => tags.flatMap((tag) => [tag.split(":")[0], tag])))].sort();
}
