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

/** One of the few of its kind that come first, in the lexicographic order of their ranks. */
export interface Ranked<Detail = unknown> {
  /** No two of a kind have the same. */
  readonly rank: readonly number[];
  /** Plain JSON. */
  readonly detail: Detail;
}

const KEPT = 3;

export interface Tally {
  readonly counts: Counts;
  readonly findings: Record<string, Finding>;
  /** Plain JSON about single problems, by their number. Only for campaigns over a few, such as files. */
  readonly notes: Record<string, unknown>;
  least?: Record<string, readonly Ranked[]>;
  maxima?: Record<string, number>;
}

export function emptyTally(): Tally {
  return { counts: {}, findings: {}, notes: {} };
}

export function addFinding(tally: Tally, kind: string, finding: Finding): void {
  const known = Object.hasOwn(tally.findings, kind) ? tally.findings[kind] : undefined;
  const earlier = known !== undefined && known.first <= finding.first ? known : finding;
  tally.findings[kind] = { ...earlier, count: finding.count + (known?.count ?? 0) };
}

/** `describe` is called only for one that is kept. */
export function addRanked(tally: Tally, kind: string, rank: readonly number[], describe: () => unknown): void {
  const kept = leastOf(tally, kind);
  const place = kept.filter((other) => compareRanks(other.rank, rank) < 0).length;
  if (place >= KEPT) return;
  tally.least = { ...tally.least, [kind]: kept.toSpliced(place, 0, { rank, detail: describe() }).slice(0, KEPT) };
}

export function addMaximum(tally: Tally, name: string, value: number): void {
  tally.maxima ??= {};
  if (!Object.hasOwn(tally.maxima, name) || value > tally.maxima[name]) tally.maxima[name] = value;
}

export function leastOf<Detail>({ least = {} }: Tally, kind: string): readonly Ranked<Detail>[] {
  return Object.hasOwn(least, kind) ? (least[kind] as Ranked<Detail>[]) : [];
}

export function compareRanks(a: readonly number[], b: readonly number[]): number {
  const k = a.findIndex((value, i) => value !== b[i]);
  return k === -1 ? 0 : a[k] - b[k];
}

export function addTally(total: Tally, part: Tally): void {
  addCounts(total.counts, part.counts);
  for (const [kind, finding] of Object.entries(part.findings)) addFinding(total, kind, finding);
  Object.assign(total.notes, part.notes);
  for (const [name, value] of Object.entries(part.maxima ?? {})) addMaximum(total, name, value);
  for (const [kind, kept] of Object.entries(part.least ?? {})) {
    for (const { rank, detail } of kept) addRanked(total, kind, rank, () => detail);
  }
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
