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
  const suitsAll = fitting.find((fit) => answers.every((answer) => suits(fit, answer)));
  const [first] = fitting;
  if (suitsAll || !first || !("width" in first)) return suitsAll ?? first;

  const earning = answers.filter(({ credit }) => credit > 0);
  // First of all, no wrong answer is to pass. Then, as few right ones as can be are to fail.
  const strain = (fit: ToleranceFit, power: 1 | -1): number =>
    earning
      .flatMap((answer) => stretches(fit, answer))
      .reduce((most, stretch) => Math.max(most, stretch ** power || 1), 1 + WAVER);
  const compare = (a: ToleranceFit, b: ToleranceFit): number =>
    strain(a, 1) - strain(b, 1) || strain(a, -1) - strain(b, -1) || 0;
  // The share is not rounded, so that the key keeps its bounds either way.
  const relative = { percent: roundToFigures(share, 10) };
  return suits(relative, key) && compare(relative, first) < 0 ? relative : first;
}

export function widthAt(fit: ToleranceFit, value: number): number {
  if (fit === "exact") return 0;
  return "width" in fit ? fit.width : (Math.abs(value) * fit.percent) / 100;
}

/** In each row, how many times as wide as in Moodle an answer's band would be. */
function stretches(fit: ToleranceFit, { values, widths }: MoodleAnswer): number[] {
  return widths.map((width, row) => widthAt(fit, values[row] ?? NaN) / (width || Number.EPSILON));
}

/** Whether the tolerance is the one that Moodle gave this answer. */
function suits(fit: ToleranceFit, answer: MoodleAnswer): boolean {
  return unsuitedRow(fit, answer) < 0;
}

/** The first row in which it is not, or -1. */
export function unsuitedRow(fit: ToleranceFit, { values, widths }: MoodleAnswer): number {
  return widths.findIndex((width, row) => {
    const value = values[row] ?? NaN;
    if (!Number.isFinite(value)) return false;
    if (fit === "exact") return width > tinyWidth(value);
    return !(Math.abs(widthAt(fit, value) - width) <= WAVER * width);
  });
}

/** A tolerance of this size only allows for rounding errors. */
function tinyWidth(value = 0): number {
  return Math.abs(value) * 1e-10;
}
