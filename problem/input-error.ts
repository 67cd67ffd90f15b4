export interface Place {
  readonly file?: string;
  readonly line?: number;
}

/** Something wrong with what the user gave. The command prints the message alone and exits with 2. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly reason: string;
  readonly place: Place;

  constructor(reason: string, place: Place = {}) {
    const { file, line } = place;
    const where = line === undefined ? file : file === undefined ? `line ${line}` : `${file}:${line}`;
    super(where === undefined ? reason : `${where}: ${reason}`);
    this.reason = reason;
    this.place = place;
  }
}

/** Runs `work`, and fills in whatever part of the place its InputError does not name yet. */
export function atPlace<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.reason, { file: error.place.file ?? place.file, line: error.place.line ?? place.line });
  }
}
