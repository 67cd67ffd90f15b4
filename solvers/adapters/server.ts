/** A user's own solver, in any language, that is started once. */
import type { Sandbox } from "../../campaign/isolation/sandbox.js";
import type { Driver } from "./attempt.js";
import { type Capabilities, fit } from "./capabilities.js";
import { openLineServer } from "./line-server.js";
import { describe } from "./module.js";
import { present, restore } from "./presented.js";
import { parseKeepingDigits, readSolution } from "./stated.js";
import { TRIVIAL } from "./trivial.js";

/** A log may be in JSON too, so a whole object without a status is no answer. A broken one may have been. */
function isAnswer(line: string): boolean {
  if (!/^\s*\{\s*("|.*'status')/.test(line)) return false;
  const document = parseKeepingDigits(line);
  return document === undefined || Object(document).status !== undefined;
}

export function openServer(command: string, capabilities: Capabilities, sandbox: Sandbox): Driver {
  const server = openLineServer(command, sandbox, {
    isAnswer,
    trivial: describe(fit(TRIVIAL, capabilities) ?? TRIVIAL),
  });
  return {
    version: null,
    capabilities: { exact: false, lacks: [] },
    reset: server.reset,
    async attempt(model, limits, options) {
      const presented = present(model);
      const read = (document: unknown) => restore(presented, readSolution(presented.model, document));
      return server.ask(describe(presented.model, options), limits, read);
    },
  };
}
