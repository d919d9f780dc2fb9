import { authoredTerms } from "./authored-unit.js";
import type { Term } from "./unit-symbols.js";
import type { Unit } from "./unit.js";

// In SI an angle has no dimension, so a rate may count radians or whole turns.

export const TURN = 2 * Math.PI;

export const ANGLE = /^(?:.{0,2}rad|deg|gon|rev|rpm|arcmin|arcsec)$/;
export const RADIAN = /^(?:.{0,2}rad|sr)$/;
export const REVOLUTION = /^(?:rev|rpm)$/;
export const HERTZ = /Hz$/;

export function hasSymbol(terms: readonly Term[], kind: RegExp): boolean {
  return terms.some(({ symbol }) => kind.test(symbol.text));
}

export function powerOf(terms: readonly Term[], kind: RegExp): number {
  return terms.reduce(
    (sum, { symbol, exponent }) => sum + (kind.test(symbol.text) ? exponent : 0),
    0,
  );
}

/** Beside an angle a hertz is one turn a second, so this factor joins those of the two units. */
export function hertzFactor(from: Unit, to: Unit): number {
  const [source, target] = [authoredTerms(from.text), authoredTerms(to.text)];
  const isInHertz = (terms: Term[]): boolean => hasSymbol(terms, HERTZ) && !hasSymbol(terms, ANGLE);
  if (isInHertz(source) && hasSymbol(target, ANGLE)) return TURN;
  return isInHertz(target) && hasSymbol(source, ANGLE) ? 1 / TURN : 1;
}
