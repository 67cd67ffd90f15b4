import { expect, test } from "vitest";
import { countTable } from "../summaries/campaign.js";
import { html } from "../view/markup.js";
import { documentPage } from "./html.js";
import { documentText } from "./text.js";

const NAME = "<b>\u001b";
const document = {
  command: "verify",
  subject: "random problems",
  body: [
    {
      kind: "section",
      title: "Coverage",
      body: [countTable("Family", { covering: { n: 1000 }, dense: { n: 2 } }, { n: "n" })],
    },
    { kind: "section", title: "Empty", body: [countTable("Twin", {}, { n: "n" }), false] },
    { kind: "html", load: async () => html`<p>chart</p>` },
    { kind: "paragraph", text: "aside", isPageOnly: true },
    {
      kind: "section",
      title: "Found",
      isFirst: true,
      body: [
        {
          kind: "facts",
          facts: [
            ["Name", NAME],
            ["None", null],
            ["Cuts", 0],
          ],
        },
      ],
    },
  ],
  verdict: { tone: "failed", headline: "FAILED.", lines: ["seed 1"] },
};

test("the terminal gets the body in order, without what is for a page, and the verdict last", () => {
  expect(documentText(document).split("\n\n")).toEqual([
    "Family        n\ndense         2\ncovering  1,000\nall       1,002",
    "Name  <b>\\u{1b}\nCuts  0",
    "FAILED.\nseed 1",
  ]);
});

test("a page has the same rows and total, after the verdict and the finding", async () => {
  const { source } = html`${(await documentPage(document)).body}`;
  expect(
    source
      .replace(/<[^>]*>/g, " ")
      .replace(/\s+/g, " ")
      .trim(),
  ).toBe(
    "✗ FAILED. seed 1 Found Name &#60;b&#62;\\u{1b} Cuts 0 Coverage Family n dense 2 covering 1,000 all 1,002 chart aside",
  );
});
