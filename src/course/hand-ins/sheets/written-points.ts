import { roundedToMax } from "../../assignments/worth.js";
import type { Override } from "../../papers/work.js";

/** The reason stored with points from a sheet. A later sheet may change these, and no others. */
export const FROM_SHEET = "Points from a spreadsheet";

export function isFromSheet(override: Override | undefined): boolean {
  return override?.reason === FROM_SHEET;
}

/** `3`, `2,5`, `3/4` or `3 pts`, from 0 to `max`. */
export function readPoints(typed: string, max: number): number | undefined {
  const text = typed.normalize("NFKC").trim().replaceAll(",", ".");
  const [, points, outOf] =
    /^((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?: ?\/ ?([\d.]+))?(?: ?(?:pts?|points?))?$/i.exec(text) ??
    [];
  if (points === undefined || roundedToMax(Number(outOf ?? max), max) !== max) return undefined;
  const read = roundedToMax(Number(points), max);
  return read <= max ? read : undefined;
}
