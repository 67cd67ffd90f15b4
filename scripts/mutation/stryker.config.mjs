export default {
  mutate: ["reference/**/*.ts", "!**/*.test.ts"],
  testRunner: "vitest",
  plugins: [import.meta.resolve("@stryker-mutator/vitest-runner")],
  vitest: { configFile: "scripts/mutation/vitest.config.mjs", related: false },
  ignorePatterns: ["/dist", "/corpus", "/docs"],
  // Stryker would rewrite the file through TypeScript's JavaScript API, which version 7 lacks. It needs no rewriting.
  tsconfigFile: "",
  disableTypeChecks: false,
  concurrency: 1,
  // A timeout counts as a kill, so a busy machine must not cause one.
  timeoutMS: 20_000,
  reporters: ["clear-text", "progress", "json", "html"],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { high: 95, low: 95, break: 95 },
};
