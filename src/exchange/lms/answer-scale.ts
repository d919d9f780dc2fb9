import { superscript } from "../../quantity/powers.js";
import { roundToFigures } from "../../quantity/print-number.js";
import { unitText } from "../../quantity/print-unit.js";
import { parseUnit, UnitError, type Unit } from "../../quantity/unit.js";
import type { NumberPart } from "../../question/question.js";
import type { Band, NumberKey } from "../../question/variant.js";
import type { Dealt, Notify } from "./deal.js";

/** The unit in which an LMS takes a part's answer, in every variant. */
export interface AnswerScale {
  /** To print beside the box: "mm²/s", or "× 10⁻³ K/W". */
  readonly label: string;
  /** How many of it make one of the part's own unit. */
  readonly factor: number;
  /** The LMS is to take the answer alone, with no margin. */
  readonly isExact?: boolean;
}

const PREFIXED = /^[Mkcmuµn]?(mol|Pa|[mgsWJNLAVFHC])(?![\p{L}_])/u;
const PREFIXES = ["k", "", "m", "u", "n", "p"];
/** A prefix on a cubed metre is a step of 10⁹, which would give unwieldy numbers. */
const MOST_OVERSHOOT = 1e3;

/** Chooses a unit in which no variant's tolerance is under `least`. */
export function answerScale(
  { name, variants }: Dealt,
  { id, unit, tolerance }: NumberPart,
  least: number,
  notify: Notify,
): AnswerScale {
  const keys = variants.map(({ variant }) => variant.keys[id] as NumberKey);
  const isExact = tolerance.kind === "exact";
  const narrowest = Math.min(
    ...keys.map(({ answer, low, high }) => (isExact ? 10 * lastPlace(answer) : (high - low) / 2)),
  );
  if (narrowest >= least) return { label: unitText(unit), factor: 1, isExact };

  const power = 3 * Math.ceil(Math.log10(least / narrowest) / 3);
  const needed = 10 ** power;
  const scale = prefixedScales(unit).find(
    ({ factor }) => factor * narrowest >= least && factor <= needed * MOST_OVERSHOOT,
  ) ?? { label: `× 10${superscript(String(-power))} ${unitText(unit)}`.trim(), factor: needed };
  notify(`${name}: part ${id} is asked in ${scale.label}, because its tolerance is so small.`);
  return { ...scale, isExact };
}

export function scaled({ answer, low, high }: Band, { factor, isExact }: AnswerScale): Band {
  const scale = (value: number): number => roundToFigures(value * factor, 13);
  if (isExact) {
    const exact = factor === 1 ? answer : scale(answer);
    return { answer: exact, low: exact, high: exact };
  }
  return { answer: scale(answer), low: scale(low), high: scale(high) };
}

/** Whether the answer lies midway between the bounds, which it does not under `3 figures`. */
export function isCentred({ answer, low, high }: Band): boolean {
  return Math.abs((low + high) / 2 - answer) <= 1e-12 * Math.max(-low, high);
}

/** What a number's last figure counts, up to the sixth: more would not be typed in any unit. */
function lastPlace(value: number): number {
  const [digits = "", exponent] = roundToFigures(Math.abs(value), 6).toExponential().split("e");
  return Number(`1e${Number(exponent) - digits.replace(".", "").length + 1}`);
}

function prefixedScales(unit: Unit): AnswerScale[] {
  if (!PREFIXED.test(unit.text)) return [];
  return PREFIXES.flatMap((prefix) => {
    try {
      const other = parseUnit(unit.text.replace(PREFIXED, `${prefix}$1`));
      return { label: unitText(other), factor: roundToFigures(unit.factor / other.factor, 12) };
    } catch (error) {
      if (error instanceof UnitError) return [];
      throw error;
    }
  });
}
