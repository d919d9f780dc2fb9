import { authoredTerms, authoredText } from "../authored-unit.js";
import { sameDimension, TEMPERATURE } from "../dimension.js";
import { dimensionOf } from "../si-units.js";
import type { Term } from "../unit-symbols.js";
import { unitOf, type Unit } from "../unit.js";
import {
  ambiguousUnit,
  PROBLEMS,
  unknownUnit,
  wrongUnit,
  type ReadingProblem,
} from "./problems.js";
import { isRateOfUnknownAngle, pureNumbersFit, turnFactor } from "./pure-units.js";
import { likeliest, unitReadings } from "./unit-readings.js";

const VISCOSITY = dimensionOf({ Pa: 1, s: 1 });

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
  if (!plainest || (plainest.guesses > 0 && isWordLike(typed, plainest.terms)))
    return unknownUnit(shown);
  if (isRateOfUnknownAngle(plainest.terms, wanted, expected)) return PROBLEMS.turnsOrRadians;
  return wrongUnit(unitOf(authoredText(plainest.terms), plainest.terms), shown);
}

/** A long word, or a short one such as `USD` that is read only by cutting it up. */
function isWordLike(typed: string, terms: readonly Term[]): boolean {
  return /\p{L}{4}/u.test(typed) || terms.length > (typed.match(/\p{L}+/gu)?.length ?? 0);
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

function asMeant(terms: readonly Term[], wanted: readonly Term[], expected: Unit): Unit {
  const unit = unitOf(authoredText(terms), terms);
  if (expected.temperature === "difference")
    return { ...unit, offset: 0, temperature: "difference" };
  if (expected.temperature === "absolute") return unit;
  return { ...unit, offset: 0, factor: unit.factor * turnFactor(unit, expected) };
}
