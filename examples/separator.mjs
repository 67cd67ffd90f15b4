// Gomory's mixed-integer cuts in doubles, for `gomory check separator`. docs/separators.md explains each step.
const AWAY = 0.01;
const MAX_CONDITION = 1e7;

const fraction = (value) => value - Math.floor(value);
const largest = (matrix) => Math.max(...matrix.map((row) => Math.max(...row.map(Math.abs))));

export function separate({ variables, constraints }, { values, basis }) {
  // 1. Each variable or row that is not basic gives a distance from its limit: t = row · x − limit ≥ 0.
  const units = variables.map((variable, j) => ({
    ...variable,
    coefficients: variables.map((_, k) => Number(j === k)),
  }));
  const statuses = [...basis.variables, ...basis.constraints];
  const distances = [...units, ...constraints].flatMap((form, k) => {
    if (statuses[k] === "basic") return [];
    const sign = statuses[k] === "lower" ? 1 : -1;
    const [row, limit] = [form.coefficients.map((a) => sign * a), sign * form[statuses[k]]];
    const integer =
      Number.isInteger(limit) && row.every((a, j) => a === 0 || (Number.isInteger(a) && variables[j].integer));
    return [{ row, limit, integer }];
  });
  // 2. x = values + inverse · t, so the tableau's row for x_j is x_j − inverse[j] · t = values[j].
  const matrix = distances.map(({ row }) => row);
  const inverse = invert(matrix);
  if (!(largest(matrix) * largest(inverse) < MAX_CONDITION)) return []; // safeguard: few digits of the inverse are right

  return variables.flatMap(({ integer }, j) => {
    const f0 = fraction(values[j]);
    if (!integer || f0 === 0) return [];
    if (f0 < AWAY || f0 > 1 - AWAY) return []; // safeguard: a small f0 or 1 − f0 magnifies every rounding error
    // 3. The cut is Σ weight · t ≥ 1, which is then written in x.
    const cut = { coefficients: variables.map(() => 0), lower: 1 };
    for (const [k, { row, limit, integer }] of distances.entries()) {
      const a = -inverse[j][k];
      const f = fraction(a);
      const weight = integer ? Math.min(f / f0, (1 - f) / (1 - f0)) : Math.max(a / f0, -a / (1 - f0));
      for (const [i, entry] of row.entries()) cut.coefficients[i] += weight * entry;
      cut.lower += weight * limit;
    }
    return [cut];
  });
}

// Gauss–Jordan elimination with partial pivoting.
function invert(matrix) {
  const n = matrix.length;
  const rows = matrix.map((row, i) => [...row, ...row.map((_, k) => Number(i === k))]);
  for (let k = 0; k < n; k++) {
    for (let i = k + 1; i < n; i++)
      if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) [rows[i], rows[k]] = [rows[k], rows[i]];
    rows[k] = rows[k].map((entry) => entry / rows[k][k]);
    for (let i = 0; i < n; i++) if (i !== k) rows[i] = rows[i].map((entry, c) => entry - rows[i][k] * rows[k][c]);
  }
  return rows.map((row) => row.slice(n));
}
