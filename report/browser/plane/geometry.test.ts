import { expect, test } from "vitest";
import { formatRational, rational } from "../../../problem/rational.js";
import { onScreen } from "./canvas.js";
import { boxToShow, clip, cornersOf } from "./geometry.js";

const rows = (...all) => all.map((row) => row.map(BigInt));
const point = (x, y) => [rational(BigInt(x)), rational(BigInt(y))];
const SIGNS = rows([0, -1, 0], [0, 0, -1]);
const TRIANGLE = [...rows([6, 3, 2], [0, -3, 2]), ...SIGNS];

test("clips a box to a region's exact corners", () => {
  const corners = clip(cornersOf(rows([-9, 9], [-9, 9])), TRIANGLE);
  expect(corners.map((corner) => corner.map(formatRational).join(" ")).sort()).toEqual(["0 0", "1 3/2", "2 0"]);
});

test("shows the region and the path near it, but not a point as far out as M", () => {
  expect(boxToShow(TRIANGLE, [point(0, 3), point(10 ** 9, 0)])).toEqual(rows([-1, 3], [-1, 4]));
});

test("shows an unbounded region around its corners, and an empty one around the path", () => {
  expect(boxToShow([...rows([-8, -1, -1]), ...SIGNS], [point(0, 0)])).toEqual(rows([-4, 12], [-4, 12]));
  expect(boxToShow([...rows([-1, 1, 1]), ...SIGNS], [point(5, 5)])).toEqual(rows([2, 8], [2, 8]));
});

test("tells neighbours apart far beyond the range of a double", () => {
  const far = 10n ** 400n;
  expect(onScreen(rows([far, far + 4n], [far, far + 4n]), point(far + 1n, far + 3n))).toEqual(
    onScreen(rows([0, 4], [0, 4]), point(1, 3)),
  );
});
