import fc from "fast-check";
import { expect, test } from "vitest";
import { objectiveAt, valueAt, violation } from "../../problem/evaluate.js";
import { ONE } from "../../problem/rational.js";
import { arbitrate } from "./arbiter.js";
import { models } from "./models.testkit.js";
import { optimalVertex } from "./vertex.js";

test("the vertex is an optimum of the relaxation, and the only point at which its nonbasic limits are met", () => {
  const property = fc.property(fc.oneof(models(), models({ boxed: false })), (model) => {
    const vertex = optimalVertex(model);
    fc.pre(vertex !== null);
    const { values, basis } = vertex;
    const relaxed = { ...model, variables: model.variables.map((one) => ({ ...one, integer: false })) };
    expect(violation(relaxed, values)).toBeNull();
    expect(objectiveAt(model, values)).toEqual(arbitrate(relaxed).objective);

    const bounds = model.variables.map((one, variable) => ({ ...one, terms: [{ variable, coefficient: ONE }] }));
    const statuses = [...basis.variables, ...basis.constraints];
    const constraints = [...bounds, ...model.constraints].flatMap((form, k) =>
      statuses[k] === "basic" ? [] : { ...form, lower: form[statuses[k]], upper: form[statuses[k]] },
    );
    expect(constraints).toHaveLength(values.length);
    expect(constraints.map(({ terms }) => valueAt(terms, values))).toEqual(constraints.map(({ lower }) => lower));
    const variables = relaxed.variables.map((one) => ({ ...one, lower: null, upper: null }));
    for (const { terms } of bounds)
      expect(arbitrate({ ...model, variables, constraints, objective: { ...model.objective, terms } }).status).toBe(
        "optimal",
      );
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
