import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["**/*.test.ts"],
    exclude: ["**/node_modules/**", "dist/**", ".stryker-tmp/**"],
    // Workers and the command run from dist/, so it has to be current.
    globalSetup: "scripts/build.mjs",
    // Only a guard against a hang: no test asserts how long anything takes.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    isolate: false,
    maxWorkers: "100%",
    // Commands start by the hundred, on cores that vitest already fills. None needs the certificates that Node would parse.
    env: { GOMORY_WORKERS: "1", NODE_EXTRA_CA_CERTS: "" },
    expect: { requireAssertions: true },
  },
});
