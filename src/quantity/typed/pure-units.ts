import { authoredTerms } from "../authored-unit.js";
import { DIMENSIONLESS, sameDimension } from "../dimension.js";
import { dimensionOf, SI_UNITS } from "../si-units.js";
import {
  ANGLE,
  hasSymbol,
  HERTZ,
  hertzFactor,
  powerOf,
  RADIAN,
  REVOLUTION,
  TURN,
} from "../turns.js";
import { powerOfDecibels, type Term } from "../unit-symbols.js";
import type { Unit } from "../unit.js";

const RATIO = /^(?:%|ppm|ppb)$/;

/** Percentages and angles have no dimension to tell them apart, yet 85° is no efficiency. */
export function pureNumbersFit(terms: readonly Term[], wanted: readonly Term[]): boolean {
  if (powerOfDecibels(terms) !== powerOfDecibels(wanted)) return false;
  const pure = terms.filter(({ symbol }) => sameDimension(symbol.dimension, DIMENSIONLESS));
  if (pure.length > 1 || pure.some(({ exponent }) => Math.abs(exponent) !== 1)) return false;
  if (hasSymbol(terms, RATIO)) {
    const aboveTheLine = terms.filter(({ exponent }) => exponent > 0);
    return aboveTheLine.length === 1 && hasSymbol(aboveTheLine, RATIO) && !hasSymbol(wanted, ANGLE);
  }
  if (hasSymbol(terms, ANGLE)) {
    if (hasSymbol(wanted, ANGLE)) return powerOf(terms, ANGLE) === powerOf(wanted, ANGLE);
    if (isPerMinute(wanted)) return hasSymbol(terms, REVOLUTION) || hasSymbol(terms, RADIAN);
    return hasSymbol(wanted, HERTZ) || (hasSymbol(terms, RADIAN) && !hasSymbol(wanted, RATIO));
  }
  if (!hasSymbol(wanted, ANGLE) || hasSymbol(terms, HERTZ)) return true;
  if (hasSymbol(wanted, REVOLUTION)) return countsTurns(terms, wanted);
  // By custom 1/s may count radians, but 1/min counts turns.
  return hasSymbol(wanted, RADIAN) && (!isPerMinute(terms) || sharesTime(terms, wanted));
}

/** Against rpm, 1/min counts turns, whereas 1/s could count turns or radians. */
function countsTurns(terms: readonly Term[], wanted: readonly Term[]): boolean {
  if (!hasSymbol(wanted, REVOLUTION) || !isPlainRate(terms)) return false;
  return isPerMinute(terms) || sharesTime(terms, wanted);
}

/** One over a time, such as 1/s or 1/min. */
function isPlainRate([term, other]: readonly Term[]): boolean {
  return !other && term?.exponent === -1 && sameDimension(term.symbol.dimension, SI_UNITS.s);
}

/** One over a minute or a longer time. */
function isPerMinute(terms: readonly Term[]): boolean {
  return isPlainRate(terms) && terms.every(({ symbol }) => symbol.factor > 1);
}

function sharesTime([term]: readonly Term[], wanted: readonly Term[]): boolean {
  return wanted.some(({ symbol }) => symbol === term?.symbol);
}

/** Whether a rate that does not fit was refused because it could count turns or radians. */
export function isRateOfUnknownAngle(
  terms: readonly Term[],
  wanted: readonly Term[],
  { dimension }: Unit,
): boolean {
  const isRotation = hasSymbol(wanted, ANGLE) && sameDimension(dimension, dimensionOf({ s: -1 }));
  return isRotation && isPlainRate(terms);
}

/** The factor of 2π that is due where one unit counts turns without saying so. */
export function turnFactor(typed: Unit, expected: Unit): number {
  const [terms, wanted] = [authoredTerms(typed.text), authoredTerms(expected.text)];
  if (countsTurns(terms, wanted)) return TURN;
  return isPerMinute(wanted) && hasSymbol(terms, REVOLUTION)
    ? 1 / TURN
    : hertzFactor(typed, expected);
}
