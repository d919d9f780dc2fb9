import { roundToFigures } from "../../../quantity/print-number.js";
import type { MoodleAnswer, NumberMarking } from "./imported.js";

/** One tolerance for a part, in every row and for all its answers. */
export type ToleranceFit = { readonly width: number } | { readonly percent: number } | "exact";

/** A stored tolerance has often been rounded, so its share of the answer wavers a little. */
const WAVER = 0.005;

/** Undefined where the key's tolerance is neither one width nor one share in all the rows. */
export function fitTolerance({
  answers,
}: Pick<NumberMarking, "answers">): ToleranceFit | undefined {
  const [key] = answers;
  const { values, widths, percent } = key;
  if (widths.every((width, row) => !(width > tinyWidth(values[row])))) return "exact";
  if (percent !== undefined) return { percent };

  const [width = 0] = widths;
  const share = (100 * width) / Math.abs(values[0] ?? NaN);
  const shares = [2, 3, 4].map((figures) => ({ percent: roundToFigures(share, figures) }));
  const fitting = [
    ...(widths.every((other) => other === width) ? [{ width }] : []),
    ...shares,
  ].filter((fit) => suits(fit, key));
  return fitting.find((fit) => answers.every((answer) => suits(fit, answer))) ?? fitting[0];
}

/** Whether the tolerance is the one that Moodle gave this answer. */
export function suits(fit: ToleranceFit, { values, widths }: MoodleAnswer): boolean {
  return widths.every((width, row) => {
    const value = values[row] ?? NaN;
    if (!Number.isFinite(value)) return true;
    if (fit === "exact") return width <= tinyWidth(value);
    const fitted = "width" in fit ? fit.width : (Math.abs(value) * fit.percent) / 100;
    return Math.abs(fitted - width) <= WAVER * width;
  });
}

/** A tolerance of this size only allows for rounding errors. */
function tinyWidth(value = 0): number {
  return Math.abs(value) * 1e-10;
}
