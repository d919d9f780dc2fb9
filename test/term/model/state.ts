// What the model knows of a course. It is plain data, so a backup of it is a copy.

import { partsOf, type Edition, type QuestionId, type Value } from "./questions.js";

export interface Model {
  students: Student[];
  assignments: Assignment[];
  /** The weight of homework in per cent, and how many of its lowest are dropped. Exams have the rest. */
  scheme?: { homework: number; drops: number };
}

export interface Student {
  /** The product's key, which outlasts a corrected id. */
  key: number;
  id: string;
  dropped: boolean;
  /** The one section that may have its own deadline. */
  section?: "B";
  timeFactor?: number;
}

/** What an instructor sets, under the keys of an assignment file. Times are on whole minutes. */
export interface Setup {
  questions: QuestionId[];
  opens?: number;
  due?: number;
  closes?: number;
  late?: "half" | "hourly";
  time_limit?: number;
  attempts?: number;
  solutions?: "after_release";
}

export interface Assignment {
  slug: string;
  kind: "homework" | "exam";
  setup: Setup;
  editions: Record<string, Edition>;
  /** What the instructor's files say. Edits in the browser leave it behind. */
  file: { setup: Setup; editions: Record<string, Edition> };
  /** By question: what was set for it in the browser. */
  worths?: Record<string, { points?: number; grade?: "dropped" | "full" }>;
  released: boolean;
  /** Section B's deadline. It is set in the browser, and no file has it. */
  sectionDue?: number;
  /** The last instant that staff, or a release, left open. */
  closedAt?: number;
  papers: Paper[];
  /** A merge has left a paper that is nobody's, and whose numbers may call for a reissue. */
  hasSpare?: boolean;
  /** The points of each item of the written part's rubric. */
  rubric?: number[];
  /** The spreadsheet that was imported last. */
  sheet: Row[];
}

export interface Paper {
  student: Student;
  startedAt?: number;
  finishedAt?: number;
  extension?: number;
  extraMinutes: number;
  extraAttempts: number;
  excused: boolean;
  /** What regrades added so that the grade did not fall. */
  added: number;
  /** By question, oldest first. It is empty until the numbers have been read from the product. */
  draws: Record<string, Draw[]>;
  delayed: Delayed[];
  /** Requests for a second look that wait for a reply. Each has a reason of its own. */
  requests?: { question: QuestionId; part: string; reason: string }[];
}

/** One set of numbers, and all that was done on it. */
export interface Draw {
  question: QuestionId;
  variant: number;
  edition: Edition;
  givens: number[];
  /** By an option's words. */
  letters: Record<string, string>;
  /** Its statement and solution as first seen. A regrade may write the solution anew. */
  issued: { statement: string; solution?: string };
  shownAt?: number;
  replacedAt?: number;
  /** A reissue took the points for its answers away. */
  voided?: boolean;
  /** It came from the student's other record. */
  merged?: boolean;
  /** In the order of arrival. */
  online: Answer[];
  /** What is uploaded for its written part. */
  files?: { name: string; at: number }[];
  /** By part: what staff have on record from paper or a sheet. A cleared answer has no text. */
  recorded: Record<string, Answer>;
  /** By part: the last text that a sheet put on record. */
  fromSheet: Record<string, string>;
  /** Each part and text that a sheet has put on record. */
  everFromSheet: string[];
  /** The student's earlier numbers whose solution they were shown. */
  seen: Draw[];
  /** By part. `arrived` is how many answers had come online when the points were set. */
  byHand: Record<
    string,
    {
      points: number;
      fromSheet?: boolean;
      deducts?: boolean;
      judged: string[];
      arrived: number;
      /** The rubric's items that it got, which count in place of `points`. */
      got?: number[];
      judgedFiles: string;
    }
  >;
  /** By part: points that a regrade let an exam's final answer keep. */
  kept: Record<string, { value: Value; points: number }>;
}

export interface Typed {
  part: string;
  text: string;
  value: Value;
}

export interface Answer extends Typed {
  /** When it was given. */
  at: number;
  /** Lateness goes by this. Paper without a time has none. */
  handedInAt?: number;
  usesAttempt?: boolean;
  /** Online, the answer to part a that stood when this one arrived. */
  from?: Value;
  /** Points that a regrade let it keep. */
  kept?: number;
  /** Staff chose it while the paper had this answer. */
  chosenOver?: Value;
}

export interface Delayed extends Typed {
  draw: Draw;
  at: number;
  canCount: boolean;
  /** It counts already, but as late. */
  isSaved: boolean;
}

export interface Row {
  student: Student;
  time?: number;
  cells: (Typed & { question: QuestionId })[];
}

/** One student at one assignment. */
export interface Seat {
  assignment: Assignment;
  paper: Paper;
}

export const inUse = (paper: Paper, question: QuestionId) => paper.draws[question].at(-1)!;
export const numberOf = ({ setup }: Assignment, question: QuestionId) =>
  setup.questions.indexOf(question) + 1;

export function seatsAt(assignment: Assignment): Seat[] {
  return assignment.papers.map((paper) => ({ assignment, paper }));
}

/** Those of enrolled students. */
export function seatsIn({ assignments }: Model): Seat[] {
  return assignments.flatMap(seatsAt).filter(({ paper }) => !paper.student.dropped);
}

/** Each part of a paper, in order. */
export function placesOn({ assignment, paper }: Seat) {
  return assignment.setup.questions.flatMap((question, index) =>
    partsOf(question).map((part) => ({ assignment, paper, question, number: index + 1, part })),
  );
}

/** Gives a paper to each enrolled student who has none. */
export function dealPapers({ students, assignments }: Model) {
  for (const { papers } of assignments) {
    for (const student of students) {
      if (student.dropped || papers.some((paper) => paper.student === student)) continue;
      const terms = { extraMinutes: 0, extraAttempts: 0, excused: false };
      papers.push({ student, ...terms, added: 0, draws: {}, delayed: [] });
    }
  }
}
