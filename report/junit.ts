import { create } from "xmlbuilder2";
import { printable } from "./text/text.js";

/** `error` is for what is undecided, which CI must not show as a pass. */
export interface TestCase {
  readonly name: string;
  readonly outcome: "passed" | "failure" | "error" | "skipped";
  readonly message?: string;
  readonly details?: string;
}

export function junitXml(name: string, seconds: number, cases: readonly TestCase[]): string {
  const count = (outcome: TestCase["outcome"]): number => cases.filter((one) => one.outcome === outcome).length;
  const totals = {
    name,
    tests: cases.length,
    failures: count("failure"),
    errors: count("error"),
    time: seconds.toFixed(3),
  };
  const document = create({ version: "1.0", encoding: "UTF-8", invalidCharReplacement: "\uFFFD" });
  const suite = document.ele("testsuites", totals).ele("testsuite", { ...totals, skipped: count("skipped") });
  for (const { name: title, outcome, message = "", details = "" } of cases) {
    const element = suite.ele("testcase", { classname: name, name: literal(title) });
    if (outcome !== "passed") element.ele(outcome, { message: literal(message) }).txt(literal(details));
  }
  return `${document.end({ prettyPrint: true })}\n`;
}

/** xmlbuilder2 lets through what looks like an entity, so a name such as `&lt;` would not stay as it is. */
function literal(text: string): string {
  return printable(text).replaceAll("&", "&amp;");
}
