/** Parts of a model that share no row can be solved one by one. Searched together, their trees would multiply. */
import type { Model, Term } from "../../problem/model.js";
import { ZERO } from "../../problem/rational.js";

export interface Block {
  /** Its objective has no constant. */
  readonly model: Model;
  /** The positions that its variables and its constraints have in the whole. */
  readonly variables: readonly number[];
  readonly constraints: readonly number[];
}

/** The smallest first. Variables that are in no row, and rows with no variable, make one block together. */
export function blocksOf(model: Model): Block[] {
  const loose = model.variables.length;
  const parents = Array.from({ length: loose + 1 }, () => loose);
  const rootOf = (start: number): number => {
    let j = start;
    for (; parents[j] !== j; j = parents[j]) parents[j] = parents[parents[j]];
    return j;
  };
  for (const { terms } of model.constraints) for (const { variable } of terms) parents[variable] = variable;
  for (const { terms } of model.constraints)
    for (const { variable } of terms) parents[rootOf(variable)] = rootOf(terms[0].variable);

  const groups = new Map<number, { variables: number[]; constraints: number[]; costs: Term[] }>();
  const groupOf = (j: number) => {
    const root = rootOf(j);
    const group = groups.get(root) ?? { variables: [], constraints: [], costs: [] };
    groups.set(root, group);
    return group;
  };
  const places = model.variables.map((_, j) => groupOf(j).variables.push(j) - 1);
  for (const [i, { terms }] of model.constraints.entries()) groupOf(terms[0]?.variable ?? loose).constraints.push(i);
  for (const term of model.objective.terms) groupOf(term.variable).costs.push(term);

  const renumbered = (terms: readonly Term[]): Term[] =>
    terms.map(({ variable, coefficient }) => ({ variable: places[variable], coefficient }));
  return Array.from(groups.values(), ({ variables, constraints, costs }) => ({
    model: {
      ...model,
      objective: { ...model.objective, terms: renumbered(costs), constant: ZERO },
      variables: variables.map((j) => model.variables[j]),
      constraints: constraints.map((i) => ({ ...model.constraints[i], terms: renumbered(model.constraints[i].terms) })),
    },
    variables,
    constraints,
  })).sort((a, b) => a.variables.length - b.variables.length);
}
