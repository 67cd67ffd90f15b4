/** Where a solver's processes run: each in a process group of its own, which ends whole, whatever becomes of gomory. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "../../problem/input-error.js";

/** It holds one group at a time. */
export interface Sandbox {
  /** For the solver's files. It is removed with the sandbox. */
  readonly folder: string;
  /** `channel` gives it Node's messages, and `input` a standard input. */
  launch(command: readonly string[], options?: { readonly channel?: boolean; readonly input?: boolean }): ChildProcess;
  /** Kills the process and all that it started. */
  end(child: ChildProcess): void;
  close(): Promise<void>;
}

/**
 * Reads the id of the current group until its input closes. The system closes that input when the thread or process
 * that holds it ends, even by SIGKILL, which no handler of ours would see.
 */
const GUARDIAN = 'while read -r id; do group=$id; done; [ -z "$group" ] || kill -9 "-$group"; rm -rf "$1"';

/**
 * The child reports itself before it becomes the solver, so there is no moment at which it runs unguarded. Shrinking a
 * crash repeats it hundreds of times, which must not leave as many core files.
 */
const ENROL = 'echo $$ >&3; ulimit -c 0; exec "$@" 3>&-';

export function openSandbox(): Sandbox {
  if (process.platform === "win32") throw new InputError("solvers run in POSIX process groups; on Windows, use WSL");
  const folder = temporaryFolder();
  const guardian = spawn("/bin/sh", ["-c", GUARDIAN, "guardian", folder], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  const lifeline = guardian.stdin as Socket;
  lifeline.on("error", () => {});
  const gone = once(guardian, "exit").catch(() => {});
  guardian.unref();
  lifeline.unref();
  return {
    folder,
    launch: (command, { channel = false, input = false } = {}) =>
      spawn("/bin/sh", ["-c", ENROL, "solver", ...command], {
        detached: true,
        stdio: [input ? "pipe" : "ignore", "pipe", "pipe", lifeline, channel ? "ipc" : "ignore"],
        serialization: "advanced",
      }),
    end(child) {
      try {
        if (child.pid !== undefined) process.kill(-child.pid, "SIGKILL");
      } catch {
        // Nothing of the group was left.
      }
      // The system may give the id to a stranger now, so the guardian must forget it.
      lifeline.write("\n");
    },
    async close() {
      guardian.ref();
      lifeline.end();
      await gone;
    },
  };
}

function temporaryFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), "gomory-solver-"));
  } catch (error) {
    throw new InputError(`cannot make a folder for the solver's files: ${(error as Error).message}`);
  }
}
