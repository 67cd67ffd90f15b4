/** Random problems, chosen to spread over families, sizes, statuses and difficulty. */
import type { Model } from "../../problem/model.js";
import { build, type IntegerRow } from "../../properties/generators/build.js";
import { type Draw, drawFor, times } from "../../properties/generators/draw.js";
import { DEFAULT_FAMILIES, FAMILIES } from "../../properties/generators/families.js";
import type { Collection } from "./collection.js";
import { recordedRun, SHORT_CERTIFICATE, type Unsealed, variantsFor } from "./prove.js";

/** Binary problems of 10 to 20 variables, beyond what campaigns run. */
function large(draw: Draw): Model {
  const n = draw.count(10, 20);
  const costs = draw.integers(n, 1, 15);
  const sparse = (): bigint[] => times(n, () => (draw.oneIn(4) ? 1n : 0n));
  const capacity = (): IntegerRow => [draw.integers(n, 1, 12), "<=", draw.integer(n, 4 * n)];
  const binary = (sense: Model["sense"], rows: number, row: () => IntegerRow): Model =>
    build(sense, costs, times(rows, row), 1n);
  const shapes = [
    () => binary("max", draw.count(1, 3), capacity),
    () => binary("min", n, () => [sparse().with(draw.count(0, n - 1), 1n), ">=", 1n]),
    () => binary("max", n, () => [sparse(), "<=", 1n]),
    () => binary("min", draw.count(4, 8), () => [sparse(), "=", 1n]),
  ];
  return draw.pick(shapes)();
}

interface Generator {
  readonly name: string;
  generate(draw: Draw): Model;
}

/** A generator's place and the length of this list decide its cases, so one more would change those that are released. */
export const PURE_GENERATORS: readonly Generator[] = [
  ...[...DEFAULT_FAMILIES, "medium" as const].map((name) => ({ name, generate: FAMILIES[name].generate })),
  { name: "large", generate: large },
];

/** Two thirds have an integer variable. */
export const MIXED_GENERATORS: readonly Generator[] = (["mixed", "mixed", "linear"] as const).map((name) => ({
  name,
  generate: FAMILIES[name].generate,
}));

/** How many problems are looked at for each that is taken. */
const CHOICE = 10;

export function addGenerated(
  collection: Collection,
  seed: number,
  count: number,
  generators: readonly Generator[],
): void {
  for (const [f, { name, generate }] of generators.entries()) {
    const share = Math.floor((count + f) / generators.length);
    const goal = collection.size + share;
    for (let from = 0; collection.size < goal; from += CHOICE * share) {
      const models = times(CHOICE * share, (k) => generate(drawFor(seed, from + k, f)));
      for (const model of spread(models)) {
        if (collection.size < goal)
          collection.add({ group: name, tags: [name], origin: `Generated, in the family ${name}.`, model }, isCompact);
      }
    }
  }
}

function isCompact({ proof }: Unsealed): boolean {
  return proof.kind === "ray" || proof.certificate.length <= SHORT_CERTIFICATE;
}

/** One model of each size, status and number of cuts, then a second of each, and so on: the rare kinds all get in. */
function spread(models: readonly Model[]): Model[] {
  const seen = new Map<string, number>();
  const ranked = models.map((model) => {
    const { answer, cuts } = recordedRun(model, variantsFor(model)[0]);
    const kind = `${model.variables.length} ${answer.status} ${Math.clz32(cuts)}`;
    const rank = seen.get(kind) ?? 0;
    seen.set(kind, rank + 1);
    return { model, rank };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ model }) => model);
}
