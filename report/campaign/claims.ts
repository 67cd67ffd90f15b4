import { type ClaimsReport, isSurprise } from "../../properties/claims/campaign.js";
import type { ClaimCounterexample, ClaimResult } from "../../properties/claims/result.js";
import type { Tendency } from "../../properties/claims/tendency.js";
import type { Page } from "../page.js";
import { needsText, summary, tendencyTitle, whereText } from "../summaries/claims.js";
import { counted } from "../text/text.js";
import { type Content, html, type Markup } from "../view/markup.js";
import { badge, code, facts, listing, section, shareBar, type Tone, table, verdict } from "../view/parts.js";
import { sceneView } from "../view/scene.js";
import { anchorOf, card } from "../summaries/campaign.js";

export function claimsPage(report: ClaimsReport, module: string | undefined): Page {
  const { ok, claims, notTried } = report;
  const tone = claims.some(isSurprise) ? "failed" : ok ? "passed" : "undecided";
  const headline = {
    passed: "Every verdict is the expected one",
    failed: "Not every verdict is the expected one",
    undecided: "Not every claim was decided",
  }[tone];
  const rows = claims.map((result) => {
    const { id, statement, checked, problems, undecidedRuns } = result;
    const name = hasParticulars(result) ? html`<a href="#${anchorOf(id)}">${code(id)}</a>` : code(id);
    return [html`${name}<small>${statement}</small>`, badge(...verdictOf(result)), checked, problems, undecidedRuns];
  });
  const cards = claims.filter(hasParticulars).map(particulars);
  return {
    command: "claims",
    subject: module ?? "the textbook's claims",
    outcome: tone,
    body: [
      verdict(tone, headline, [
        ...summary(report).replace(` ${headline}.`, "").split("\n"),
        notTried.length > 0 && `Not tried: ${notTried.join(", ")}.`,
      ]),
      section(
        "Verdicts",
        "A claim holds if no counterexample was found, which is no proof. The sign says whether the verdict is the expected one.",
        table(["Claim", "Verdict", "Premise met", "Problems", "Runs set aside"], rows, "llr"),
      ),
      cards.length > 0 && section("Counterexamples and tendencies", null, cards),
    ],
  };
}

function hasParticulars({ verdict, tendency }: ClaimResult): boolean {
  return verdict !== "holds" || tendency !== undefined;
}

function verdictOf(result: ClaimResult): [Tone, string] {
  if (result.verdict === "undecided") return ["undecided", "undecided"];
  if (isSurprise(result)) return ["failed", `${result.verdict}, against expectation`];
  return ["passed", result.verdict === "holds" ? "holds" : "refuted, as expected"];
}

function particulars(result: ClaimResult): Markup {
  const { id, statement, counterexample, obstacle, tendency } = result;
  return card(
    id,
    ...verdictOf(result),
    facts([
      ["Claim", statement],
      ["Found", counterexample?.message ?? null],
      ["Where", counterexample ? whereText(counterexample) : null],
      ["No verdict", obstacle?.message ?? null],
    ]),
    obstacle?.lp ? listing("On this problem", obstacle.lp) : null,
    counterexample ? scenes(counterexample) : null,
    tendency ? tendencyTable(tendency) : null,
  );
}

function scenes({ lp, variables, constraints, scene, period }: ClaimCounterexample): Content {
  const size = `${counted(variables, "variable")} and ${counted(constraints, "row")}`;
  return [period ? sceneView(period.opening) : null, sceneView(scene), listing(`Shrunk to ${size}`, lp)];
}

function tendencyTable(tendency: Tendency): Markup {
  const rows = tendency.families.map(({ family, wins, ties, losses, undecided, median, percentile95, most }) => [
    family,
    ...[wins, ties, losses, undecided],
    wins + losses === 0 ? "–" : shareBar(wins, wins + losses),
    ...[median, percentile95, most].map(needsText),
  ]);
  const header = ["Family", "Wins", "Ties", "Losses", "Undecided", "Wins, where they differ", "Median", "95%", "Most"];
  return html`<h4>${tendencyTitle(tendency)}</h4>${table(header, rows)}`;
}
