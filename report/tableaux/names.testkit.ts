/** Names that mean something to HTML, JavaScript, Markdown or TeX. */
export const AWKWARD_NAMES = [
  "</script><script>throw 1</script>",
  "<!--<script>",
  "__proto__",
  "constructor",
  "<img src=x onerror='throw 2'>",
  '"&amp;$&',
  "a|b\\|c",
  "*a* `b` [c](d) ~~e~~",
  "\\input{x}%^_#~}",
  "1. one",
  "- dash --",
  "www.example.com",
  " é ",
];

/** A glpk.js model, which may hold any name. It needs cuts, and each name is a variable's and a row's. */
export function modelNamed(names: string[]) {
  return JSON.stringify({
    name: names[0],
    objective: { direction: 2, name: "obj", vars: names.map((name, j) => ({ name, coef: j + 1 })) },
    subjectTo: names.map((name) => ({ name, vars: [{ name, coef: 2 }], bnds: { type: 3, lb: 0, ub: 3 } })),
    generals: names,
  });
}
