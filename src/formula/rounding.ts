import { isWhole } from "../quantity/print-number.js";

// Binary arithmetic leaves noise in the last digits: 2.1 / 0.3 is 7.000000000000001. It does no harm
// until a value is compared or made whole, so those operations take it off first.

/** The noise of a few operations, as a share of the value. */
const LAST_DIGITS = 1e-15;

/** 0.1 m + 0.2 m equals 300 mm, but large numbers that differ by a cent are not equal. */
export function equal(a: number, b: number): boolean {
  const [gap, size] = [Math.abs(a - b), Math.min(Math.abs(a), Math.abs(b))];
  if (!(gap < 1e-12 * size) || (isWhole(a) && isWhole(b))) return a === b;
  return gap < 1e-4 || gap < 4 * LAST_DIGITS * size;
}

/** A sum that is exactly 0 where its terms cancel, as in 0.3 − 0.1 − 0.2. */
export function add(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(sum) < LAST_DIGITS * Math.abs(a) && !(isWhole(a) && isWhole(b)) ? 0 : sum;
}

/** The whole number that `x` would be in exact arithmetic, or else `x`. */
export function snapped(x: number): number {
  const whole = Math.round(x);
  const size = Math.abs(whole);
  const slack = Math.min(1e-11 * size || 1e-14, Math.max(1e-9, LAST_DIGITS * size), 0.01);
  return Math.abs(x - whole) <= slack ? whole + 0 : x;
}

/** Halves go away from zero, as they do by hand. */
export function round(x: number, decimals = 0): number {
  const scaled = Math.abs(x) * 10 ** decimals;
  if (scaled >= 2 ** 52) return x;
  const halves = snapped(2 * (scaled < 1e13 ? Number(scaled.toPrecision(15)) : scaled));
  const whole = Math.sign(x) * Math.round(halves / 2);
  return decimals < 0 ? whole * 10 ** -decimals : whole / 10 ** decimals;
}

/** The remainder with the sign of `a`. */
export function mod(a = NaN, b = NaN): number {
  const quotient = snapped(a / b);
  const divides = quotient !== 0 && isWhole(quotient) && !(isWhole(a) && isWhole(b));
  return divides ? 0 : a % b;
}

/** The remainder with the sign of `b`: an angle from 0° up to 360°. */
export function wrap(a = NaN, b = NaN): number {
  const rest = mod(a, b);
  if (rest * b >= 0) return rest + 0;
  return equal(rest + b, b) ? 0 : rest + b;
}

/** A sine or cosine that is exactly 0 at the right angles, although π is not exact. */
export function exactAtZeros(wave: (angle: number) => number): (angle: number) => number {
  return (angle) => {
    const value = wave(angle);
    return Math.abs(value) < LAST_DIGITS * Math.min(Math.abs(angle), 1000) ? 0 : value;
  };
}
