import { authoredTerms, SpellingError } from "./authored-unit.js";
import { BoundedCache } from "./bounded-cache.js";
import {
  DIMENSIONLESS,
  power,
  sameDimension,
  TEMPERATURE,
  times,
  type Dimension,
} from "./dimension.js";
import { suggestUnit } from "./suggest-unit.js";
import { powerOfDecibels, type Term } from "./unit-symbols.js";

export interface Unit {
  /** As the author wrote it. */
  readonly text: string;
  readonly dimension: Dimension;
  /** The SI value is `value * factor + offset`. */
  readonly factor: number;
  readonly offset: number;
  /** Set where the unit is one temperature symbol alone. */
  readonly temperature?: "absolute" | "difference";
}

export class UnitError extends Error {
  override name = "UnitError";

  constructor(
    message: string,
    readonly remedy: string,
  ) {
    super(message);
  }
}

const LONGEST_UNIT = 100;
const units = new BoundedCache<Unit>();

/** Reads an author's unit, strictly. "" and "1" are dimensionless. */
export function parseUnit(text: string): Unit {
  return units.get(text, () => {
    if (text.length > LONGEST_UNIT) {
      throw new UnitError("this is too long to be a unit", "Write a unit such as W/(m^2 K).");
    }
    try {
      const unit = unitOf(text, authoredTerms(text));
      if (unit.factor > 0 && Number.isFinite(unit.factor)) return unit;
      throw new SpellingError("has too high a power");
    } catch (error) {
      if (!(error instanceof SpellingError)) throw error;
      throw new UnitError(`the unit "${text}" ${error.message}`, suggestUnit(text));
    }
  });
}

/** Undefined where the text is no unit. */
export function unitIfAny(text: string): Unit | undefined {
  try {
    return parseUnit(text);
  } catch (error) {
    if (error instanceof UnitError) return undefined;
    throw error;
  }
}

export function unitOf(text: string, terms: readonly Term[]): Unit {
  let dimension = DIMENSIONLESS;
  let factor = 1;
  for (const { symbol, exponent } of terms) {
    dimension = times(dimension, power(symbol.dimension, exponent));
    factor *= symbol.factor ** exponent;
  }
  const alone = terms.length === 1 && terms[0]?.exponent === 1 ? terms[0].symbol : undefined;
  if (!alone || !sameDimension(dimension, TEMPERATURE))
    return { text, dimension, factor, offset: 0 };
  const temperature = alone.zero === undefined ? "difference" : "absolute";
  return { text, dimension, factor, offset: alone.zero ?? 0, temperature };
}

/** Whether a value in one can be restated in the other. A bare number can be a level, but 5% cannot. */
export function convertsTo(from: Unit, to: Unit): boolean {
  if (!sameDimension(from.dimension, to.dimension)) return false;
  const [source, target] = [authoredTerms(from.text), authoredTerms(to.text)];
  return source.length === 0 || powerOfDecibels(source) === powerOfDecibels(target);
}

export function toSI(value: number, unit: Unit): number {
  return value * unit.factor + unit.offset;
}

export function fromSI(value: number, unit: Unit): number {
  return (value - unit.offset) / unit.factor;
}
