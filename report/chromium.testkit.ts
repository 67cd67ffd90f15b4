import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { gomory } from "../cli/cli.testkit.js";
import { scratch } from "../problem/files.testkit.js";

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, colorScheme: "dark" };

/** Runs the command with --report in a folder that holds these files. */
export function report(args: string[], files = {}, options = {}) {
  const folder = scratch(files);
  const ended = gomory([...args, "--report", "report.html"], { cwd: folder, ...options });
  return { ...ended, folder, file: join(folder, "report.html") };
}

/** Gives a suite a way to open reports. A test fails if its page asks for anything else, throws, or logs an error. */
export function useChromium() {
  let browser = null;
  let complaints = [];
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: spawnSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).stdout.trim() || "chromium",
      args: ["--disable-gpu", "--disable-quic"],
    });
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const seen = complaints;
    complaints = [];
    expect(seen).toEqual([]);
  });
  return async (file: string, options = {}, hash = "") => {
    const address = pathToFileURL(file).href;
    const page = await browser.newPage({ offline: true, ...options });
    page.setDefaultTimeout(60_000);
    page.on("request", (request) => request.url().startsWith(address) || complaints.push(request.url()));
    page.on("pageerror", (error) => complaints.push(error.message));
    // A request that the page's own policy refuses shows here.
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    await page.goto(address + hash);
    return page;
  };
}

export function fitsItsWidth(page) {
  return page.evaluate(() => document.documentElement.scrollWidth <= innerWidth);
}
