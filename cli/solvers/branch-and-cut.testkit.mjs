// A small branch-and-cut solver in doubles. Tests plant faults in it, each by changing one line.
export const lacks = ["unbounded-variables", "minimize", "fractions"];

const EPSILON = 1e-7;
const MAX_NODES = 20_000;

const dot = (a, x) => a.reduce((sum, entry, j) => sum + entry * x[j], 0);
const fraction = (value) => value - Math.floor(value);
const isWhole = (value, slack) => Math.abs(value - Math.round(value)) < slack;

export function solve({ variables, constraints }) {
  const n = variables.length;
  const costs = variables.map(({ cost }) => cost);
  const units = variables.map((one, j) => ({ ...one, coefficients: costs.map((_, k) => Number(j === k)) }));
  const isIntegral = (row) => row.every((a, j) => a === 0 || (Number.isInteger(a) && variables[j].integer));
  // A form is a variable, a row or a cut. A node has each form, and the objective, in terms of the n nonbasic ones.
  const forms = [...units, ...constraints].map((form) => ({ ...form, integer: isIntegral(form.coefficients) }));
  const root = {
    lower: forms.map(({ lower }) => lower),
    upper: forms.map(({ upper }) => upper),
    tableau: forms.map(({ coefficients }) => [...coefficients]),
    costs: [...costs],
    nonbasic: costs.map((_, j) => j),
    signs: costs.map((cost) => (cost > 0 ? -1 : 1)),
  };
  const fractional = (values) => costs.flatMap((_, j) => (variables[j].integer && !isWhole(values[j], 1e-6) ? j : []));

  for (let round = 0; round < 2; round++) {
    const values = relax(root);
    if (values === null) return { status: "infeasible" };
    for (const j of fractional(values).slice(0, 3)) addCut(root, forms, j, values[j]);
  }

  const step = isIntegral(costs) ? 1 : 2 * EPSILON;
  let best = { status: "infeasible", objective: -Infinity };
  const open = [root];
  let nodes = 0;
  for (; open.length > 0; nodes++) {
    if (nodes > MAX_NODES) return { status: "undecided" };
    const node = open.pop();
    const values = propagate(node, variables, constraints) && relax(node);
    if (!values || dot(costs, values) < best.objective + step - EPSILON) continue;
    const [j] = fractional(values).sort((a, b) => Math.abs(costs[b]) - Math.abs(costs[a]));
    if (j === undefined) {
      const point = variables.map(({ integer }, k) => (integer ? Math.round(values[k]) : values[k]));
      best = { status: "optimal", objective: dot(costs, point), values: point };
    } else {
      const down = { ...copy(node), upper: node.upper.with(j, Math.floor(values[j])) };
      const up = { ...node, lower: node.lower.with(j, Math.ceil(values[j])) };
      open.push(...(fraction(values[j]) < 0.5 ? [up, down] : [down, up]));
    }
  }
  return { ...best, nodes: nodes - 1, cuts: forms.length - n - constraints.length };
}

function copy({ tableau, ...lists }) {
  const copies = Object.entries(lists).map(([name, list]) => [name, [...list]]);
  return { ...Object.fromEntries(copies), tableau: tableau.map((row) => [...row]) };
}

/** A nonbasic form with the sign 1 is at its lower limit. */
const positions = ({ nonbasic, signs, lower, upper }) => nonbasic.map((f, k) => (signs[k] > 0 ? lower[f] : upper[f]));

/** The dual simplex method: every form's value, or null if the node is empty. */
function relax(node) {
  const { lower, upper, tableau, costs, nonbasic, signs } = node;
  if (lower.some((limit, f) => limit > upper[f])) return null;
  for (let pivots = 0; ; pivots++) {
    const at = positions(node);
    const values = tableau.map((row) => dot(row, at));
    const misses = values.map((value, f) => Math.max(lower[f] - value, value - upper[f]));
    // The first is slower than the worst, and does not cycle.
    const f = pivots < 100 ? misses.indexOf(Math.max(...misses)) : misses.findIndex((miss) => miss > EPSILON);
    if (!(misses[f] > EPSILON)) return values;
    const [row, direction] = [[...tableau[f]], values[f] < lower[f] ? 1 : -1];
    const ratios = row.map((a, k) => (a * direction * signs[k] > 1e-8 ? Math.abs(costs[k] / a) : Infinity));
    const s = ratios.indexOf(Math.min(...ratios));
    if (ratios[s] === Infinity) return null;
    for (const other of [...tableau, costs]) {
      const factor = other[s] / row[s];
      if (factor !== 0) for (let k = 0; k < row.length; k++) other[k] = k === s ? factor : other[k] - factor * row[k];
    }
    [nonbasic[s], signs[s]] = [f, direction];
  }
}

/** Gomory's mixed-integer cut from the row of variable j. */
function addCut(node, forms, j, value) {
  const f0 = fraction(value);
  if (isWhole(value, 0.05)) return;
  const row = node.tableau[j].map((entry, k) => {
    const a = -entry * node.signs[k];
    const f = fraction(a);
    const { integer } = forms[node.nonbasic[k]];
    return node.signs[k] * (integer ? Math.min(f / f0, (1 - f) / (1 - f0)) : Math.max(a / f0, -a / (1 - f0)));
  });
  forms.push({ integer: false });
  node.tableau.push(row);
  node.lower.push(1 + dot(row, positions(node)) - 1e-9);
  node.upper.push(Infinity);
}

/** Tightens the bounds of integer variables by each row. False if a row cannot hold. */
function propagate({ lower, upper }, variables, constraints) {
  for (const { coefficients, ...limits } of constraints) {
    for (const [sign, limit] of [
      [1, limits.upper],
      [-1, -limits.lower],
    ]) {
      if (limit === Infinity) continue;
      const row = coefficients.map((a) => sign * a);
      const slack = row.reduce((left, a, j) => left - a * (a > 0 ? lower[j] : upper[j]), limit);
      if (slack < 0) return false;
      for (const [j, a] of row.entries()) {
        if (a === 0 || !variables[j].integer) continue;
        const room = Math.floor(slack / Math.abs(a));
        if (a > 0) upper[j] = Math.min(upper[j], lower[j] + room);
        else lower[j] = Math.max(lower[j], upper[j] - room);
      }
    }
  }
  return true;
}
