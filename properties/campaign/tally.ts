/** What a campaign has seen. Tallies add up in any order to the same total, which is what makes shards possible. */

export interface Counts {
  [name: string]: number | Counts;
}

/** One kind of fault: how often it occurred, and its first occurrence. */
export interface Finding<Detail = unknown> {
  count: number;
  /** The number of the first problem that has it. */
  first: number;
  /** Plain JSON. */
  detail: Detail;
}

export interface Tally {
  readonly counts: Counts;
  readonly findings: Record<string, Finding>;
  /** Plain JSON about single problems, by their number. Only for campaigns over a few, such as files. */
  readonly notes: Record<string, unknown>;
}

export function emptyTally(): Tally {
  return { counts: {}, findings: {}, notes: {} };
}

export function addFinding(tally: Tally, kind: string, finding: Finding): void {
  const known = Object.hasOwn(tally.findings, kind) ? tally.findings[kind] : undefined;
  const earlier = known !== undefined && known.first <= finding.first ? known : finding;
  tally.findings[kind] = { ...earlier, count: finding.count + (known?.count ?? 0) };
}

export function addTally(total: Tally, part: Tally): void {
  addCounts(total.counts, part.counts);
  for (const [kind, finding] of Object.entries(part.findings)) addFinding(total, kind, finding);
  Object.assign(total.notes, part.notes);
}

function addCounts(total: Counts, part: Counts): void {
  for (const [name, value] of Object.entries(part)) {
    const known = Object.hasOwn(total, name) ? total[name] : undefined;
    if (typeof value === "number") {
      total[name] = (typeof known === "number" ? known : 0) + value;
    } else {
      const inner = typeof known === "object" ? known : {};
      addCounts(inner, value);
      total[name] = inner;
    }
  }
}
