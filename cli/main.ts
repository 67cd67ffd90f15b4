#!/usr/bin/env node
import { runProgram } from "./program.js";

// With standard error closed there is nowhere to say so, and Node's own exit code, 1, would mean that a fault was found.
process.stderr.on("error", () => {});
process.exitCode = await runProgram(process.argv.slice(2));
