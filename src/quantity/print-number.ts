import { superscript } from "./powers.js";
import { unitTex, unitText } from "./print-unit.js";
import type { Unit } from "./unit.js";

export type DecimalMark = "." | ",";

export interface NumberStyle {
  /** Round to this many figures, and keep trailing zeros. Otherwise the number is exact. */
  figures?: number | undefined;
  decimalMark?: DecimalMark | undefined;
}

/** Digits beyond these are noise from binary arithmetic. */
const EXACT_FIGURES = 12;
/** Rounding with these gives the same result as rounding the digits, and is much faster. */
const EXACT_POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Rounds as on paper: a half goes away from zero, so 1.005 is 1.01 although its double is less. */
export function roundToFigures(x: number, figures: number): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  if (figures >= 14) return Number(x.toPrecision(Math.min(figures, 17)));
  const size = Math.abs(x) * (1 + 4e-15);
  const places = figures - 1 - Math.floor(Math.log10(size));
  const scale = EXACT_POWERS_OF_TEN[Math.abs(places)];
  if (scale === undefined) return Math.sign(x) * Number(size.toPrecision(figures));
  return (
    Math.sign(x) *
    (places < 0 ? Math.round(size / scale) * scale : Math.round(size * scale) / scale)
  );
}

/** Drops the noise of binary arithmetic. A whole number up to 2^53 has none, and keeps every digit. */
export function withoutNoise(x: number, figures = EXACT_FIGURES): number {
  return isWhole(x) ? x : roundToFigures(x, figures);
}

export function isWhole(x: number): boolean {
  return Number.isInteger(x) && Math.abs(x) <= 2 ** 53;
}

export function numberText(x: number, style: NumberStyle = {}): string {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? "undefined" : x < 0 ? "−∞" : "∞";
  const { digits, exponent } = layOut(Math.abs(x), style.figures);
  const mantissa =
    (x < 0 ? "−" : "") + (style.decimalMark === "," ? digits.replace(".", ",") : digits);
  return exponent === 0 ? mantissa : `${mantissa}×10${superscript(String(exponent))}`;
}

/** Each run of digits is marked as a value, so that a typeset formula can be reused with others. */
export function numberTex(x: number, style: NumberStyle = {}): string {
  if (Number.isNaN(x)) return "\\text{undefined}";
  const sign = x < 0 ? "-" : "";
  if (!Number.isFinite(x)) return `${sign}\\infty`;
  const { digits, exponent } = layOut(Math.abs(x), style.figures);
  const mantissa =
    sign + markValue(style.decimalMark === "," ? digits.replace(".", "{,}") : digits);
  if (exponent === 0) return mantissa;
  return `${mantissa}\\times 10^{${exponent < 0 ? "-" : ""}${markValue(String(Math.abs(exponent)))}}`;
}

export function unmarkValues(tex: string): string {
  return tex.replace(/\\class\{value\}\{((?:[\d.]|\{,\})*)\}/g, "$1");
}

/** `value` is in `unit`. */
export function quantityText(value: number, unit: Unit, style: NumberStyle = {}): string {
  const symbol = unitText(unit);
  return numberText(value, style) + (standsApart(symbol) ? "\u00a0" : "") + symbol;
}

export function quantityTex(value: number, unit: Unit, style: NumberStyle = {}): string {
  return numberTex(value, style) + (standsApart(unitText(unit)) ? "\\," : "") + unitTex(unit);
}

function standsApart(symbol: string): boolean {
  return symbol !== "" && symbol !== "°";
}

function markValue(digits: string): string {
  return `\\class{value}{${digits}}`;
}

function layOut(size: number, figures?: number): { digits: string; exponent: number } {
  if (size === 0) return { digits: "0", exponent: 0 };
  const rounded = figures ? roundToFigures(size, figures) : withoutNoise(size);
  const [mantissa = "", power] = rounded.toExponential(figures && figures - 1).split("e");
  const exponent = Number(power);
  // A power of ten does not shorten a number whose digits all count.
  const isInFull = figures ? figures > exponent : mantissa.length > 7 && exponent < 16;
  if (exponent < -3 || (exponent >= (figures ? 5 : 6) && !isInFull))
    return { digits: mantissa, exponent };
  const digits = figures ? rounded.toFixed(Math.max(0, figures - 1 - exponent)) : String(rounded);
  return { digits, exponent: 0 };
}
