/** A tableau with its source row, its cut, its pivot and the invariants' results marked. */
import { type Frame, isPivot } from "../tableaux/frames.js";
import { operand } from "../tableaux/text.js";
import { count } from "../text/text.js";
import { type CheckResult, checkList, faultyCells, isAboutChoice, type Place, toneAt } from "./checks.js";
import { type Content, html, type Markup } from "./markup.js";
import { exact, SIGNS } from "./parts.js";

/** With more than `most`, a tableau shows its first few, and those that the cycle is about. */
const ROWS = { most: 18, first: 8 };
const COLUMNS = { most: 9, first: 4 };

/** A position, or null for a gap. */
type Slot = number | null;

export function isLarge({ rows, columns }: Frame): boolean {
  return rows.length > ROWS.most || columns.length + 1 > COLUMNS.most;
}

/** One tableau, or those before and after a cycle. Unless `whole`, a large one is cut down to what the cycle is about. */
export function tableaux(frames: readonly Frame[], results: readonly CheckResult[], whole = false): Markup {
  const [first, second] = frames;
  const { pivot } = first;
  const faults = faultyCells(results);
  const rows = [...(pivot ? [pivot.source, pivot.row] : []), ...faults.map(([i]) => i)];
  const columns = [...(pivot ? [pivot.column] : []), ...faults.map(([, j]) => j)];
  const figure = (title: string | null, frame: Frame, own: readonly CheckResult[]): Markup => {
    const down = slots(frame.rows.length, ROWS, whole ? null : rows);
    const across = slots(frame.columns.length + 1, COLUMNS, whole ? null : columns);
    const shown = (list: readonly Slot[]): string => count(list.filter((slot) => slot !== null).length);
    const part =
      [...down, ...across].includes(null) &&
      html`<small>${shown(down)} of ${count(frame.rows.length)} rows, ${shown(across)} of ${count(frame.columns.length + 1)} columns</small>`;
    return html`<figure class="tableau"><figcaption>${title} ${part}</figcaption>
      <div class="scroll" tabindex="0">${grid(frame, own, down, across)}</div>${checkList(own, pivot !== null)}</figure>`;
  };
  if (second === undefined) return html`<div class="tableaux">${figure(null, first, results)}</div>`;
  const later = results.filter((result) => !isAboutChoice(result));
  return html`<div class="tableaux">${figure("Before", first, results.filter(isAboutChoice))}${figure("After", second, later)}</div>`;
}

function slots(length: number, { most, first }: typeof ROWS, wanted: readonly number[] | null): Slot[] {
  const all = [...Array(length).keys()];
  if (wanted === null || length <= most) return all;
  const isShown = (k: number): boolean => k < first || wanted.includes(k);
  return all.flatMap((k): Slot[] => (isShown(k) ? [k] : isShown(k - 1) ? [null] : []));
}

function grid(frame: Frame, results: readonly CheckResult[], down: readonly Slot[], across: readonly Slot[]): Markup {
  const { rows, columns, pivot } = frame;
  const faults = faultyCells(results);
  const sign = (place: Place): Content => {
    const tone = toneAt(results, place);
    return tone !== null && html`<b class="mark ${tone}" role="img" aria-label="${place} ${tone}">${SIGNS[tone]}</b>`;
  };
  const cell = (i: number, j: Slot): Markup => {
    if (j === null) return html`<td class="gap">⋯</td>`;
    const text = rows[i].entries[j] ?? "";
    if (isPivot(frame, i, j)) return html`<td class="pivot"><mark>${exact(text)}</mark>${sign("pivot")}</td>`;
    if (faults.some((fault) => fault[0] === i && fault[1] === j))
      return html`<td class="fault"><mark>${exact(text)}</mark><b class="mark failed">${SIGNS.failed}</b></td>`;
    const classes = [text === "0" && "zero ", j === pivot?.column && "in-pivot-column"];
    return html`<td class="${classes}">${exact(text)}${i === 0 && j === 0 && sign("a00")}</td>`;
  };
  const line = (i: Slot): Markup => {
    if (i === null) return html`<tr class="gap"><td></td><th>⋮</th><td></td><td colspan="${across.length}"></td></tr>`;
    const isCut = pivot?.kind === "cut" && i === pivot.row;
    const role = isCut ? "cut" : i !== pivot?.source ? "" : pivot.kind === "cut" ? "source" : "pivot row";
    const { label } = rows[i];
    return html`<tr class="${role.replace(" ", "-")}"><td class="index">${!isCut && label !== `row ${i}` && i}</td>
      <th scope="row"><span title="${label}">${label}</span></th>${across.map((j) => cell(i, j))}
      <td class="role">${role && `← ${role} `}${isCut && sign("cut")}</td></tr>`;
  };
  const heading = (j: Slot): Markup =>
    html`<th scope="col"><span>${j === null ? "" : j === 0 ? "1" : `−${operand(columns[j - 1])}`}</span></th>`;
  const [constants, others] = [sign("column 0"), across.length > 1 && sign("columns 1…n")];
  const foot =
    (constants || others) &&
    html`<tfoot><tr><td colspan="2"></td><td>${constants}</td>${others && html`<td colspan="${across.length - 1}"><span>${others}</span></td>`}</tr></tfoot>`;
  return html`<table><thead><tr><td></td><td></td>${across.map(heading)}<td></td></tr></thead><tbody>${down.map(line)}</tbody>${foot}</table>`;
}
