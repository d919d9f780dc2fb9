import { couldBeEither, readDigits, type MarkInUse } from "../../quantity/typed/digits.js";
import { parseUnit, toSI, UnitError } from "../../quantity/unit.js";
import type { Node, Span } from "../syntax.js";
import { binary, literal } from "./function-names.js";
import { endsOf } from "./spelling.js";
import { twoReadings, TypingError } from "./typing-error.js";
import type { Vocabulary } from "./vocabulary.js";

export interface NumberRules {
  readonly vocabulary: Vocabulary;
  readonly decimalMark?: MarkInUse;
  /** The constant e is likely to stand alone, so `3e-2` may be a difference. */
  readonly expectsE?: boolean;
  /** A number may stand for a quantity in SI, and may be followed by its unit in square brackets. */
  readonly allowsUnits?: boolean;
}

export const POWER_OF_TEN = "Write a power of ten as *10^(…), and a product with *.";

const FRACTION = /(\d+)⁄(\d+)/y;
const WITH_COMMAS = /(\d+(?:[.,]\d+)*(?:\.(?!\.))?|[.,]\d+)([eE][+-]?\d+)?/y;
const WITHOUT_COMMAS = /(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?/y;
const GROUPED = /(?<!\^-?)([1-9]\d{0,2}(?:[ ']\d{3})+(?:[.,]\d+)?)(?![\d^])/y;
const UNIT = / ?(?:°|\[([^\]]+)\])/y;

/** The number at `start`, if there is one. Between a function's arguments a comma ends it. */
export function readTypedNumber(
  text: string,
  start: number,
  commaSeparates: boolean,
  rules: NumberRules,
): Node | undefined {
  const [fraction, above, below] = matchAt(FRACTION, text, start);
  if (fraction) {
    const span = { start, end: start + fraction.length };
    return binary("/", literal(Number(above), span), literal(Number(below), span));
  }
  const pattern = commaSeparates ? WITHOUT_COMMAS : WITH_COMMAS;
  const grouped = commaSeparates ? [] : matchAt(GROUPED, text, start);
  const [whole, digits = "", exponent = ""] = grouped[0] ? grouped : matchAt(pattern, text, start);
  if (!whole) return undefined;
  const span = { start, end: start + whole.length };
  if (exponent && mayBeSymbol(text, start + digits.length, rules)) {
    throw twoReadings(text, span, POWER_OF_TEN);
  }
  const value = Number(plainDigits(digits, text, span, rules.decimalMark) + exponent);
  if (Number.isFinite(value)) return withUnit(value, text, span, rules);
  throw new TypingError(`${whole} is too large`, "Check its exponent.", span);
}

function plainDigits(digits: string, text: string, span: Span, mark: MarkInUse): string {
  // Formulas are often typed with a point even where the comma is usual, so 1.414 may be either.
  const isDoubtful = mark === "," && digits.includes(".") && couldBeEither(digits);
  const read = isDoubtful ? "ambiguous" : readDigits(digits, mark);
  if (typeof read === "object") return read.plain;
  if (!read) throw new TypingError(`${digits} is not a number`, "Use one decimal mark.", span);
  const remedy = `Write ${digits.replace(/[.,]/, "")}, or ${digits}0 if it is a decimal.`;
  throw twoReadings(text, span, remedy);
}

/** Whether the E of `3E+2` or of `3E2` could belong to a symbol. */
function mayBeSymbol(text: string, at: number, { vocabulary, expectsE }: NumberRules): boolean {
  const isSigned = /[+-]/.test(text.charAt(at + 1));
  if (isSigned && expectsE && text[at] === "e") return true;
  return (vocabulary.short.get(text.charAt(at)) ?? []).some(
    ({ kind, spelling }) =>
      kind === "symbol" && endsOf(spelling, text, at).some((end) => isSigned || end > at + 1),
  );
}

function withUnit(value: number, text: string, span: Span, { allowsUnits }: NumberRules): Node {
  const [suffix, written] = matchAt(UNIT, text, span.end);
  if (!suffix || (written && !allowsUnits)) return literal(value, span);
  try {
    const unit = parseUnit(written?.trim() ?? "deg");
    const whole = { start: span.start, end: span.end + suffix.length };
    return written ? literal(toSI(value, unit), whole) : { kind: "number", value, unit, ...whole };
  } catch (error) {
    // Square brackets that hold no unit are ordinary brackets.
    if (error instanceof UnitError) return literal(value, span);
    throw error;
  }
}

function matchAt(pattern: RegExp, text: string, at: number): readonly (string | undefined)[] {
  pattern.lastIndex = at;
  return pattern.exec(text) ?? [];
}
