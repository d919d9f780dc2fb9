import { readQuantity } from "../../../quantity/read-quantity.js";
import { parseUnit, type Unit } from "../../../quantity/unit.js";
import { withLatinSymbols } from "./cyrillic.js";

const BRACKETED = /\(((?:[^()]|\([^()]*\))+)\)|\[([^\]]+)\]/g;
const SEARCHED_CHARACTERS = 300;
/** In "the current at A" and "rod N" the letter is no unit, and nor is the "in" of "heat in". */
const NAMES_A_THING =
  /^(at|of|to|from|on|through|across|and|for|point|node|pin|joint|rod|bar|member|state) \p{L}$| in$/iu;
const AFTER_IN = /\bin (?!.*\bin )(.+?)[\s?.:*]*$/;
/** "in kW, to 3 s.f." and "in kW to 3 s.f." */
const BEFORE_REMARK = /\bin ([^,;()]+?)(?:[,;]| to | with | rounded )/;
/** "P/kW" and "q/W/m²", as tables in physics are headed. */
const SYMBOL_OVER_UNIT = /^[^/]*[^/\s]\/(.+)$/;
/** "out of 4", "/4", "max 4", "4 points", "[4]" */
const MAXIMUM =
  /(?:\/|\b(?:out of|of|von|sur|de|su|max\p{L}*[.:]?))\s*(\d+(?:[.,]\d+)?)|(\d+(?:[.,]\d+)?)\s*(?:pts?|p\b|marks?|p[ou]i?nt|punkt|[)\]]\s*$)/iu;
/** A few words in brackets, or one after a comma, a stroke or "in". */
const UNIT_PLACES = [
  /[([](?:in )?([\p{L}°%][^()[\]]{0,29})[)\]][\s?.:*]*$/u,
  /(?:[,/] ?|\b(?:in|en|em) )([\p{L}°%][^\s()[\],]{0,19})$/u,
];

/**
 * The unit in what follows a heading's label: `(kW)`, `[kW]`, `/ kW`, `… in kW?` or `… kW`. Alone in its
 * brackets, even a unit of the wrong kind counts, so that the numbers under it go to review.
 */
export function headingUnit(title: string, expected: readonly Unit[]): string | undefined {
  const rest = withLatinSymbols(title.slice(-SEARCHED_CHARACTERS));
  if (expected.length === 0 || !rest) return undefined;
  const brackets = [...rest.matchAll(BRACKETED)].map((found) =>
    (found[1] ?? found[2] ?? "").trim(),
  );
  const prose = rest.replace(/\s[([][^()[\]]*[)\]]\W*$/, "");
  const candidates = [
    ...brackets.reverse().map((text) => text.replace(/^(answer )?in |^units?: ?/i, "")),
    AFTER_IN.exec(rest)?.[1],
    AFTER_IN.exec(prose)?.[1],
    /(?:^|[,/]\s)\s*\/?\s*([^,]+)$/.exec(rest)?.[1],
    ...lastWords(prose),
    BEFORE_REMARK.exec(rest)?.[1],
    ...brackets.flatMap((text) => text.split(/[,;] ?/)).filter((text) => !/^[A-Z]$/.test(text)),
    SYMBOL_OVER_UNIT.exec(rest)?.[1],
  ];
  const fitting = candidates.find((text) => text && expected.some((unit) => fits(text, unit)));
  const [alone] = brackets;
  return fitting ?? (alone && isLabelOnly(rest) && isSymbol(alone) ? alone : undefined);
}

/** What stands where a heading would have its unit, or else any word of it that would do as one. */
export function seemingUnit(title: string, expected: readonly Unit[] = []): string | undefined {
  const end = title.slice(-SEARCHED_CHARACTERS);
  const placed = UNIT_PLACES.map((place) => place.exec(end)?.[1]).find(Boolean);
  const isUnit = (word: string): boolean =>
    word.length > 1 && word !== "in" && expected.some((unit) => fits(word, unit));
  return placed ?? end.split(/[\s_,;:]+/).find(isUnit);
}

/** The last word of a title, then the last two and three, as a unit may have spaces in it. */
function lastWords(title: string): string[] {
  const words = title.replace(/[\s?.:*]+$/, "").split(/[\s_]+/);
  if (NAMES_A_THING.test(words.slice(-2).join(" "))) return [];
  return [1, 2, 3].map((count) => words.slice(-count).join(" "));
}

/** Whether a heading says nothing but its label and, perhaps, something in brackets. */
export function isLabelOnly(rest: string): boolean {
  return rest.replace(BRACKETED, "").trim() === "";
}

export function fits(text: string, expected: Unit): boolean {
  if (/^[\d\s.,]+($|\s)/.test(text)) return false;
  const reading = readQuantity(`1 ${text}`, expected, {});
  return reading.kind === "number" && reading.typedUnit !== undefined;
}

export function isSymbol(text: string): boolean {
  try {
    parseUnit(text);
    return !/^\d/.test(text);
  } catch {
    return false;
  }
}

/** The points that a written part's heading says it was marked out of. */
export function headingMaximum(title: string): string | undefined {
  const [, after, before] = MAXIMUM.exec(title.slice(-SEARCHED_CHARACTERS)) ?? [];
  return after ?? before ?? (title.includes("%") ? "100" : undefined);
}
