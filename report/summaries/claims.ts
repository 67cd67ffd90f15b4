import type { Result } from "../../campaign/result.js";
import {
  type ClaimsReport,
  type ClaimsSettings,
  isSurprise,
  summarizeClaims,
} from "../../properties/claims/campaign.js";
import type { ClaimCounterexample, ClaimResult } from "../../properties/claims/result.js";
import type { Need, Tendency } from "../../properties/claims/tendency.js";
import {
  type Blocks,
  type Card,
  type Document,
  type Fact,
  left,
  type Phrase,
  type Section,
  type Styled,
  type Table,
} from "../document/document.js";
import { count, counted, sizeText } from "../text/text.js";
import type { Presentation } from "./campaign.js";

const CLAIMS_IN_WORDS = 10;

export function presentClaims(result: Result<ClaimsSettings>): Presentation {
  const report = summarizeClaims(result);
  const { claims } = report;
  // Of many claims, the table says how far the search got.
  const hasOwnCard = (claim: ClaimResult): boolean => hasCard(claim) || claims.length <= CLAIMS_IN_WORDS;
  const others = claims.filter((claim) => hasOwnCard(claim) && !isSurprise(claim));
  return {
    json: report,
    document: {
      command: "claims",
      subject: result.plan.settings.module?.path ?? "the textbook's claims",
      body: [
        { kind: "section", title: "The claims in detail", body: others.map(claimCard) },
        {
          kind: "section",
          title: "Not as expected",
          isFirst: true,
          body: claims.filter((claim) => hasOwnCard(claim) && isSurprise(claim)).map(claimCard),
        },
        verdicts(report),
      ],
      verdict: claimsVerdict(report),
    },
    cases: claims.map((claim) => ({
      name: claim.id,
      outcome: isSurprise(claim) ? "failure" : claim.verdict === "undecided" ? "error" : "passed",
      message: claim.obstacle?.message ?? `${claim.verdict} (expected: ${claim.expected})`,
      details: (claim.counterexample ?? claim.obstacle)?.lp,
    })),
    files: claims.flatMap(({ id, counterexample }, k) =>
      counterexample
        ? [{ name: `claim-${k + 1}-${id.replace(/[^\w-]+/g, "_").slice(0, 80)}.lp`, text: counterexample.lp }]
        : [],
    ),
  };
}

function hasCard({ verdict, tendency }: ClaimResult): boolean {
  return verdict !== "holds" || tendency !== undefined;
}

/** What a claim that holds has survived, in words. */
function reachText({
  climbs,
  runs,
  premiseMet,
  setAside,
  variables,
  rows,
  cycles,
  cuts,
  target,
}: ClaimResult["reach"]): string {
  return [
    `No counterexample in ${counted(runs, "run")} and ${counted(climbs, "climb")}. ${count(premiseMet)} runs met the premise and were decided.`,
    `Their problems had up to ${counted(variables, "variable")} and ${counted(rows, "row")}, and they took up to ${counted(cycles, "cycle")} and ${counted(cuts, "cut")}.`,
    ...(target === undefined ? [] : [`The best target was ${Number.isSafeInteger(target) ? count(target) : target}.`]),
    `${counted(setAside, "run")} ${setAside === 1 ? "was" : "were"} set aside.`,
  ].join("\n");
}

function statusOf(claim: ClaimResult): Styled {
  const { verdict, expected } = claim;
  if (isSurprise(claim)) return { text: `${verdict} (expected: ${expected})`, tone: "failed" };
  return { text: verdict, tone: verdict === "undecided" ? verdict : "passed" };
}

function claimCard(claim: ClaimResult): Card {
  const { id, statement, counterexample, obstacle, tendency } = claim;
  const facts: Fact[] = [
    ["Claim", statement],
    ["Found", counterexample?.message],
    ["Where", counterexample && whereText(counterexample)],
    ["No verdict", obstacle?.message],
    ["Reach", claim.verdict === "holds" && reachText(claim.reach)],
  ];
  const body: Blocks = [
    { kind: "facts", facts },
    obstacle?.lp ? { kind: "listing", title: "On this problem", text: obstacle.lp } : null,
    ...(counterexample ? evidence(counterexample) : []),
    tendency ? tendencyTable(tendency) : null,
  ];
  return { kind: "card", id, title: id, status: statusOf(claim), body };
}

function whereText({ variant, scene, M, L }: ClaimCounterexample): string {
  const when = scene.step === null ? "the first tableau" : `cycle ${scene.cycle}`;
  return `${variant}, ${when}, with M = ${M} and ${L === null ? "no L" : `L = ${L}`}`;
}

function evidence({ lp, scene, period, ...size }: ClaimCounterexample): Blocks {
  return [
    { kind: "listing", title: `Shrunk to ${sizeText(size)}`, text: lp },
    period ? { kind: "scene", scene: period.opening } : null,
    { kind: "scene", scene },
  ];
}

export function tendencyTable({ measure, variants, maxCycles, families }: Tendency): Table {
  const [first, second] = variants.map((variant) => variant.split("/")[1]);
  const needs = (pair: readonly Need[]): string =>
    pair.map((need) => `${need.atLeast ? "≥" : ""}${count(need.count)}`).join(" / ");
  const bar = { title: "wins, where they differ", isPageOnly: true };
  return {
    kind: "table",
    caption: `Tendency: ${measure} of ${first} / ${second}, within ${counted(maxCycles, "cycle")}. A win: ${first} needs fewer.`,
    columns: ["family", "wins", "ties", "losses", "undecided", bar, "median", "95%", "most"],
    rows: families.map(({ family, wins, ties, losses, undecided, median, percentile95, most }) => [
      ...[family, wins, ties, losses, undecided],
      wins + losses === 0 ? "–" : { text: "", share: [wins, wins + losses] },
      ...[median, percentile95, most].map(needs),
    ]),
  };
}

function verdicts({ claims, maxCycles, notTried, inapplicable }: ClaimsReport): Section {
  const rows = claims.map((claim): Phrase[] => {
    const { id, statement, reach } = claim;
    const name: Styled = { text: id, style: "code", note: statement, link: hasCard(claim) ? id : undefined };
    return [
      name,
      statusOf(claim),
      reach.premiseMet,
      `${reach.variables} × ${reach.rows}`,
      reach.cycles,
      reach.setAside,
    ];
  });
  const legend = `A run that is set aside supports nothing: it reached ${counted(maxCycles, "cycle")} or took too much work, or the claim could not tell.`;
  return {
    kind: "section",
    title: "Verdicts",
    lead: "A claim holds if no counterexample was found, which is no proof. The sign says whether the verdict is the expected one.",
    isFirst: true,
    body: [
      {
        kind: "table",
        columns: ["claim", left("verdict"), "runs checked", "variables × rows", "most cycles", "set aside"],
        rows,
      },
      claims.some(({ reach }) => reach.setAside > 0) && { kind: "paragraph", text: legend },
      notTried.length > 0 && { kind: "paragraph", text: `Not tried: ${notTried.join(", ")}.` },
      inapplicable.length > 0 && {
        kind: "paragraph",
        text: `${counted(inapplicable.length, "claim")} cannot be put to these rules, and ${inapplicable.length === 1 ? "is" : "are"} left out.`,
      },
    ],
  };
}

function claimsVerdict({ ok, seed, interrupted, claims, notTried }: ClaimsReport): Document["verdict"] {
  const having = (verdict: string): number => claims.filter((claim) => claim.verdict === verdict).length;
  const surprises = claims.filter(isSurprise).length;
  const sentences = [
    `${counted(claims.length, "claim")}, seed ${seed}: ${having("holds")} held, ${having("refuted")} refuted, ${having("undecided")} undecided.`,
    ok && "Every verdict is the expected one.",
    surprises > 0 && `${counted(surprises, "verdict")} not as expected.`,
    interrupted && `Interrupted, with ${counted(notTried.length, "claim")} not tried.`,
  ];
  const tone = surprises > 0 ? "failed" : ok ? "passed" : "undecided";
  return { tone, headline: sentences.filter(Boolean).join(" "), lines: [] };
}
