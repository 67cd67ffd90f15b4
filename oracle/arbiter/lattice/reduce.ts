import { absolute, floorDivide } from "../../../problem/integer.js";

/**
 * The reduction of Lenstra, Lenstra and Lovász, in integers alone, of Zⁿ under the inner product whose positive definite
 * matrix is `gram`. Returns the forms that give a point's coordinates in the reduced basis. They are a unimodular matrix,
 * and the last of them takes the fewest integer values over a ball. `onSwap` may throw.
 */
export function reducedCoordinates(gram: readonly (readonly bigint[])[], onSwap: () => void): bigint[][] {
  const n = gram.length;
  const coordinates = gram.map((row, i) => row.map((_, j) => (i === j ? 1n : 0n) as bigint));
  // volumes[i] is the Gram determinant of the first i vectors, and mu[k][j] / volumes[j + 1] is Gram and Schmidt's μ_kj.
  const volumes = [1n];
  const mu: bigint[][] = [];
  for (let k = 0; k < n; k++) {
    mu.push([]);
    for (let j = 0; j <= k; j++) {
      let value = gram[k][j];
      for (let i = 0; i < j; i++) value = (volumes[i + 1] * value - mu[k][i] * mu[j][i]) / volumes[i];
      (j < k ? mu[k] : volumes).push(value);
    }
  }

  const shorten = (k: number, j: number): void => {
    if (2n * absolute(mu[k][j]) <= volumes[j + 1]) return;
    const times = floorDivide(2n * mu[k][j] + volumes[j + 1], 2n * volumes[j + 1]);
    for (let i = 0; i < n; i++) coordinates[j][i] += times * coordinates[k][i];
    for (let i = 0; i < j; i++) mu[k][i] -= times * mu[j][i];
    mu[k][j] -= times * volumes[j + 1];
  };

  for (let k = 1; k < n; ) {
    shorten(k, k - 1);
    const overlap = mu[k][k - 1];
    const swapped = (volumes[k - 1] * volumes[k + 1] + overlap * overlap) / volumes[k];
    if (4n * swapped >= 3n * volumes[k]) {
      for (let j = k - 2; j >= 0; j--) shorten(k, j);
      k++;
      continue;
    }
    onSwap();
    [coordinates[k - 1], coordinates[k]] = [coordinates[k], coordinates[k - 1]];
    [mu[k - 1], mu[k]] = [mu[k].slice(0, -1), [...mu[k - 1], overlap]];
    for (const row of mu.slice(k + 1)) {
      const old = row[k];
      row[k] = (volumes[k + 1] * row[k - 1] - overlap * old) / volumes[k];
      row[k - 1] = (swapped * old + overlap * row[k]) / volumes[k + 1];
    }
    volumes[k] = swapped;
    k = Math.max(1, k - 1);
  }
  return coordinates;
}
