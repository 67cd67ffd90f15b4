import { defineConfig } from "vitest/config";

/** Most tests are over before V8's costlier work, on threads of its own, has paid for itself. Later Nodes lack the last flag. */
const V8_FLAGS = [
  "--no-turbo-inlining",
  "--single-threaded-gc",
  ...(process.version.startsWith("v20.") ? ["--interrupt-budget=600000"] : []),
];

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
    execArgv: V8_FLAGS,
    maxWorkers: "100%",
    // Commands start by the hundred, on cores that vitest already fills. None needs the certificates that Node would parse.
    env: { GOMORY_WORKERS: "1", NODE_EXTRA_CA_CERTS: "", TEST_V8_FLAGS: V8_FLAGS.join(" ") },
    expect: { requireAssertions: true },
  },
});
