import { coefficientOf, type Program } from "./program.js";

/** The number of integer points within the variables' bounds; null if one is infinite, or a variable is continuous. */
export function boxSize({ n, forms, lower, upper }: Program): bigint | null {
  let size = 1n;
  for (let j = 0; j < n; j++) {
    const [least, most] = [lower[j], upper[j]];
    if (least === null || most === null || !forms[j].integer) return null;
    size *= most < least ? 0n : most - least + 1n;
  }
  return size;
}

/** The best point of a finite box that is not empty, by looking at every one; null if none is feasible. */
export function enumerate({ n, forms, objective, lower, upper }: Program): bigint[] | null {
  const values = forms.map(() => 0n);
  const columns = forms.slice(0, n).map((_, j) => forms.map((form) => coefficientOf(form, j)));
  const move = (j: number, step: bigint): void => {
    values[j] += step;
    for (let f = n; f < forms.length; f++) values[f] += step * columns[j][f];
  };
  const isWithin = (value: bigint, f: number): boolean => value >= (lower[f] ?? value) && value <= (upper[f] ?? value);
  for (let j = 0; j < n; j++) move(j, lower[j] as bigint);

  let best: bigint[] | null = null;
  for (;;) {
    if ((best === null || values[objective] > best[objective]) && values.every(isWithin)) best = [...values];
    let j = 0;
    for (; j < n && values[j] === upper[j]; j++) move(j, (lower[j] as bigint) - values[j]);
    if (j === n) return best?.slice(0, n) ?? null;
    move(j, 1n);
  }
}
