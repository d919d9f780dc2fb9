/** Where in a user's file something is. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  /** The line's text, and how many of its characters to underline. */
  readonly excerpt?: { readonly text: string; readonly length: number };
}

/** The user's input is at fault. The message says where, what, and what to do. */
export class InputError extends Error {
  override name = "InputError";
  readonly expose = true;

  constructor(
    readonly problem: string,
    readonly remedy = "",
    readonly place?: Place,
  ) {
    super(describeProblem(problem, remedy, place));
  }
}

export function describeProblem(problem: string, remedy: string, place?: Place): string {
  const where = place && [place.file, place.line, place.column].filter(Boolean).join(":");
  const heading = where ? `${where}  ${problem}` : problem;
  if (!place?.excerpt) return remedy ? `${heading}\n  ${remedy}` : heading;

  const { text, length } = place.excerpt;
  const indent = text.length - text.trimStart().length;
  const gap = " ".repeat(Math.max(0, (place.column ?? 1) - 1 - indent));
  const underline = `  ${gap}${"^".repeat(Math.max(1, length))}  ${remedy}`;
  return [heading, `  ${text.trim()}`, underline.trimEnd()].join("\n");
}
