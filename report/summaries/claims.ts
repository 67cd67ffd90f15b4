import { type ClaimsReport, isSurprise } from "../../properties/claims/campaign.js";
import type { ClaimCounterexample, ClaimResult } from "../../properties/claims/result.js";
import type { Need, Tendency } from "../../properties/claims/tendency.js";
import { sceneText } from "../tableaux/text.js";
import { table } from "../text/table.js";
import { colour, count, counted, indent, printable } from "../text/text.js";

/** The particulars come first, so that the verdicts are what stays on the screen. */
export function claimsText(report: ClaimsReport): string {
  const { claims } = report;
  return [...claims.flatMap(particulars), ...(claims.length > 0 ? [verdicts(claims)] : []), summary(report)].join(
    "\n\n",
  );
}

function particulars(result: ClaimResult): string[] {
  const { id, statement, verdict, counterexample, obstacle, tendency } = result;
  if (verdict === "holds" && tendency === undefined) return [];
  const facts = [
    ["Claim", statement],
    ["Found", counterexample?.message],
    ["Where", counterexample && whereText(counterexample)],
    ["No verdict", obstacle?.message],
  ].flatMap(([label = "", text]) =>
    text
      ? printable(text)
          .split("\n")
          .map((line, k) => [k === 0 ? label : "", line])
      : [],
  );
  const parts = [
    table(facts, "ll"),
    obstacle?.lp && `On this problem\n${indent(obstacle.lp.trimEnd())}`,
    counterexample && counterexampleText(counterexample),
    tendency && tendencyText(tendency),
  ];
  return [`${colour.bold(printable(id))}: ${verdictText(result)}\n${indent(parts.filter(Boolean).join("\n\n"))}`];
}

export function whereText({ variant, scene, M, L }: ClaimCounterexample): string {
  const when = scene.step === null ? "the first tableau" : `cycle ${scene.cycle}`;
  return `${variant}, ${when}, with M = ${M} and ${L === null ? "no L" : `L = ${L}`}`;
}

function counterexampleText({ lp, variables, constraints, scene, period }: ClaimCounterexample): string {
  const model = `Shrunk to ${counted(variables, "variable")} and ${counted(constraints, "row")}\n${indent(lp.trimEnd())}`;
  return [model, ...(period ? [sceneText(period.opening)] : []), sceneText(scene)].join("\n\n");
}

export function tendencyTitle({ measure, variants, maxCycles }: Tendency): string {
  const [first, second] = variants.map((variant) => variant.split("/")[1]);
  return `Tendency: ${measure} of ${first} / ${second}, within ${counted(maxCycles, "cycle")}. A win: ${first} needs fewer.`;
}

export function needsText(needs: readonly Need[]): string {
  return needs.map((need) => `${need.atLeast ? "≥" : ""}${count(need.count)}`).join(" / ");
}

export function tendencyText(tendency: Tendency): string {
  const rows = tendency.families.map(({ family, wins, ties, losses, undecided, median, percentile95, most }) => [
    family,
    ...[wins, ties, losses, undecided].map(count),
    ...[median, percentile95, most].map(needsText),
  ]);
  const header = ["family", "wins", "ties", "losses", "undecided", "median", "95%", "most"];
  return `${tendencyTitle(tendency)}\n${indent(table([header, ...rows]))}`;
}

function verdictText(result: ClaimResult): string {
  const { verdict, expected } = result;
  if (isSurprise(result)) return colour.red(`${verdict} (expected: ${expected})`);
  return verdict === "undecided" ? colour.yellow(verdict) : colour.green(verdict);
}

function verdicts(claims: readonly ClaimResult[]): string {
  const rows = claims.map((result) => [
    printable(result.id),
    verdictText(result),
    ...[result.checked, result.problems, result.undecidedRuns].map(count),
  ]);
  return table([["claim", "verdict", "premise met", "problems", "runs set aside"], ...rows], "llr");
}

export function summary({ ok, seed, maxCycles, interrupted, claims, notTried }: ClaimsReport): string {
  const having = (verdict: string): number => claims.filter((result) => result.verdict === verdict).length;
  const surprises = claims.filter(isSurprise).length;
  const sentences = [
    `${counted(claims.length, "claim")}, seed ${seed}: ${having("holds")} held, ${having("refuted")} refuted, ${having("undecided")} undecided.`,
    ok && "Every verdict is the expected one.",
    surprises > 0 && `${counted(surprises, "verdict")} not as expected.`,
    interrupted && `Interrupted, with ${counted(notTried.length, "claim")} not tried.`,
  ];
  const legend = `A run that is set aside supports nothing: it reached ${counted(maxCycles, "cycle")}, or the claim could not tell. --max-cycles raises the limit.\n`;
  return (claims.some(({ undecidedRuns }) => undecidedRuns > 0) ? legend : "") + sentences.filter(Boolean).join(" ");
}
