/** Output that appears whole or not at all. */
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../input-error.js";
import { errorCode, ioError } from "./io-error.js";

export interface AtomicFile {
  write(text: string): void;
  commit(): void;
  /** Leaves the path as it was. Does nothing after `commit`, so it fits in a `finally`. */
  discard(): void;
}

const BUFFERED_CHARACTERS = 2 ** 16;
const DESCRIPTORS = new Map([
  ["/dev/stdout", 1],
  ["/dev/fd/1", 1],
  ["/dev/stderr", 2],
  ["/dev/fd/2", 2],
]);

const unfinished = new Set<() => void>();
process.on("exit", () => {
  for (const discard of unfinished) discard();
});

function writing<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw ioError(error, "written", path);
  }
}

/** Where the path leads, even if nothing is there yet: replacing that file keeps the links to it. */
function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

function isSameFile(output: fs.Stats, input: string): boolean {
  if (input !== "-" && !fs.existsSync(input)) return false;
  const { dev, ino } = input === "-" ? fs.fstatSync(0) : fs.statSync(input);
  return dev === output.dev && ino === output.ino;
}

/** Refuses, before any long work, a path that cannot be written or that is one of the inputs. */
export function checkOutputPath(path: string, inputs: readonly string[] = []): void {
  if (path === "") throw new InputError("the output path is empty");
  if (DESCRIPTORS.has(path)) return;
  const refusal = (cause: string): InputError => new InputError(`cannot be written: ${cause}`, { file: path });
  writing(path, () => {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory() || path.endsWith("/")) throw refusal("it is a folder");
    if (existing !== undefined) fs.accessSync(path, fs.constants.W_OK);
    if (existing !== undefined && !existing.isFile()) return;
    const input = existing && inputs.find((candidate) => isSameFile(existing, candidate));
    if (input !== undefined) throw refusal(`it would overwrite the input ${input}`);
    const folder = dirname(followLinks(path));
    if (!fs.existsSync(folder)) throw refusal(`the folder ${folder} does not exist`);
    // Permission bits do not tell: root passes them, and some file systems take no new file.
    const probe = temporaryIn(folder);
    fs.writeFileSync(probe, "", { flag: "wx" });
    fs.rmSync(probe);
  });
}

function temporaryIn(folder: string): string {
  return join(folder, `.gomory-${randomBytes(6).toString("hex")}.tmp`);
}

function writeFully(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += fs.writeSync(descriptor, bytes, done);
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      // A full pipe that does not block: sleep until its reader has caught up.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

interface Sink {
  readonly descriptor: number;
  readonly publish?: () => void;
  readonly release?: () => void;
}

/** A file gets a temporary neighbour that takes its place. A device or a pipe cannot be replaced. */
function openSink(path: string): Sink {
  const standard = DESCRIPTORS.get(path);
  if (standard !== undefined) return { descriptor: standard };
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing !== undefined && !existing.isFile()) {
    const descriptor = fs.openSync(path, "w");
    return { descriptor, release: () => fs.closeSync(descriptor) };
  }
  const target = followLinks(path);
  const temporary = temporaryIn(dirname(target));
  const descriptor = fs.openSync(temporary, "wx", existing?.mode);
  return {
    descriptor,
    publish: () => {
      if (existing !== undefined) {
        fs.fchmodSync(descriptor, existing.mode);
        // Only a replacement has something to lose in a power cut, and a flush for each new file is slow.
        fs.fsyncSync(descriptor);
      }
      fs.renameSync(temporary, target);
    },
    release: () => {
      fs.rmSync(temporary, { force: true });
      fs.closeSync(descriptor);
    },
  };
}

export function openAtomic(path: string): AtomicFile {
  const sink = writing(path, () => openSink(path));
  let buffered = "";
  const discard = (): void => {
    if (unfinished.delete(discard)) writing(path, () => sink.release?.());
  };
  const flush = (then?: () => void): void => {
    if (!unfinished.has(discard)) throw new Error(`${path} is closed`);
    try {
      writeFully(sink.descriptor, buffered);
      buffered = "";
      then?.();
    } catch (error) {
      discard();
      throw ioError(error, "written", path);
    }
  };
  unfinished.add(discard);
  return {
    write: (text) => {
      buffered += text;
      if (buffered.length >= BUFFERED_CHARACTERS) flush();
    },
    commit: () => {
      flush(sink.publish);
      discard();
    },
    discard,
  };
}

export function writeFileAtomic(path: string, text: string): void {
  const file = openAtomic(path);
  file.write(text);
  file.commit();
}

/** Makes the folder and its parents, and refuses one that cannot be written to. */
export function ensureFolder(path: string): void {
  writing(path, () => {
    // Node's own recursive mkdir never returns under /proc.
    if (!fs.existsSync(dirname(path))) ensureFolder(dirname(path));
    if (!fs.existsSync(path)) makeFolder(path);
    if (!fs.statSync(path).isDirectory()) throw new InputError("cannot be written: it is not a folder", { file: path });
    fs.accessSync(path, fs.constants.W_OK);
  });
}

function makeFolder(path: string): void {
  try {
    fs.mkdirSync(path);
  } catch (error) {
    // Shards that start together race to make the same folder.
    if (errorCode(error) !== "EEXIST") throw error;
  }
}
