/** The one file: a page's markup, with its styles, its script and the chart library inlined. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { VERSION } from "../campaign/result.js";
import { writeFileAtomic } from "../problem/files/write.js";
import { packageFile } from "../problem/package-files.js";
import type { PageData } from "./data.js";
import { type Content, html, Markup } from "./view/markup.js";

export interface Page {
  /** The command, and what it was run on. */
  readonly command: string;
  readonly subject: string;
  /** For the browser's tab. */
  readonly outcome: string;
  readonly body: Content;
  readonly data?: PageData;
}

export function writePage(path: string, { command, subject, outcome, body, data = {} }: Page): void {
  const own = (name: string): string => readFileSync(packageFile(`dist/report/browser/${name}`), "utf8");
  const script = [
    `/*! Chartist\n${chartist("LICENSE-MIT")}*/`,
    chartist("index.umd.js").replace(/^\/\/# sourceMappingURL=.*/m, ""),
    own("main.js"),
  ].join("\n");
  const style = chartist("index.min.css").replace(/\/\*# sourceMappingURL=.*/, "") + own("style.css");
  // The browser itself then refuses every request, and every script but this one.
  const hash = createHash("sha256").update(script).digest("base64");
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${hash}'`;
  // Without a "<", no name can end the element or open a comment in it.
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  const page = html`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${outcome} · gomory ${command} ${subject}</title><link rel="icon" href="data:,">
<style>${new Markup(style)}</style></head>
<body><header><span><b>gomory</b> ${command}</span> <span>${subject}</span></header>
<main>${body}</main>
<footer>Written by gomory ${VERSION}. Tableaux and answers are exact; pictures, means and shares are rounded. Charts by Chartist (MIT).</footer>
<script type="application/json" id="data">${new Markup(json)}</script>
<script>${new Markup(script)}</script></body></html>
`;
  writeFileAtomic(path, page.source);
}

/** A browser hashes a script after it has made its line ends alike. */
function chartist(file: "LICENSE-MIT" | "index.umd.js" | "index.min.css"): string {
  const manifest = createRequire(import.meta.url).resolve("chartist/package.json");
  const path = manifest.replace(/package\.json$/, file === "LICENSE-MIT" ? file : `dist/${file}`);
  return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
}
