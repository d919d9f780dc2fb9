import { authoredTerms, authoredText } from "../authored-unit.js";
import { DIMENSIONLESS, sameDimension, TEMPERATURE } from "../dimension.js";
import { dimensionOf } from "../si-units.js";
import type { Term } from "../unit-symbols.js";
import { unitOf, type Unit } from "../unit.js";
import { ambiguousUnit, unknownUnit, wrongUnit, type ReadingProblem } from "./problems.js";
import { likeliest, unitReadings } from "./unit-readings.js";

const VISCOSITY = dimensionOf({ Pa: 1, s: 1 });
const TURN = 2 * Math.PI;

const RATIO = /^(?:%|ppm|ppb)$/;
const RADIAN = /^(?:.{0,2}rad|sr)$/;
const ANGLE = /^(?:.{0,2}rad|deg|rev|rpm|arcmin|arcsec)$/;
const HERTZ = /Hz$/;

/**
 * Reads a student's unit against the one that is expected. The result converts to SI as the
 * part means it: in a difference, for one, °C has no offset.
 */
export function fitUnit(typed: string, expected: Unit, isHidden: boolean): Unit | ReadingProblem {
  const shown = isHidden ? undefined : expected;
  const wanted = authoredTerms(expected.text);
  const readings = unitReadings(typed).filter(({ terms }) => !isFarFetched(terms, typed, expected));

  const fitting = readings.filter(({ terms }) => fits(terms, wanted, expected));
  const [best, ...others] = likeliest(fitting).map(({ terms }) => asMeant(terms, wanted, expected));
  if (best) {
    const rival = others.find((unit) => Math.abs(unit.factor / best.factor - 1) > 1e-9);
    return rival ? ambiguousUnit(best, rival) : best;
  }

  const [plainest] = likeliest(readings);
  // Many a word can be cut into symbols, but was not meant as any.
  if (!plainest || (plainest.guesses > 0 && /\p{L}{4}/u.test(typed))) return unknownUnit(shown);
  return wrongUnit(unitOf(authoredText(plainest.terms), plainest.terms), shown);
}

/** `mpa` is a megapascal, but `mpa s` has a millipascal. */
function isFarFetched(terms: readonly Term[], typed: string, expected: Unit): boolean {
  const unlikely = sameDimension(expected.dimension, VISCOSITY) ? "MPa" : "mPa";
  if (typed.includes(unlikely) || /milli|mega/i.test(typed)) return false;
  return terms.some(({ symbol }) => symbol.text === unlikely);
}

/** The K of `KW/m2K` is a prefix, not a kelvin that cancels the other. */
function kelvinsCancel(terms: readonly Term[]): boolean {
  const degrees = terms.filter(({ symbol }) => sameDimension(symbol.dimension, TEMPERATURE));
  return (
    degrees.some(({ exponent }) => exponent > 0) && degrees.some(({ exponent }) => exponent < 0)
  );
}

function fits(terms: readonly Term[], wanted: readonly Term[], expected: Unit): boolean {
  const unit = unitOf("", terms);
  if (!sameDimension(unit.dimension, expected.dimension)) return false;
  if (expected.temperature === "absolute" && unit.temperature !== "absolute") return false;
  if (kelvinsCancel(terms) && !kelvinsCancel(wanted)) return false;
  return pureNumbersFit(terms, wanted);
}

/** Percentages and angles have no dimension to tell them apart, yet 85° is no efficiency. */
function pureNumbersFit(terms: readonly Term[], wanted: readonly Term[]): boolean {
  const pure = terms.filter(({ symbol }) => sameDimension(symbol.dimension, DIMENSIONLESS));
  if (pure.length > 1 || pure.some(({ exponent }) => Math.abs(exponent) !== 1)) return false;
  if (has(terms, RATIO)) {
    const aboveTheLine = terms.filter(({ exponent }) => exponent > 0);
    return aboveTheLine.length === 1 && has(aboveTheLine, RATIO) && !has(wanted, ANGLE);
  }
  if (has(terms, ANGLE)) {
    if (has(wanted, ANGLE)) return powerOf(terms, ANGLE) === powerOf(wanted, ANGLE);
    return has(wanted, HERTZ) || (has(terms, RADIAN) && !has(wanted, RATIO));
  }
  // Against rpm, 1/s could count turns or radians.
  return !has(wanted, ANGLE) || has(wanted, RADIAN) || has(terms, HERTZ);
}

function asMeant(terms: readonly Term[], wanted: readonly Term[], expected: Unit): Unit {
  const unit = unitOf(authoredText(terms), terms);
  if (expected.temperature === "difference")
    return { ...unit, offset: 0, temperature: "difference" };
  if (expected.temperature === "absolute") return unit;
  // Beside an angle, a hertz is one turn a second.
  const turns =
    (has(wanted, ANGLE) && has(terms, HERTZ) && !has(terms, ANGLE) ? 1 : 0) -
    (has(terms, ANGLE) && has(wanted, HERTZ) && !has(wanted, ANGLE) ? 1 : 0);
  return { ...unit, offset: 0, factor: unit.factor * TURN ** turns };
}

function has(terms: readonly Term[], kind: RegExp): boolean {
  return terms.some(({ symbol }) => kind.test(symbol.text));
}

function powerOf(terms: readonly Term[], kind: RegExp): number {
  return terms.reduce(
    (sum, { symbol, exponent }) => sum + (kind.test(symbol.text) ? exponent : 0),
    0,
  );
}
