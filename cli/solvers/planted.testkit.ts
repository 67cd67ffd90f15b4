import { pathToFileURL } from "node:url";
import { packageFile } from "../../problem/package-files.js";

const built = (path) => JSON.stringify(pathToFileURL(packageFile(`dist/${path}.js`)));

/** The source of an exact solver. `fault` is code that may change `answer`, or not return, knowing `problem`. */
export function plantedModule(fault = ""): string {
  return `
    import { arbitrate } from ${built("oracle/arbiter/arbiter")};
    import { formatRational } from ${built("problem/rational")};
    export const exact = true;
    export default function solve(problem) {
      const { status, objective, point } = arbitrate(problem.model);
      const answer = { status, objective: objective && formatRational(objective), values: point?.map((value) => (value.denominator === 1n ? value.numerator : formatRational(value))) };
      ${fault}
      return answer;
    }`;
}

/** It enumerates a box, but takes every ≤ for <. */
export const PYTHON_SOLVER = `
import itertools, json, math, sys
model = json.load(open(sys.argv[1]))
total = lambda terms, x: sum(term["coef"] * x[term["name"]] for term in terms)
holds = lambda v, b: (b["type"] in (1, 3) or v >= b["lb"]) and (b["type"] in (1, 2) or v < b["ub"])
names = [b["name"] for b in model["bounds"]]
box = itertools.product(*(range(math.ceil(b["lb"]), math.floor(b["ub"]) + 1) for b in model["bounds"]))
points = [x for x in (dict(zip(names, p)) for p in box) if all(holds(total(r["vars"], x), r["bnds"]) for r in model["subjectTo"])]
cost = lambda x: total(model["objective"]["vars"], x)
best = (max if model["objective"]["direction"] == 2 else min)(points, key=cost, default=None)
print(json.dumps({"status": "infeasible"} if best is None else {"status": "optimal", "objective": cost(best), "values": best}))
`;
