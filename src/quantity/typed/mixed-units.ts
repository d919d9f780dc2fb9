import { DIMENSIONLESS, sameDimension } from "../dimension.js";
import { SI_UNITS } from "../si-units.js";
import type { Unit } from "../unit.js";
import type { MarkInUse } from "./digits.js";
import type { ReadingProblem } from "./problems.js";
import { readNumber, withoutSign } from "./read-number.js";

/** A value in several units, such as `2 h 30 min`. */
export interface MixedUnits {
  readonly isNegative: boolean;
  /** From the largest unit down. */
  readonly pieces: readonly Piece[];
  /** The whole value in the smallest of the units. */
  readonly total: Piece;
}

interface Piece {
  readonly number: number;
  readonly unit: Unit;
}

const PIECE = /(\d[\d.,]*(?: \d+\/\d+|\/\d+)?) ?(\p{L}+\.?|°|''|["'])(?:,? and |, | ?- ?| )?/uy;
/** An apostrophe before three digits groups thousands. */
const GROUPED = /\d'\d{3}/;
const KINDS = [DIMENSIONLESS, SI_UNITS.m, SI_UNITS.s, SI_UNITS.kg, [0, 3, 0, 0, 0, 0, 0]];

/**
 * Reads `2 h 30 min`, `30°30'` or `16 ft 5 in`. Each later piece must be less than one of the unit
 * before it, which tells a sum from two answers and from one answer said twice.
 */
export function readMixedUnits(
  typed: string,
  expected: Unit,
  mark: MarkInUse,
  fit: (unit: string) => Unit | ReadingProblem,
): MixedUnits | undefined {
  const { isNegative, text } = withoutSign(typed);
  const written = splitPieces(text);
  if (written.length < 2 || GROUPED.test(text)) return undefined;
  if (!KINDS.some((kind) => sameDimension(kind, expected.dimension))) return undefined;

  const pieces: Piece[] = [];
  let total = 0;
  for (const [digits, word] of written) {
    const larger = pieces.at(-1);
    const number = readNumber(digits, mark);
    const unit = fit(larger ? subdivision(word, larger.unit) : word);
    if ("problem" in number || "problem" in unit) return undefined;
    const piece = { number: number.value, unit };
    if (larger && !continues(larger, piece)) return undefined;
    total = (larger ? total * Math.round(larger.unit.factor / unit.factor) : 0) + piece.number;
    pieces.push(piece);
  }
  const { unit } = pieces.at(-1) as Piece;
  return { isNegative, pieces, total: { number: isNegative ? 0 - total : total, unit } };
}

/** The digits and the unit of each piece, or nothing if the text holds anything else. */
function splitPieces(text: string): [digits: string, unit: string][] {
  const pieces: [string, string][] = [];
  for (PIECE.lastIndex = 0; PIECE.lastIndex < text.length;) {
    const [whole, digits, unit] = PIECE.exec(text) ?? [];
    // A hyphen joins feet to inches. Between other units it may be a minus.
    if (!digits || !unit || (whole?.includes("-") && unit !== "'")) return [];
    pieces.push([digits, unit.replace(/\.$/, "")]);
  }
  return pieces;
}

/** After hours, `m` is minutes. After degrees, minutes and seconds are those of arc. */
function subdivision(word: string, larger: Unit): string {
  const isAngle = sameDimension(larger.dimension, DIMENSIONLESS);
  if (isAngle && /^(?:m|min(?:ute)?s?)$/i.test(word)) return "arcmin";
  if (isAngle && /^(?:s|sec(?:ond)?s?)$/i.test(word)) return "arcsec";
  return larger.text === "h" && word === "m" ? "min" : word;
}

function continues(larger: Piece, smaller: Piece): boolean {
  const ratio = larger.unit.factor / smaller.unit.factor;
  const count = Math.round(ratio);
  const divides = count > 1 && Math.abs(ratio / count - 1) < 1e-9;
  const isShare = /%|pp[mb]/.test(larger.unit.text);
  return divides && !isShare && Number.isInteger(larger.number) && smaller.number < count;
}
