import { FormulaError } from "../formula-error.js";
import type { Span } from "../syntax.js";

/** A typed formula cannot be read. Unlike an author's error, its remedy is meant for a student. */
export class TypingError extends FormulaError {
  override name = "TypingError";
}

export function twoReadings(text: string, span: Span, remedy: string): TypingError {
  const piece = text.slice(span.start, span.end).trim();
  return new TypingError(`${piece} could be read in two ways`, remedy, span);
}
