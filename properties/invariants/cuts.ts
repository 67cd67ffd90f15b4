/** That a cut removes no feasible point: by the points themselves, by its derivation, or by the arbiter. */
import { arbitrate } from "../../oracle/arbiter/arbiter.js";
import { judgeCut } from "../../oracle/arbiter/cut.js";
import type { ScaledRow } from "../../problem/cycle.js";
import { floor, formatPoint } from "../../problem/rational.js";
import { modelOf, type StandardForm } from "../../problem/standard-form.js";
import { isIntegerRow, show, times } from "./entries.js";
import type { Moment, Objection, Setting } from "./invariant.js";
import { constraintOf, followsFromSplit } from "./split.js";

const CUT_NODES = 5000;

export function cutIsValid(moment: Moment): Objection {
  const { setting, inVariables: cut } = moment;
  if (setting.algorithm === "mixed") return mixedCutIsValid(moment);
  const points = setting.points();
  if (points !== null)
    return removal(
      cut,
      points.find((point) => slackAt(cut, point) < 0n),
    );
  if (followsByRounding(moment)) return null;

  // A variant's cut may be valid for a reason of its own. Look for a point beyond it.
  const [constant, ...coefficients] = cut.entries;
  const { c, A, b } = withinBoundingRow(setting);
  const beyond = { c: c.map(() => 0n), A: [...A, coefficients.map((g) => -g)], b: [...b, -constant - 1n] };
  const answer = arbitrate(modelOf(beyond));
  if (answer.status === "undecided") {
    return { unproved: `the cut ${describeCut(cut)} does not follow by rounding, and the arbiter could not decide it` };
  }
  return removal(cut, answer.status === "infeasible" ? undefined : answer.point.map(floor));
}

/** There are no points to try, since a continuous variable has endlessly many values. */
function mixedCutIsValid(moment: Moment): Objection {
  if (followsFromSplit(moment)) return null;
  const { setting, inVariables: cut } = moment;
  const verdict = judgeCut(modelOf(withinBoundingRow(setting)), constraintOf(cut), { maxNodes: CUT_NODES });
  if (verdict.status === "valid") return null;
  return verdict.status === "invalid"
    ? `the cut ${describeCut(cut)} removes the feasible point ${formatPoint(verdict.point)}`
    : { unproved: `the cut ${describeCut(cut)} does not follow from its split, and the arbiter could not decide it` };
}

/** The problem that a run solves: with Σx ≤ M, if it has that row. */
export function withinBoundingRow({ form, M }: Pick<Setting, "form" | "M">): StandardForm {
  return M === null ? form : { ...form, A: [...form.A, form.c.map(() => 1n)], b: [...form.b, M] };
}

/**
 * The cut's slack s is an integer at every integer point. Take μ x_v off it, with μ = 1/λ for an all-integer cut and
 * μ = 0 otherwise. If what is left has no negative coefficient on any t_j and a constant above −1, then s > −1, so s ≥ 0.
 */
function followsByRounding({ before, cycle, inVariables }: Moment): boolean {
  if (!isIntegerRow(inVariables)) return false;
  const { lambda, source, pivotRow } = cycle;
  // Row 0 may be negative, so it cannot be taken off.
  if (lambda === null || lambda.numerator <= 0n || source < 1) {
    return pivotRow.entries.every((r, j) => (j === 0 ? r > -pivotRow.denominator : r <= 0n));
  }
  const ofCut = times(lambda.numerator, before.denominator);
  const ofSource = times(lambda.denominator, pivotRow.denominator);
  return pivotRow.entries.every((r, j) => {
    const taken = times(before.rows[source][j], ofSource);
    return j === 0 ? (r + pivotRow.denominator) * ofCut > taken : r * ofCut <= taken;
  });
}

function slackAt({ entries }: ScaledRow, point: readonly bigint[]): bigint {
  let slack = entries[0];
  for (let j = 0; j < point.length; j++) slack -= entries[j + 1] * point[j];
  return slack;
}

function removal(cut: ScaledRow, point: readonly bigint[] | undefined): string | null {
  return point === undefined ? null : `the cut ${describeCut(cut)} removes the feasible point (${point.join(", ")})`;
}

/** `2 x1 - x3 <= 5`, in the standard form's variables. */
export function describeCut({ entries: [constant, ...coefficients], denominator }: ScaledRow): string {
  const terms = coefficients.flatMap((g, j) => {
    const size = show(g < 0n ? -g : g, denominator);
    return g === 0n ? [] : [`${g < 0n ? "-" : "+"} ${size === "1" ? "" : `${size} `}x${j + 1}`];
  });
  return `${terms.join(" ").replace(/^\+ /, "") || "0"} <= ${show(constant, denominator)}`;
}
