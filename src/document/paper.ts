import type { Solution, Statement } from "../question/present/statement.js";

export type PaperSize = "A4" | "Letter";

/** All that is printed for one student. It is plain data, so it can be sent to another thread. */
export interface Paper {
  readonly course: string;
  readonly title: string;
  /** An exam leaves room to work. A catalogue shows questions to an instructor, and has no name. */
  readonly kind: "homework" | "exam" | "practice" | "catalogue";
  readonly size: PaperSize;
  /** Without one, the paper has a line for the name. */
  readonly student?: { readonly id: string; readonly name: string };
  /** Printed on each page, with its QR code. */
  readonly code?: string;
  /** Plain text under the title: "Due 8 February 2027, 23:59". */
  readonly subtitle?: string;
  /** Markdown. */
  readonly instructions?: string;
  readonly questions: readonly PaperQuestion[];
  /** Part of a marked paper's score, though of no question's. */
  readonly addedPoints?: number;
  /** Gathers the answer boxes on sheets of their own, in the same place for everyone. */
  readonly answerSheet?: boolean;
  /** A language tag, for screen readers. English by default. */
  readonly language?: string;
}

/** With a solution or marks, a question has no answer boxes. */
export interface PaperQuestion {
  /** Printed in a catalogue. */
  readonly id?: string;
  /** Plain text from the staff, above the statement. */
  readonly note?: string;
  readonly statement: Statement;
  readonly solution?: Solution;
  readonly marks?: readonly PaperMark[];
}

export interface PaperMark {
  /** The part's id. */
  readonly id: string;
  readonly typed: string;
  /** The names of the files that were handed in with it. */
  readonly files?: readonly string[];
  /** The items that a written answer got and missed. Their text is Markdown. */
  readonly rubric?: readonly { text: string; points: number; got: boolean }[];
  /** It answers numbers that the student had before those printed. */
  readonly isEarlier?: boolean;
  readonly verdict:
    "correct" | "carried" | "partial" | "wrong" | "unreadable" | "blank" | "pending";
  readonly points: number;
  /** The points are the same for everyone, whatever the answer. */
  readonly isForAll?: boolean;
  /** Plain text. */
  readonly feedback: string;
}

/** What a student needs to sign in, to be cut out and handed over. */
export interface Slip {
  readonly name: string;
  readonly studentId: string;
  readonly code: string;
  readonly link: string;
}

export interface Slips {
  readonly course: string;
  readonly size: PaperSize;
  readonly slips: readonly Slip[];
}
