import { digest } from "../../problem/digest.js";
import type { AnyCase } from "../case.js";

const ROUNDS = 3;

/**
 * The same for problems that differ only in the order of their rows and variables. Each row is described by the variables
 * in it and each variable by the rows, a few times over. Highly symmetric problems that differ may share a shape too,
 * which costs a case and never lets a duplicate in.
 */
export function shapeOf({ sense, objective, variables, constraints }: AnyCase["problem"]): string {
  let columns = variables.map(
    ({ name: _, ...kind }, j) => `${objective.coefficients[j]} ${Object.values(kind).map(String)}`,
  );
  let rows = constraints.map(({ lower, upper }) => `${lower} ${upper}`);
  for (let round = 0; round < ROUNDS; round++) {
    const entry = (i: number, j: number): string => constraints[i].coefficients[j];
    rows = rows.map((own, i) => digest([own, columns.map((other, j) => `${entry(i, j)} ${other}`).sort()].join()));
    columns = columns.map((own, j) => digest([own, rows.map((other, i) => `${entry(i, j)} ${other}`).sort()].join()));
  }
  return digest([sense, objective.constant, columns.sort(), rows.sort()]);
}
