import { expect, test } from "vitest";
import { gomory } from "../../cli/cli.testkit.js";
import { frameLatex, nameLatex } from "./latex.js";
import { AWKWARD_NAMES, modelNamed } from "./names.testkit.js";

test("boxes the pivot, rules off the cut and points at its source", () => {
  const latex = frameLatex({
    t: 1,
    columns: ["x1-3"],
    rows: [
      { label: "z", entries: ["7/2", "1/2"] },
      { label: "cut1", entries: ["-1/2", "-1/2"] },
    ],
    pivot: { kind: "cut", source: 0, lambda: "7/2", row: 1, column: 1 },
  });
  expect(latex).toBe(String.raw`\par\noindent Cycle 2: cut from $z$, $\lambda = \frac{7}{2}$.
\[\renewcommand{\arraystretch}{1.4}\begin{array}{l|r|rl}
   & 1 & -(x_{1}-3) \\
  \cline{1-3}
  z & \frac{7}{2} & \frac{1}{2} & \leftarrow \\
  \cline{1-3}
  \mathrm{cut}_{1} & -\frac{1}{2} & {\fboxsep=1.5pt\fbox{$-\frac{1}{2}$}} \\
\end{array}\]`);
});

test.each([
  ["x_12", "x_{12}"],
  ["5-y", "5-y"],
  ["x2-", "x_{2}^{-}"],
  ["r1.upper", "r_{1}^{\\mathrm{upper}}"],
  ["x_", "\\mbox{x\\texttt{\\char95}}"],
  ["я", "\\mbox{[U+044F]}"],
])("sets %s as %s", (name, latex) => {
  expect(nameLatex(name)).toBe(latex);
});

test.each(AWKWARD_NAMES)("%j stays text", (name) => {
  const inner = /^\\mbox\{(.*)\}$/.exec(nameLatex(name))[1];
  const escapes = /\\texttt\{\\char(\d+)\}|\\( )|(-)\{\}/g;
  expect(inner.replace(escapes, "")).not.toMatch(/[\\{}$&#^_%~<>|"`]/);
  expect(inner.replace(escapes, (_, code, space, dash) => space ?? dash ?? String.fromCharCode(code))).toBe(name);
});

test("no name brings a command or a comment into a whole run, its answer included", () => {
  const { status, stdout } = gomory(["solve", "-", "--show", "latex"], { input: modelNamed(AWKWARD_NAMES) });
  expect(status).toBe(0);
  expect(stdout).toContain(`$${nameLatex("__proto__")} = 1$`);
  expect(stdout).not.toMatch(/\\input|[%#~]/);
});
