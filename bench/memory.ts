import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";
import { gomory, type Usage, verify } from "./command.js";
import { figure, type Measurement } from "./measurement.js";

const GROWTH = 0.2;
const MEGABYTES = 500;

/** Chvátal's triangle takes exactly 2k cuts. */
function traceTriangle(k: number): Usage {
  const folder = mkdtempSync(join(tmpdir(), "gomory-bench-"));
  try {
    const rows = `x - ${2 * k} y <= 0\n x + ${2 * k} y <= ${2 * k}`;
    writeFileSync(join(folder, "triangle.lp"), `Maximize\n x\nSubject To\n ${rows}\nGeneral\n x y\nEnd\n`);
    return gomory("solve", join(folder, "triangle.lp"), "--trace", devNull);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function compare(what: string, short: Usage, long: Usage): Measurement {
  const peak = ({ peakMegabytes, cycles }: Usage): string => `${figure(peakMegabytes)} MB for ${figure(cycles)} cycles`;
  return {
    measure: `Peak memory at ten times the ${what}`,
    value: `${peak(long)} against ${peak(short)}`,
    target: `within ${100 * GROWTH}%, under ${MEGABYTES} MB`,
    met: long.peakMegabytes <= (1 + GROWTH) * short.peakMegabytes && long.peakMegabytes < MEGABYTES,
  };
}

/** V8 goes on enlarging its heaps for the first seconds of any run, so the shorter runs are longer than that. */
export async function measure(): Promise<Measurement[]> {
  return [
    compare("problems", verify(200_000, { workers: 2 }), verify(2_000_000, { workers: 2 })),
    compare("cycles, with --trace", traceTriangle(100_000), traceTriangle(1_000_000)),
  ];
}
