import { Command } from "commander";
import { type AnyCase, CASE_STATUSES } from "../../corpus/case.js";
import { checkCases } from "../../corpus/check.js";
import { EXPORT_FORMATS, type ExportFormat, exportCases, SOLUTIONS_FILE } from "../../corpus/export.js";
import { type Filter, filterCases, tagsOf } from "../../corpus/filter.js";
import { readCorpus, SHIPPED_CASES } from "../../corpus/read.js";
import { InputError } from "../../problem/input-error.js";
import { table } from "../../report/text/table.js";
import { colour, count, counted, printable } from "../../report/text/text.js";
import { seedOption, wholeNumber } from "../arguments.js";
import { choose, oneOf, someOf } from "../choices.js";
import { command, finish } from "../command.js";
import { EXIT } from "../exit.js";
import { withInterrupt } from "../interrupt.js";
import { startProgress } from "../terminal/progress.js";

interface Flags extends Filter {
  readonly json?: boolean;
}

const FOLDER = ["[DIR]", "a corpus of your own; by default, the one in the package"] as const;

export function corpusCommand(): Command {
  return new Command("corpus")
    .description("list, check, export or build the corpus of proved cases")
    .addHelpText("after", "\nExample:\n  gomory corpus export --format mps --out models")
    .addCommand(
      withFilters(
        command("list", "list the cases; the pure ones, unless asked", [
          "gomory corpus list --tag knapsack --max-variables 3",
        ]),
      ).action(list),
    )
    .addCommand(
      command("check", "prove every case's answer again", ["gomory corpus check"])
        .argument(...FOLDER)
        .action(check),
    )
    .addCommand(
      withFilters(
        command("export", "write the cases as files, with a .solu file", [
          "gomory corpus export --format lp --out models",
        ]),
      )
        .requiredOption("--format <F>", EXPORT_FORMATS.join(", "), oneOf("format", EXPORT_FORMATS))
        .requiredOption("--out <DIR>", "the folder to write to")
        .action(write),
    )
    .addCommand(
      command("build", "build the corpus again, or a new one", ["gomory corpus build --seed 7 --count 500 --out mine"])
        .addOption(seedOption("make a new corpus of generated cases from this seed"))
        .option("--count <N>", "how many cases the new corpus has", wholeNumber(1))
        .option("--mixed", "make a new corpus of mixed and linear cases")
        .option("--out <DIR>", "the folder to replace (default: the package's own corpus)")
        .action(build),
    );
}

function withFilters(filtered: Command): Command {
  return filtered
    .argument(...FOLDER)
    .option("--tag <T>", "only cases with this tag; may be repeated", (tag, earlier: string[] = []) => [
      ...earlier,
      ...tag.split(","),
    ])
    .option("--mixed", "also the mixed and linear cases; --tag mixed or --tag linear gives those alone")
    .option("--status <S>", `only ${CASE_STATUSES.join(", ")}`, someOf("status", CASE_STATUSES))
    .option("--min-variables <N>", "only cases with at least this many variables", wholeNumber(0))
    .option("--max-variables <N>", "only cases with at most this many variables", wholeNumber(0));
}

async function chosenCases(folder: string | undefined, flags: Flags): Promise<AnyCase[]> {
  const cases = await readCorpus({ folder, mixed: true });
  for (const tag of flags.tag ?? []) choose("tag", tag, tagsOf(cases));
  return filterCases(cases, flags);
}

async function list(folder: string | undefined, flags: Flags): Promise<void> {
  const cases = (await chosenCases(folder, flags)).map(({ id, status, objective, problem, tags, origin }) => {
    const [variables, constraints] = [problem.variables.length, problem.constraints.length];
    return { id, status, objective, variables, constraints, tags, origin };
  });
  const header = ["Case", "variables", "rows", "status", "objective", "tags"].map(colour.bold);
  const rows = cases.map((one) => [
    one.id,
    `${one.variables}`,
    `${one.constraints}`,
    one.status,
    one.objective ?? "",
    printable(one.tags.join(" ")),
  ]);
  finish(flags, {
    exitCode: EXIT.done,
    json: { count: cases.length, cases },
    text: () => `${table([header, ...rows], "lrrlrl")}\n${counted(cases.length, "case")}`,
  });
}

async function check(folder: string | undefined, flags: Flags): Promise<void> {
  const cases = await readCorpus({ folder, mixed: true });
  const bar = startProgress();
  const failures = checkCases(cases, (done) => bar.update(done / cases.length, () => counted(done, "case")));
  bar.stop();
  const certificates = cases.filter(({ proof }) => proof.kind === "vipr").length;
  const failed = new Set(failures.map(({ id }) => id)).size;
  const verdict =
    failed > 0
      ? colour.red(`FAILED: ${count(failed)} of ${counted(cases.length, "case")}.`)
      : colour.green(
          `PASSED: ${counted(cases.length, "case")}, ${count(certificates)} proved by a certificate and ${count(cases.length - certificates)} by a ray.`,
        );
  finish(flags, {
    exitCode: failed > 0 ? EXIT.fault : EXIT.done,
    json: { ok: failed === 0, cases: cases.length, certificates, failures },
    text: () => [...failures.map(({ id, message }) => printable(`${id}: ${message}`)), verdict].join("\n"),
  });
}

async function write(folder: string | undefined, flags: Flags & { format: ExportFormat; out: string }): Promise<void> {
  const { format, out } = flags;
  const cases = await chosenCases(folder, flags);
  const bar = startProgress();
  const written = exportCases(cases, format, out, (done) =>
    bar.update(done / cases.length, () => counted(done, "case")),
  );
  bar.stop();
  const leftOut = cases.length - written;
  const notes = [
    ...(leftOut > 0 ? [`VIPR cannot state unboundedness, which leaves out ${counted(leftOut, "case")}.`] : []),
    ...(format === "mps"
      ? [`Every file minimises: a maximisation has its objective negated, in ${SOLUTIONS_FILE} too.`]
      : []),
  ];
  finish(flags, {
    exitCode: EXIT.done,
    json: { format, out, files: written, leftOut },
    text: () => [`Wrote ${counted(written, "file")} and ${SOLUTIONS_FILE} to ${printable(out)}.`, ...notes].join("\n"),
  });
}

async function build(flags: {
  json?: boolean;
  seed?: number;
  count?: number;
  mixed?: boolean;
  out?: string;
}): Promise<void> {
  // Using the corpus does not load what builds it.
  const { buildCorpus, SHIPPED, SHIPPED_MIXED } = await import("../../corpus/build/build.js");
  const { checkCorpusFolder, installCorpus } = await import("../../corpus/build/install.js");
  const { mixed, seed = SHIPPED.seed, count = (mixed ? SHIPPED_MIXED : SHIPPED).count, out = SHIPPED_CASES } = flags;
  const isNew = [flags.seed, flags.count, mixed].some((given) => given !== undefined);
  const wanted = isNew ? count : SHIPPED.count + SHIPPED_MIXED.count;
  if (isNew && flags.out === undefined) throw new InputError("a new corpus needs a folder of its own: pass --out");
  checkCorpusFolder(out);
  const bar = startProgress();
  const onGrowth = (size: number): void => bar.update(size / wanted, () => counted(size, "case"));
  const { cases, files } = await buildCorpus(isNew ? { seed, count, mixed } : null, onGrowth).finally(bar.stop);
  // Ctrl-C has to wait for the exchange of the folders.
  await withInterrupt(async () => installCorpus(out, files));
  finish(flags, {
    exitCode: EXIT.done,
    json: { cases, out },
    text: () => `Wrote ${counted(cases, "case")} to ${printable(out)}.`,
  });
}
