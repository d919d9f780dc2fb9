import { numberText } from "../print-number.js";
import { unitText } from "../print-unit.js";
import type { Unit } from "../unit.js";
import type { MarkInUse } from "./digits.js";

/** A number and its unit as they were read, for the student to check. */
export function echo(value: number, unit: Unit, mark: MarkInUse): string {
  const size = Math.abs(value);
  // `String` keeps each result in a cache, which makes a large class slower to mark.
  let digits = JSON.stringify(size);
  // Printing in full is slow, and most numbers are already as short as they can be.
  if (digits.length > 12 || size < 1e-3 || size >= 1e6) digits = numberText(size);
  else if (size >= 1e4) {
    const thousands = size >= 1e5 ? 3 : 2;
    digits = `${digits.slice(0, thousands)} ${digits.slice(thousands)}`;
  }
  const number = (value < 0 ? "−" : "") + (mark === "," ? digits.replace(".", ",") : digits);
  const symbol = unitText(unit);
  return symbol === "" || symbol === "°" ? number + symbol : `${number} ${symbol}`;
}
