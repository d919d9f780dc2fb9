import type { Element } from "@xmldom/xmldom";
import { fieldOf, type FieldReader } from "./field.js";
import type { MoodleContent } from "./imported.js";
import { childOf, numberIn, textOf } from "./read-xml.js";

// What questions of every type have.

type Solution = Pick<MoodleContent, "solution" | "solutionPictures">;

export function readFrame(question: Element, reader: FieldReader): Omit<MoodleContent, "parts"> {
  const statement = reader.prose(fieldOf(childOf(question, "questiontext")));
  return { ...statement, ...readSolution(question, reader) };
}

export function readSolution(question: Element, reader: FieldReader): Solution {
  const field = fieldOf(childOf(question, "generalfeedback"));
  const { text, pictures } = reader.prose({ ...field, isFeedback: true });
  return { solution: text, solutionPictures: pictures };
}

export function pointsOf(question: Element): number {
  const points = numberIn(textOf(question, "defaultgrade"));
  return points >= 0 ? points : 1;
}

/** Shares in hundredths, where those are fine enough, that add up to the points. */
export function shareOf(points: number, count: number, index: number): number {
  const decimals = points / count >= 0.05 ? 2 : 4;
  const upTo = (end: number): number =>
    end === count ? points : Number(((points * end) / count).toFixed(decimals));
  return Number((upTo(index + 1) - upTo(index)).toFixed(7));
}
