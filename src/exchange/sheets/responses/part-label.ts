import type { Unit } from "../../../quantity/unit.js";
import { withLatinPart } from "./cyrillic.js";

/** A part as a sheet knows it. Where students get different questions, one label may have several. */
export interface SheetPart {
  readonly question: number;
  readonly id: string;
  /** What it is asked in, if it is a number. */
  readonly units: readonly Unit[];
  /** Its cells hold points that a person gave. */
  readonly isWritten?: boolean;
}

export interface PartLabel {
  /** Undefined where the assignment has no such part. */
  readonly part?: SheetPart;
  /** What follows the label: a unit, a title, or nothing. */
  readonly rest: string;
}

const QUESTION =
  /^(?:(?:answer|response)(?: to| for)?[\s_]*)?(?:q|qn|question|p|problem|part|ex|exercise|task|frage|aufgabe|pregunta|problema|ejercicio|exercice|esercizio|domanda|questão|vraag|opgave|zadanie|soru|задача|вопрос)?[\s._#(]*(\d{1,3})(?!\d)/i;
const BEFORE_PART = /^[\s.,:_\-–/)([]*/;
/** In "1. A steam pipe", A is no part. */
const SENTENCE = /^[.:)]\s+[AI] [a-z]/;

/** `1a`, or `1.loss` for a part whose id is not one letter. */
export function partLabel(question: number, part: string): string {
  return /^[a-z]$/i.test(part) ? `${question}${part}` : `${question}.${part}`;
}

export function startsWithQuestion(heading: string): boolean {
  return QUESTION.test(heading);
}

/** Reads `1a`, `Q1(a)`, `Question 1 b` or `1.2` at the start of a heading. */
export function readLabel(heading: string, parts: readonly SheetPart[]): PartLabel | undefined {
  const start = QUESTION.exec(heading);
  if (!start) return undefined;
  const candidates = parts.filter(({ question }) => question === Number(start[1]));
  const afterNumber = heading.slice(start[0].length);
  const bare = afterNumber.replace(BEFORE_PART, "");

  for (const text of SENTENCE.test(afterNumber)
    ? []
    : [bare, bare.replace(/^part[\s_]*\(?/i, ""), withLatinPart(bare)]) {
    const named = candidates
      .filter(({ id }) => startsWithWord(text, id))
      .sort((a, b) => b.id.length - a.id.length);
    const part = named.find(({ id }) => text.startsWith(id)) ?? named[0];
    if (part) return { part, rest: after(text, part.id.length) };
  }
  const position = /^[._-](\d+)/.exec(afterNumber);
  if (position) {
    const rest = after(afterNumber, position[0].length);
    return { part: candidates[Number(position[1]) - 1], rest };
  }
  const namesAnotherPart = /^[\s._(]*[a-h](?![\p{L}\p{N}/^²³])/u.test(afterNumber);
  if (/^\p{L}{2}/u.test(afterNumber)) return undefined; // 1st, 2nd
  const part = candidates.length === 1 && !namesAnotherPart ? candidates[0] : undefined;
  return { part, rest: after(afterNumber, 0) };
}

function startsWithWord(text: string, word: string): boolean {
  const next = text.charAt(word.length);
  return (
    text.slice(0, word.length).toLowerCase() === word.toLowerCase() && !/[\p{L}\p{N}]/u.test(next)
  );
}

function after(text: string, length: number): string {
  return text.slice(length).replace(/^[\s.:_\-–)\]]+/, "");
}
