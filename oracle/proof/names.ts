/** A name is one token, which no checker may take for a comment or a keyword. */

const UNSAFE = /^$|^%|[\s\p{C}{}]|^(VER|VAR|INT|OBJ|CON|RTP|SOL|DER)$/u;

export interface Names {
  readonly written: readonly string[];
  /** A header line for each name that had to be replaced. */
  readonly comments: readonly string[];
}

/** Replacements are the prefix and the position, made to differ from every other name. */
export function safeNames(names: readonly string[], what: string, prefix: string): Names {
  const taken = new Set(names);
  const comments: string[] = [];
  const written = names.map((name, position) => {
    if (!UNSAFE.test(name)) return name;
    let replacement = `${prefix}${position}`;
    while (taken.has(replacement)) replacement += "_";
    comments.push(`% The ${what} ${replacement} is the model's ${quoted(name)}.`);
    return replacement;
  });
  return { written, comments };
}

/** As a JSON string, with nothing in it that could end a line. */
function quoted(name: string): string {
  return JSON.stringify(name).replace(
    /[\p{Cc}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
