import { PLAIN, spellPowers } from "./powers.js";
import { SI_UNITS, siPowers, type Dimension } from "./si-units.js";

export type { Dimension };

export const DIMENSIONLESS: Dimension = [0, 0, 0, 0, 0, 0, 0];
export const TEMPERATURE: Dimension = SI_UNITS.K;

export function times(a: Dimension, b: Dimension): Dimension {
  return a.map((exponent, base) => exponent + (b[base] ?? 0));
}

export function over(a: Dimension, b: Dimension): Dimension {
  return a.map((exponent, base) => exponent - (b[base] ?? 0));
}

export function power(a: Dimension, n: number): Dimension {
  return a.map((exponent) => exponent * n + 0); // Adding 0 turns -0 into 0.
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return a.every((exponent, base) => Math.abs(exponent - (b[base] ?? 0)) < 1e-9);
}

const NAMES = new Map([
  ["", "a pure number"],
  ["m", "a length"],
  ["m²", "an area"],
  ["m³", "a volume"],
  ["kg", "a mass"],
  ["s", "a time"],
  ["K", "a temperature"],
  ["mol", "an amount of substance"],
  ["A", "a current"],
  ["m/s", "a speed"],
  ["m/s²", "an acceleration"],
  ["kg/m³", "a density"],
  ["N", "a force"],
  ["Pa", "a pressure"],
  ["J", "an energy"],
  ["W", "a power"],
  ["C", "a charge"],
  ["V", "a voltage"],
]);

/** A phrase for a message: "a length", or "a quantity in W/m³". */
export function describeDimension(dimension: Dimension): string {
  const unit = spellPowers(siPowers(dimension), PLAIN);
  return NAMES.get(unit) ?? `a quantity in ${unit}`;
}
