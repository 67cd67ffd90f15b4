import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { packageFile } from "../../problem/package-files.js";
import { failuresOn } from "../examine/counterexample.js";
import { INVARIANT_IDS } from "../invariants/statements.js";
import { MUTANT_CYCLES, smallestKiller } from "./kill.js";
import { familiesOf } from "./mutant.js";
import { MUTANT_NAMES, MUTANTS, mutantNamed } from "./mutants.js";
import { hunt, OPENING, problemsOf, withFreeChoices } from "./trial.js";

test("names are distinct, and a name with its description fits a line", () => {
  expect(new Set(MUTANT_NAMES).size).toBe(MUTANTS.length);
  const longest = (key) => Math.max(...MUTANTS.map((mutant) => mutant[key].length));
  expect(longest("name") + 2 + longest("description")).toBeLessThanOrEqual(120);
});

describe("with seed 1", () => {
  const sources = new Map(MUTANTS.map((mutant) => [mutant.family, problemsOf(1, familiesOf(mutant))]));
  const hunts = MUTANTS.map(({ name, family, implementation }) => ({
    name,
    ...hunt(implementation, sources.get(family)),
  }));

  test("every mutant is killed, and none by an exception alone", () => {
    expect(hunts.filter(({ by }) => by.every((check) => check === "throws"))).toEqual([]);
  });

  test("every invariant kills one, and so does the arbiter", () => {
    expect(hunts.flatMap(({ by }) => by)).toEqual(expect.arrayContaining([...INVARIANT_IDS, "wrong-answer"]));
  });

  test("the manual counts the mutants, and names those that only their choices betray", () => {
    const page = readFileSync(packageFile("docs/mutants.md"), "utf8").replace(/ +/g, " ");
    const onlyChoices = MUTANTS.filter(
      ({ family, implementation }, i) =>
        `${hunts[i].by}` === "prescribed-choices" &&
        !hunt(withFreeChoices(implementation), sources.get(family), 0, family === "mixed" ? 100 : OPENING).killed,
    ).map(({ name }) => name);
    const [paragraph] = /^Only `prescribed-choices`.*?\n\n/ms.exec(page);
    expect(MUTANT_NAMES.filter((name) => paragraph.includes(`\`${name}\``))).toEqual(onlyChoices);
    expect(page).toContain(`| Killed | ${MUTANTS.length} of ${MUTANTS.length} |`);
    expect(page).toContain(`| Caught only by \`prescribed-choices\` | ${onlyChoices.length} |`);
  });
});

test("a smallest killer kills, is small, and is the same each time", async () => {
  const mutant = mutantNamed("mu-without-lex-check");
  const killer = await smallestKiller(mutant);
  expect(
    failuresOn(killer.model, { implementation: mutant.implementation, maxCycles: MUTANT_CYCLES }).map(
      ({ kind }) => kind,
    ),
  ).toEqual(["columns-stay-lex-positive"]);
  expect([killer.model.variables.length, killer.model.constraints.length]).toEqual([2, 1]);
  expect(await smallestKiller(mutant)).toEqual(killer);
});
