import { expect, test } from "vitest";
import { gomory } from "../cli.testkit.js";

const input =
  "Maximize\n y\nSubject To\n 3 __proto__ + 2 y <= 6\n -3 __proto__ + 2 y <= 0\nGenerals\n __proto__ y\nEnd\n";
const check = (...args) => gomory(["check", "cut", "-", ...args, "--json"], { input });

test("valid exits with 0, invalid with 1 and its point, and undecided with 3", () => {
  expect(check("-y >= -1").status).toBe(0);
  const invalid = check("y <= 1/4");
  expect([invalid.status, invalid.json().excess]).toEqual([1, "3/4"]);
  expect(Object.entries(invalid.json().values).sort()).toEqual([
    ["__proto__", "1"],
    ["y", "1"],
  ]);
  const undecided = check("y <= 0", "--max-nodes", "1");
  expect([undecided.status, undecided.json()]).toEqual([
    3,
    { ok: false, status: "undecided", limit: "nodes", warnings: [] },
  ]);
});

test("an inequality that limits nothing is no pass, and one that is valid for want of points says so", () => {
  const idle = check("y <= inf");
  expect([idle.status, idle.json().ok]).toEqual([3, false]);
  const empty = gomory(["check", "cut", "-", "y <= -5", "--json"], { input: input.replace("<= 0", "= 0.5") });
  expect([empty.status, empty.json()]).toMatchObject([0, { ok: true, status: "valid", infeasible: true }]);
});
