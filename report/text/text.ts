import pc from "picocolors";

/** Colour only on a terminal, and never under NO_COLOR. */
export const colour = pc.createColors(Boolean(process.stdout.isTTY) && !process.env.NO_COLOR);

/** Users' text with its control characters spelled out, so that a name cannot steer the terminal. Keeps line ends. */
export function printable(text: string): string {
  return text.replace(
    /(?!\n)[\p{Cc}\p{Bidi_Control}]/gu,
    (character) => `\\u{${character.charCodeAt(0).toString(16)}}`,
  );
}

export function count(value: number): string {
  return value.toLocaleString("en-US");
}

/** `1 cycle`, `2,000 cycles`. */
export function counted(value: number, noun: string): string {
  return `${count(value)} ${noun}${value === 1 ? "" : "s"}`;
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

export function duration(seconds: number): string {
  if (seconds < 100) return `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export function sizeText({
  variables,
  constraints,
}: {
  readonly variables: number;
  readonly constraints: number;
}): string {
  return `${counted(variables, "variable")} and ${counted(constraints, "row")}`;
}

export function firstLines(text: string, most = Number.POSITIVE_INFINITY): string {
  const lines = text.trimEnd().split("\n");
  return [
    ...lines.slice(0, most),
    ...(lines.length > most ? [`… and ${counted(lines.length - most, "more line")}`] : []),
  ].join("\n");
}

/** A model file under a comment. `mark` starts a comment in its format. */
export function commented(model: string, comment: string, mark = "\\"): string {
  return `${printable(comment).replace(/^/gm, `${mark} `)}\n${model}`;
}
