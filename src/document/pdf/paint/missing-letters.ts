import type { TextRun } from "../../text/run.js";

/** The warning, if one is due, for text that was set. */
export function missingLetters(runs: readonly TextRun[]): string[] {
  const letters = [...new Set(runs.flatMap(({ missing }) => [...missing]))];
  if (letters.length === 0) return [];
  return [
    `no font has ${letters.join(" ")}, so empty boxes are printed. Install a font for that script, such as one of Noto's, or set GRADEFLUX_FONT to its file or folder.`,
  ];
}
