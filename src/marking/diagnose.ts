import { unitText } from "../quantity/print-unit.js";
import type { Reading } from "../quantity/read-quantity.js";
import { fromSI, parseUnit, toSI } from "../quantity/unit.js";
import { keyAccepts } from "../question/draw/bands.js";
import type { NumberPart } from "../question/question.js";
import { isCustomary } from "../question/read/printing-units.js";
import type { NumberKey } from "../question/variant.js";

export type NumberReading = Extract<Reading, { kind: "number" }>;

export interface Diagnosis {
  readonly diagnosis: string;
  readonly feedback: string;
}

const SCALES = ["K", "degC", "degF", "degR"].map(parseUnit);

export const WRONG_SIGN: Diagnosis = { diagnosis: "sign", feedback: "Check the sign." };

/** The slips that any answer can have, where one of them would explain this one. */
export function diagnose(
  part: NumberPart,
  key: NumberKey,
  reading: NumberReading,
): Diagnosis | undefined {
  const { value, typedNumber } = reading;
  const { unit } = part;
  const fits = (...values: number[]): boolean => values.some((one) => keyAccepts(part, key, one));

  if (
    unit.temperature === "absolute" &&
    fits(...SCALES.map((scale) => fromSI(toSI(typedNumber, scale), unit)))
  ) {
    return {
      diagnosis: "scale",
      feedback: "Check the temperature scale: °C may have been taken for K, or K for °C.",
    };
  }
  if (unit.temperature === "difference") {
    const isInFahrenheit = [unit, reading.typedUnit].some((one) => one && isCustomary(one));
    if (isInFahrenheit && fits(value - (32 * (5 / 9)) / unit.factor))
      return noOffset("32 applies between °C and °F");
    if (fits(value - 273.15 / unit.factor, value + 273.15 / unit.factor))
      return noOffset("273.15 applies between °C and K");
  }
  if (fits(-value)) return WRONG_SIGN;
  if (unit.temperature !== "absolute" && fits(value * 1000, value / 1000)) {
    return {
      diagnosis: "factor 1000",
      feedback: "This is off by a factor of 1000. Check the prefixes of your units.",
    };
  }
  if (["", "%"].includes(unitText(unit)) && fits(value * 100, value / 100)) {
    return {
      diagnosis: "factor 100",
      feedback: "This is off by a factor of 100. Is it a fraction or a percentage?",
    };
  }
  return undefined;
}

function noOffset(which: string): Diagnosis {
  const feedback = `This is a difference of temperatures, so no offset such as ${which}.`;
  return { diagnosis: "scale", feedback };
}
