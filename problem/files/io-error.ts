import { getSystemErrorMap } from "node:util";
import { InputError } from "../input-error.js";

const CAUSES = new Map([
  ["EISDIR", "it is a folder"],
  ["ENOTDIR", "part of its path is not a folder"],
  ["EEXIST", "a file is in the way"],
  ["ENOSPC", "the disk is full (no space left on device)"],
  ["EPIPE", "the pipe was closed"],
  ["Z_BUF_ERROR", "its gzip data is cut off"],
  ["Z_DATA_ERROR", "its gzip data is damaged"],
]);

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}

/** An error of the system as one line for the user. Any other error is returned as it is. */
export function ioError(error: unknown, action: string, file: string): unknown {
  const code = errorCode(error);
  if (code === undefined) return error;
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  const cause = CAUSES.get(code) ?? getSystemErrorMap().get(errno)?.[1] ?? message;
  return new InputError(`cannot be ${action}: ${cause}`, { file });
}

/** For a user's module of any kind, whatever thread or process it was loaded in. */
export function moduleError(cause: unknown, file: string): InputError {
  return new InputError(`the module did not load: ${cause}`, { file });
}
