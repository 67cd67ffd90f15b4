/** An engine's cycles in fraction.js, each row and tableau converted when it is first read. */
import Fraction from "fraction.js";
import { FastCycle } from "../../engine/cycle.js";
import type { Cycle, ScaledRow, ScaledTableau } from "../../problem/cycle.js";
import type { Rational } from "../../problem/rational.js";
import { ScaledCycle } from "../../reference/engine.js";
import type { Row, Tableau } from "../../reference/tableau.js";
import { firstKinds, type Kinds } from "../invariants/kinds.js";
import { isRaw } from "../screen/raw.js";
import type { Effort } from "../search/effort.js";
import type { Recording } from "./recording.js";
import type { ClaimCycle, Reading } from "./run.js";

/** Thrown through a claim's code when it reads a run that is unfinished, or more of one than there is work for. */
export class LimitReached extends Error {}

/** For making an entry, and for what a claim does with it. */
const ENTRY_WORK = 150;
const CYCLE_WORK = 1500;

/** Most entries recur, within a run and from one to the next. Each has one place here, which the latest takes. */
const RECENT = 1 << 14;
const recent = { keys: new Float64Array(2 * RECENT), fractions: new Array<Fraction>(RECENT).fill(new Fraction(0)) };

/** The number is in lowest terms already, and the constructor would take most of the time to find that out. */
function fractionOf({ numerator, denominator }: Rational): Fraction {
  const fraction: Fraction = Object.create(Fraction.prototype);
  fraction.s = numerator < 0n ? -1n : 1n;
  fraction.n = numerator < 0n ? -numerator : numerator;
  fraction.d = denominator;
  return fraction;
}

function rowOf({ entries, denominator }: ScaledRow, effort: Effort): Row {
  effort.spent += 3 * ENTRY_WORK * entries.length;
  return Object.freeze(entries.map((entry) => new Fraction(entry, denominator)));
}

export function tableauOf({ rows, denominator }: ScaledTableau, effort: Effort): Tableau {
  return Object.freeze(rows.map((entries) => rowOf({ entries, denominator }, effort)));
}

export function tableauAfter(cycle: Cycle, effort: Effort): Tableau {
  if (cycle instanceof ScaledCycle) {
    const { after } = cycle.inFractions;
    effort.spent += ENTRY_WORK * after.length * after[0].length;
    return Object.freeze(after.map((row) => Object.freeze([...row])));
  }
  if (!(cycle instanceof FastCycle && isRaw(cycle.after))) return tableauOf(cycle.tableau, effort);
  const { after } = cycle;
  const { cells, offset, width, denominator } = after;
  const { keys, fractions } = recent;
  const rows: Row[] = [];
  for (let i = 0; i < after.height; i++) {
    const row: Fraction[] = [];
    for (let j = 0; j < width; j++) {
      const entry = cells[offset + i * width + j];
      const place = (Math.imul(denominator, 0x9e3779b1) + entry) & (RECENT - 1);
      if (keys[2 * place] !== entry || keys[2 * place + 1] !== denominator) {
        keys[2 * place] = entry;
        keys[2 * place + 1] = denominator;
        fractions[place] = fractionOf(after.entry(i, j));
      }
      row.push(fractions[place]);
    }
    rows.push(Object.freeze(row));
  }
  effort.spent += ENTRY_WORK * after.height * after.width;
  return Object.freeze(rows);
}

/** Own properties, as a claim that spreads an object expects. Their getters are shared, so the object is quick to make. */
export function getters<Owner>(parts: Readonly<Record<string, (owner: Owner) => unknown>>): PropertyDescriptorMap {
  const describe = (read: (owner: Owner) => unknown): PropertyDescriptor => ({
    enumerable: true,
    get(this: Owner): unknown {
      return read(this);
    },
  });
  return Object.fromEntries(Object.entries(parts).map(([name, read]) => [name, describe(read)]));
}

const SOURCE = Symbol("source");

interface Sourced extends ClaimCycle {
  readonly [SOURCE]: Record<"tableau", (t: number) => Tableau> & Record<"pivotRow", (t: number) => Row>;
}

const CYCLE_PARTS = getters<Sourced>({
  pivotRow: (cycle) => cycle[SOURCE].pivotRow(cycle.t),
  before: (cycle) => cycle[SOURCE].tableau(cycle.t - 1),
  after: (cycle) => cycle[SOURCE].tableau(cycle.t),
});

export function claimCycles(cycles: readonly Cycle[], recording: Recording): ClaimCycle[] {
  const { effort, onRead } = recording.setup.runner;
  const once = <T>(make: (t: number) => T): ((t: number) => T) => {
    const made = new Array<T>(cycles.length + 1);
    return (t) => {
      if (made[t] !== undefined) return made[t];
      if (recording.isGivenUp) throw new LimitReached();
      onRead?.("tableaux");
      made[t] = make(t);
      return made[t];
    };
  };
  const parts = {
    tableau: once((t) => (t === 0 ? recording.first : tableauAfter(cycles[t - 1], effort))),
    pivotRow: once((t) => rowOf(cycles[t - 1].pivotRow, effort)),
  };
  effort.spent += CYCLE_WORK * cycles.length;
  const { form, variant } = recording.setup;
  let kinds = variant === "mixed" ? firstKinds(form, variant, cycles[0]?.kind === "start") : null;
  const integerColumnsOf = ({ isIntegerColumn }: Kinds): readonly boolean[] =>
    Object.freeze([false, ...form.c.map((_, k) => isIntegerColumn(k + 1))]);
  return cycles.map(({ t, kind, source, pivotColumn, lambda }) => {
    const cycle = {
      t,
      kind,
      source,
      pivotColumn,
      lambda: lambda === null ? undefined : fractionOf(lambda),
      [SOURCE]: parts,
    };
    if (kinds !== null) {
      Object.assign(cycle, { integerColumns: integerColumnsOf(kinds) });
      kinds = kinds.after(cycle);
    }
    return Object.freeze(Object.defineProperties(cycle, CYCLE_PARTS)) as Sourced;
  });
}

/** A frozen array that is filled when anything but its length is asked for. Many claims ask for nothing else. */
export function lazyList<T>(length: number, onRead: (reading: Reading) => void, make: () => T[]): readonly T[] {
  let isFilled = false;
  const filled = (list: T[]): T[] => {
    if (isFilled) return list;
    onRead("cycles");
    for (const item of make()) list.push(item);
    isFilled = true;
    return Object.freeze(list) as T[];
  };
  return new Proxy<T[]>([], {
    get(list, key) {
      if (key === "length") {
        if (!isFilled) onRead("length");
        return length;
      }
      if (key === Symbol.toPrimitive)
        return (hint: string) => (hint === "number" ? refuseAsNumber() : `${filled(list)}`);
      const value = Reflect.get(filled(list), key);
      return typeof value === "function" && key !== "constructor" ? value.bind(list) : value;
    },
    has: (list, key) => key in filled(list),
    ownKeys: (list) => Reflect.ownKeys(filled(list)),
    getOwnPropertyDescriptor: (list, key) => Reflect.getOwnPropertyDescriptor(filled(list), key),
    defineProperty: (list, key, value) => Reflect.defineProperty(filled(list), key, value),
    deleteProperty: (list, key) => Reflect.deleteProperty(filled(list), key),
    isExtensible: (list) => Reflect.isExtensible(filled(list)),
    preventExtensions: (list) => Reflect.preventExtensions(filled(list)),
  });
}

/** `cycles <= 40` would be false of every run, and `!(cycles > 40)` true. */
function refuseAsNumber(): never {
  throw new TypeError("'cycles' is an array, and their number is cycles.length");
}
