import type { Markdown } from "../../../question/template.js";
import type { PictureFile } from "../../lms/picture-file.js";

/** The name of the given that holds a question's stored data. */
export const ROW = "row";

export type DatasetRow = Readonly<Record<string, number | string>>;

export interface MoodlePicture extends PictureFile {
  readonly alt: Markdown;
  /** In points, where it is to be smaller than its pixels would make it. */
  readonly width?: number;
  /** How the words refer to it. */
  readonly label?: string;
}

/** One of Moodle's answers to a numeric question, right or not. */
export interface MoodleAnswer {
  /** A number, or a formula over the row. It has no unit. */
  readonly formula: string;
  /** The answer in each row, and how far from it a student may be. */
  readonly values: readonly number[];
  readonly widths: readonly number[];
  /** Where Moodle states the width as a share of the answer. */
  readonly percent?: number;
  readonly credit: number;
  readonly say: Markdown;
}

export interface MoodleOption {
  readonly text: Markdown;
  /** Or a condition on the row. */
  readonly right: boolean | string;
  readonly say: Markdown;
}

export interface NumberMarking {
  readonly type: "number";
  readonly unit?: string;
  /** The key comes first. */
  readonly answers: readonly [MoodleAnswer, ...MoodleAnswer[]];
}

export interface ChoiceMarking {
  readonly type: "choice";
  readonly options: readonly MoodleOption[];
}

export interface WrittenMarking {
  readonly type: "written";
  /** The model answer. */
  readonly answer: Markdown;
}

export type MoodleMarking = NumberMarking | ChoiceMarking | WrittenMarking;

export type ImportedPart = MoodleMarking & {
  readonly id?: string;
  readonly ask: Markdown;
  readonly points: number;
  readonly pictures: readonly MoodlePicture[];
};

export interface ImportedStep {
  readonly formula: string;
  readonly figures: number;
}

/** Gives the parts for one of Moodle's boxes or lists of options, once its words are known. */
export interface PartMaker {
  readonly count: number;
  readonly takesUnit?: boolean;
  /** `unit` is what follows the box, and matters to a number alone. */
  readonly make: (
    asked: Pick<ImportedPart, "id" | "ask" | "points" | "pictures">,
    unit?: string,
  ) => ImportedPart[];
}

export function onePart(marking: MoodleMarking): PartMaker {
  return {
    count: 1,
    takesUnit: marking.type === "number",
    make: (asked, unit) => [{ ...marking, ...asked, ...(marking.type === "number" && { unit }) }],
  };
}

/** What a Moodle question of any type comes to. */
export interface MoodleContent {
  readonly text: Markdown;
  readonly pictures: readonly MoodlePicture[];
  readonly parts: readonly ImportedPart[];
  readonly solution: Markdown;
  readonly solutionPictures: readonly MoodlePicture[];
  readonly rows?: readonly DatasetRow[];
  /** Of those columns that have one. */
  readonly units?: ReadonlyMap<string, string>;
  readonly steps?: ReadonlyMap<string, ImportedStep>;
}

export interface Imported extends MoodleContent {
  readonly title: string;
  /** Moodle's name for each question that went into it. */
  readonly names: readonly string[];
  readonly category: readonly string[];
  readonly tags: readonly string[];
  readonly notices: readonly string[];
}

/** A question cannot be carried over. The message is the reason. */
export class LeftOutError extends Error {
  override name = "LeftOutError";
}

export function paragraphs(...texts: Markdown[]): Markdown {
  return texts.filter(Boolean).join("\n\n");
}

export function partLetter(index: number): string {
  const letter = String.fromCharCode("a".charCodeAt(0) + (index % 26));
  return index < 26 ? letter : partLetter(Math.floor(index / 26) - 1) + letter;
}

/** A column's name, as near to the one wanted as a formula allows. */
export function columnName(wanted: string, taken: ReadonlySet<string>): string {
  const plain = wanted.replace(/[^\p{L}\d_]+/gu, "_").replace(/^\P{L}+/u, "");
  const stem = plain.slice(0, 32) || "x";
  let name = /^(name|and|or|not|true|false)$/.test(stem) ? `${stem}_` : stem;
  for (let use = 2; taken.has(name); use++) name = `${stem}_${use}`;
  return name;
}
