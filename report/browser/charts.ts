import { AutoScaleAxis, barChart, lineChart } from "chartist";
import type { Curve, Histograms } from "../data.js";
import { byId } from "./dom.js";

const POINTS_MARKED = 40;

function tick(value: unknown): string {
  return Number(value).toLocaleString("en-US", { maximumFractionDigits: 6 }).replace("-", "−");
}

/** Returns a function that marks the current cycle. */
export function drawCurve({ points }: Curve): (t: number, height: number) => void {
  const [first, last] = [points[0], points[points.length - 1]];
  const margin = (first.y - last.y) / 20 || 1;
  const series = (current: readonly Curve["points"][number][]) => [
    { name: "a00", className: "curve", data: [...points] },
    { name: "current", className: "current", data: [...current] },
  ];
  const chart = lineChart(
    byId("curve"),
    { series: series([]) },
    {
      labels: "svg",
      lineSmooth: false,
      chartPadding: { top: 12, right: 24, bottom: 0, left: 0 },
      series: { a00: { showPoint: points.length <= POINTS_MARKED } },
      axisX: {
        type: AutoScaleAxis,
        onlyInteger: true,
        low: first.x,
        high: last.x,
        scaleMinSpace: 56,
        labelInterpolationFnc: tick,
      },
      axisY: {
        low: last.y - margin,
        high: first.y + margin,
        offset: 60,
        scaleMinSpace: 30,
        labelOffset: { x: 0, y: 4 },
        labelInterpolationFnc: tick,
      },
    },
  );
  return (x, y) => chart.update({ data: { series: series(x >= first.x ? [{ x, y }] : []) } });
}

export function drawHistograms({ labels, counts }: Histograms): void {
  const family = byId<HTMLSelectElement>("family");
  const charts = counts[0].map((_, k) =>
    barChart(
      byId(`histogram-${k}`),
      { series: [] },
      {
        labels: "svg",
        chartPadding: { top: 12, right: 4, bottom: 0, left: 0 },
        axisX: {
          showGrid: false,
          labelInterpolationFnc: (label, j) => (labels.length <= 9 || j % 2 === 0 ? label : ""),
        },
        axisY: {
          low: 0,
          onlyInteger: true,
          offset: 56,
          scaleMinSpace: 30,
          labelOffset: { x: 0, y: 4 },
          labelInterpolationFnc: tick,
        },
      },
    ),
  );
  const show = (): void => {
    const ofFamily = counts[family.selectedIndex];
    // The variants share one scale, so that they can be compared.
    const high = Math.max(1, ...ofFamily.flat());
    for (const [k, chart] of charts.entries()) {
      chart.update({ data: { labels, series: [ofFamily[k]] } });
      chart.setOptions({ axisY: { high } });
    }
  };
  family.addEventListener("change", show);
  show();
}

/** Paper has another width, and a chart is not laid out again for it, so it has to scale. */
export function scaleChartsForPrint(): void {
  for (const chart of Array.from(document.querySelectorAll(".chart > svg"))) {
    if (!chart.hasAttribute("viewBox")) chart.setAttribute("viewBox", `0 0 ${chart.clientWidth} ${chart.clientHeight}`);
  }
}
