import type { Generated, Kysely } from "kysely";
import type { AccessTables } from "./access-schema.js";
import type { JobTables } from "./job-schema.js";
import type { LtiTables } from "./lti-schema.js";

/**
 * The tables, the same on SQLite and PostgreSQL. A column named for a table holds that table's
 * `id`. Times are milliseconds since 1970, flags are 0 or 1, and JSON is text.
 */
export interface Tables extends AccessTables, JobTables, LtiTables {
  migration: { name: string };
  course: CourseTable;
  student: StudentTable;
  questionVersion: QuestionVersionTable;
  libraryEntry: LibraryEntryTable;
  assignment: AssignmentTable;
  paper: PaperTable;
  accommodation: AccommodationTable;
  variant: VariantTable;
  submission: SubmissionTable;
  override: OverrideTable;
  audit: AuditTable;
  heldRow: HeldRowTable;
}

/** An open database, or a transaction on one. */
export type Database = Kysely<Tables>;

export interface CourseTable {
  id: Generated<number>;
  /** The short name that `--course` takes. */
  slug: string;
  title: string;
  secret: string;
  timeZone: string;
  decimalMark: "." | "," | null;
  paperSize: "A4" | "Letter";
  createdAt: number;
}

export interface StudentTable {
  id: Generated<number>;
  course: number;
  /** As the roster has it. */
  studentId: string;
  name: string;
  email: string | null;
  login: string | null;
  section: string | null;
  lmsId: string | null;
  firstName: string | null;
  lastName: string | null;
  droppedAt: number | null;
}

export interface QuestionVersionTable {
  hash: string;
  questionId: string;
  text: string;
  /** JSON: base64 by path. */
  images: string | null;
}

/** One saving of a question in the course's own library. The latest is the current one. */
export interface LibraryEntryTable {
  id: Generated<number>;
  course: number;
  questionId: string;
  hash: string;
  author: string;
  at: number;
}

export interface AssignmentTable {
  id: Generated<number>;
  course: number;
  /** The id that people and routes use: the file's name without its extension. */
  slug: string;
  title: string;
  kind: "homework" | "exam" | "practice";
  /** JSON: the questions, each pinned to a version. */
  slots: string;
  /** JSON: dates, attempts and the like. */
  rules: string;
  publishedAt: number;
  releasedAt: number | null;
}

/** One person's copy of an assignment, on paper or online. */
export interface PaperTable {
  id: Generated<number>;
  course: number;
  assignment: number;
  /** Null on a spare, and on a paper that a spare has replaced. */
  student: number | null;
  /** Counts the assignment's spares from 1. */
  spare: number | null;
  /** The student id or spare that its numbers were drawn for, whoever holds it now. */
  drawnFor: string;
  code: string;
  /** When the student started the clock of a timed assignment. */
  startedAt: number | null;
}

export interface AccommodationTable {
  assignment: number;
  student: number;
  due: number | null;
  extraMinutes: number;
  extraAttempts: number;
  excused: number;
}

/** The givens never change. A regrade changes `hash` and `keys`; a reissue adds a row. */
export interface VariantTable {
  id: Generated<number>;
  paper: number;
  /** The question's number on the paper. */
  number: number;
  questionId: string;
  hash: string;
  /** How many times fresh numbers were drawn before these. */
  draw: number;
  given: string;
  keys: string;
  retiredAt: number | null;
}

/** Answers to one question. Rows are only added, and a regrade changes `marks` alone. */
export interface SubmissionTable {
  id: Generated<number>;
  variant: number;
  source: "online" | "sheet" | "paper";
  /** JSON: the text by part, exactly as typed. */
  typed: string;
  /** JSON: all that decides how the text is read, such as the decimal mark. */
  reading: string;
  marks: string;
  /** When the student handed it in, where that is known. Lateness is judged by this. */
  submittedAt: number | null;
  recordedAt: number;
  /** Who recorded it, if not the student. */
  author: string | null;
  idempotencyKey: string | null;
}

/** Points given by a person. The latest for a part holds, and null points lift it. */
export interface OverrideTable {
  id: Generated<number>;
  paper: number;
  questionId: string;
  part: string;
  points: number | null;
  reason: string;
  author: string;
  at: number;
}

export interface AuditTable {
  id: Generated<number>;
  course: number;
  assignment: number | null;
  student: number | null;
  action: string;
  /** What changed, in words. */
  summary: string;
  reason: string;
  author: string;
  at: number;
}

/** A spreadsheet's row that was not marked, kept until a person says whose it is. */
export interface HeldRowTable {
  id: Generated<number>;
  assignment: number;
  file: string;
  row: number;
  /** JSON: what the row says about whose it is. */
  identity: string;
  /** JSON: its cells. */
  answers: string;
  decimalMark: "." | "," | "mixed" | null;
  submittedAt: number | null;
  problem: string;
  /** Whom it was given to. Null on a row that is open, or was set aside. */
  student: number | null;
  settledAt: number | null;
}
