import { authoredText } from "../../../quantity/authored-unit.js";
import { sameDimension } from "../../../quantity/dimension.js";
import { superscriptsToCarets } from "../../../quantity/powers.js";
import { plainText } from "../../../quantity/typed/plain-text.js";
import { likeliest, unitReadings } from "../../../quantity/typed/unit-readings.js";
import type { UnitReading } from "../../../quantity/typed/unit-words.js";
import { unitIfAny, unitOf } from "../../../quantity/unit.js";

/** dBm and dB(A) are no products. */
const WEIGHTED_LEVEL = /dB(\p{L}| ?\()/u;
/** These are units only to a marker who knows what to expect: a y is no year, nor a pt a pint. */
const DOUBTFUL = /(?<![\p{L}°])(y|pts?|degrees?$|turns?|cycles?)(?!\p{L})|^(\p{L}|a[mst])$|['"]/iu;

/** The text as an author would write the unit, if it is one. */
export function knownUnit(text: string): string | undefined {
  const written = superscriptsToCarets(text.trim().replace(/\s*[·⋅•∙]\s*|\s+/g, " "))
    .replace(/[°º]\s?([CFR])\b/g, "deg$1")
    .replace("℃", "degC")
    .replace(/^[°º]$/, "deg");
  if (!/\p{L}|%/u.test(written) || WEIGHTED_LEVEL.test(written)) return undefined;
  // Teachers write W/m²K and J/kg K, and mean all that follows the slash to divide.
  const divided = written.replace(/^([^/()]+)\/([^/()]+)$/, (_, above: string, below: string) => {
    const apart = below.replace(/(\^\d)\.?(?=\p{L})|^(m|kg|g|mol)\.?(?=K$|degC$)/gu, "$1$2 ");
    return `${above}/(${apart})`;
  });
  return [written, divided].find(unitIfAny) ?? asStudentsWrite(plainText(text));
}

/** The marker's reading, where there is but one without a dimension to go by. */
function asStudentsWrite(text: string): string | undefined {
  if (DOUBTFUL.test(text)) return undefined;
  const readings = likeliest(unitReadings(text).filter((reading) => isPlausible(reading, text)));
  const [first, ...others] = readings.map(({ terms }) => unitOf(authoredText(terms), terms));
  if (!first || first.text === "1") return undefined;
  const agree = others.every(
    ({ dimension, factor }) =>
      sameDimension(dimension, first.dimension) && Math.abs(factor / first.factor - 1) < 1e-9,
  );
  return agree ? unitIfAny(first.text)?.text : undefined;
}

/** Many a word can be cut into symbols. `Nm` is N m, but `KW` is not K W, nor `mint` min t. */
function isPlausible({ terms, guesses }: UnitReading, text: string): boolean {
  const isCut = terms.length > (text.match(/\p{L}+/gu)?.length ?? 0);
  const hasCapital = /\p{Lu}/u.test(text);
  if (!isCut) return guesses === 0 || hasCapital;
  const mayBeWord = hasCapital ? /^\p{Lu}+$|^\p{Lu}\p{Ll}{3,}$|^K\p{L}/u : /^[^/^]*$/;
  return guesses === 0 && !mayBeWord.test(text);
}
