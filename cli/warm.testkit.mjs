// Runs one command after another in one process, for cli.testkit.ts. Its arguments are the two pipes to that.
import { once } from "node:events";
import { openSync, readSync, writeSync } from "node:fs";

const [requests, replies] = [openSync(process.argv[2], "r"), openSync(process.argv[3], "w")];
const { runProgram } = await import("../dist/cli/program.js");

/** Null once the tests are over. */
function nextRequest() {
  for (let line = Buffer.alloc(0); ; ) {
    const chunk = Buffer.alloc(2 ** 16);
    const length = readSync(requests, chunk);
    if (length === 0) return null;
    line = Buffer.concat([line, chunk.subarray(0, length)]);
    if (line.at(-1) === 10) return JSON.parse(line);
  }
}

for (let request = nextRequest(); request !== null; request = nextRequest()) {
  process.chdir(request.cwd);
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, request.env);
  process.exitCode = 0;
  const status = await runProgram(request.args);
  // A command is over when its own process would end, so a timer or a worker that it leaves behind still hangs the test.
  setImmediate(() => {});
  await once(process, "beforeExit");
  process.chdir("/");
  writeSync(replies, Uint8Array.of(status));
}
