/** The script of every page. The build bundles it, and page.ts inlines it after the chart library. */
import type { PageData } from "../data.js";
import { drawHistograms, scaleChartsForPrint } from "./charts.js";
import { byId } from "./dom.js";
import { startStepper } from "./stepper.js";

const { run }: PageData = JSON.parse(byId("data").textContent);
if (run) startStepper(run);
const counts = document.getElementById("histograms")?.dataset.counts;
if (counts) drawHistograms(JSON.parse(counts));

addEventListener("beforeprint", () => {
  scaleChartsForPrint();
  for (const details of Array.from(document.querySelectorAll("details"))) details.open = true;
});
