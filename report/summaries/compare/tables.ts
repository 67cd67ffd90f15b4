import type { Measure } from "../../../properties/compare/settings.js";
import type { Comparison } from "../../../properties/compare/summary.js";
import { type Blocks, left, type Phrase, type Section } from "../../document/document.js";
import { counted } from "../../text/text.js";
import type { RunRow } from "./rows.js";

export function runTable(runs: readonly RunRow[]): Section {
  const rows = runs.map(
    ({ problem, file, variant, status, objective, limit, cycles, cuts, stall, digits }, k): Phrase[] => [
      runs[k - 1]?.problem === problem ? "" : (file ?? `${problem}`),
      variant,
      limit !== null
        ? { text: `undecided (${limit})`, tone: "undecided" }
        : status === "failed" || status === "disputed"
          ? { text: status, tone: "failed" }
          : status,
      { text: objective ?? "", style: "exact" },
      cycles,
      cuts,
      stall,
      digits,
    ],
  );
  const columns = ["Problem", left("variant"), left("status"), "objective", "cycles", "cuts", "stall", "digits"];
  return { kind: "section", title: "Runs", body: [{ kind: "table", columns, rows }] };
}

export function standings(comparison: Comparison, measure: Measure): Blocks {
  const { variants, pairs, compared, finishedByAll } = comparison;
  const hasFailed = variants.some(({ failed }) => failed > 0);
  const leftOut = leftOutText(comparison);
  const ofVariants: Blocks = [
    {
      kind: "table",
      columns: ["Variant", "finished", "unfinished", ...(hasFailed ? ["failed"] : []), "best", `total ${measure}`],
      rows: variants.map(({ variant, finished, unfinished, failed, best, total }) => [
        variant,
        finished,
        unfinished,
        ...(hasFailed ? [failed] : []),
        best,
        total,
      ]),
    },
    {
      kind: "paragraph",
      text: [
        `Best: it finished, and no variant had ${less(measure)}.`,
        finishedByAll < compared &&
          `The totals leave out ${counted(compared - finishedByAll, "problem")} with an unfinished run.`,
      ]
        .filter(Boolean)
        .join(" "),
    },
  ];
  const ofPairs: Blocks = [
    {
      kind: "table",
      columns: ["A", left("B"), "A wins", "ties", "A loses", "neither finished", "A unfinished", "B unfinished"],
      rows: pairs.map((pair) => [
        pair.first,
        pair.second,
        ...(["wins", "ties", "losses", "neither", "firstUnfinished", "secondUnfinished"] as const).map(
          (key) => pair[key],
        ),
      ]),
    },
    pairs.length > 0 && {
      kind: "paragraph",
      text: `Of ${counted(compared, "problem")}. A wins if it has ${less(measure)}, or if it finishes and B does not.`,
    },
  ];
  return [
    { kind: "section", title: "Variants", body: ofVariants },
    { kind: "section", title: "Wins, ties and losses", body: ofPairs },
    leftOut !== null && { kind: "paragraph", text: leftOut },
  ];
}

function less(measure: Measure): string {
  return measure === "stall" ? "a shorter stall" : `fewer ${measure}`;
}

/** Null if every problem was compared. */
export function leftOutText({ leftOut: { failure, time } }: Comparison): string | null {
  const parts = [
    failure > 0 && `${counted(failure, "problem")} with a failure`,
    time > 0 && `${counted(time, "problem")} during which time ran out`,
  ].filter(Boolean);
  return parts.length === 0
    ? null
    : `Left out of the best, the totals, the pairs and the profiles: ${parts.join(", and ")}.`;
}
