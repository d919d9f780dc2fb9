import type { Generated, Kysely } from "kysely";
import type { AccessTables } from "./access-schema.js";
import type { JobTables } from "./job-schema.js";
import type { LtiTables } from "./lti-schema.js";
import type { SecondLookTables } from "./second-look-schema.js";
import type { UploadTables } from "./upload-schema.js";

/**
 * The tables, the same on SQLite and PostgreSQL. A column named for a table holds that table's
 * `id`. Times are milliseconds since 1970, flags are 0 or 1, and JSON is text.
 */
export interface Tables extends AccessTables, JobTables, LtiTables, SecondLookTables, UploadTables {
  migration: { name: string };
  course: CourseTable;
  gradingScheme: GradingSchemeTable;
  student: StudentTable;
  questionVersion: QuestionVersionTable;
  libraryEntry: LibraryEntryTable;
  assignment: AssignmentTable;
  paper: PaperTable;
  accommodation: AccommodationTable;
  presence: PresenceTable;
  reviewTally: ReviewTallyTable;
  variant: VariantTable;
  wording: WordingTable;
  submission: SubmissionTable;
  override: OverrideTable;
  audit: AuditTable;
  heldRow: HeldRowTable;
  delayedAnswer: DelayedAnswerTable;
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
  /** Set on the hidden course in which a member of staff tries an assignment: that assignment. */
  trialOf: number | null;
}

/** How a course's grades add up to one. */
export interface GradingSchemeTable {
  course: number;
  /** JSON. An empty list where the scheme was removed. */
  categories: string;
  /** JSON: what its file said when it was last set from one. */
  fromFile: string | null;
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
  /** JSON: who they were on the roster before an id was corrected or a record was merged in. */
  formerly: string | null;
  /** Multiplies each of their time limits: 1.5 is time and a half. */
  timeFactor: number | null;
}

export interface QuestionVersionTable {
  hash: string;
  questionId: string;
  text: string;
  /** JSON: base64 by path. */
  images: string | null;
  /** JSON: its title and parts, as they were read when it was first stored. */
  outline: string | null;
  /** When this text was first saved or published. Version 0.1 did not record it. */
  storedAt: number | null;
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
  /** The last instant at which it was open, where staff closed it or its release did. */
  closedAt: number | null;
  /** Counts the changes to its rules, questions and keys. */
  revision: Generated<number>;
  /** 1 while it is graded by the rules of version 0.1, which a regrade ends. */
  earlierRules: Generated<number>;
  /** The version of Gradeflux that last compared its own results with the stored ones. */
  checkedWith: string | null;
  /** JSON: what that version would compute otherwise. */
  differences: string | null;
  /** JSON: what its file said when it was last published from one. */
  fromFile: string | null;
  /** Only live work reaches students and grades. */
  stage: Generated<"draft" | "live" | "archived" | "deleted">;
  /** Its place in the course's lists. Null until they are reordered, which puts it last. */
  position: number | null;
  /** JSON: who last saved a draft in the browser, and what they typed if that is not yet valid. */
  form: string | null;
  /** JSON: the rubrics that staff have edited for this assignment alone. */
  rubrics: string | null;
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
  /** When the student pressed Finish. */
  finishedAt: number | null;
  /** What a regrade or a merge of two records added so that the grade did not fall. */
  addedPoints: number | null;
  /** The id of the student who held it, where a merge of two records set it aside. */
  mergedId: string | null;
  /** When that merge moved its variants to the paper that was kept. */
  emptiedAt: number | null;
}

export interface AccommodationTable {
  assignment: number;
  student: number;
  due: number | null;
  extraMinutes: number;
  extraAttempts: number;
  excused: number;
}

/** What a student's open exam page last reported. No grade depends on it. */
export interface PresenceTable {
  paper: number;
  seenAt: number;
  /** "stuck" is a page that holds answers which it could not save. */
  report: "fine" | "stuck" | "left";
}

/** How many answers waited for a person when they were last counted. It can be worked out again. */
export interface ReviewTallyTable {
  assignment: number;
  /** Stands for the rules and the staff's actions at that time. */
  basis: string;
  /** The newest submission in the whole database at that time. */
  lastSubmission: number;
  /** JSON: the counts of each paper that has work. */
  papers: string;
}

/** The givens never change. A regrade changes what follows from them; new numbers add a row. */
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
  /** JSON: each step's value. */
  steps: string | null;
  wordingHash: string | null;
  /** JSON: the letters under which options were issued, where a regrade has reordered them. */
  letters: string | null;
  /** When the student was first shown its solution. Null again if staff let them keep the numbers. */
  shownAt: number | null;
  retiredAt: number | null;
  /** What still earns points once it is retired: its answers, or only the points set by hand. */
  keeps: "answers" | "overrides" | null;
  /** When it came from the paper of another record of the same student. */
  mergedAt: number | null;
}

/** A variant's statement and solution, compressed. Rows are only added. */
export interface WordingTable {
  hash: string;
  packed: string;
}

/** Answers to one question. Rows are only added, and a regrade changes only their marks. */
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
  /** When the student's page says that it was typed. It only puts answers in order. */
  typedAt: number | null;
  /** 1 where an exam page saved it unasked, which uses no attempt. */
  draft: number;
  /** JSON: an exam's final answers after this one, marked together. */
  jointMarks: string | null;
}

/** One part's answer that reached the server too late to count in full, kept for staff. */
export interface DelayedAnswerTable {
  id: Generated<number>;
  variant: number;
  part: string;
  typed: string;
  /** JSON: the file, where the answer is an upload. `typed` is then its name. */
  file: string | null;
  /** What had happened by the time that it arrived. */
  cause: "due" | "ended" | "solution shown" | "new numbers";
  /** Null where a page without its script sent it. */
  typedAt: number | null;
  arrivedAt: number;
  settledAt: number | null;
}

/** Points given by a person. The latest for a part holds, and null points lift it. */
export interface OverrideTable {
  id: Generated<number>;
  paper: number;
  questionId: string;
  variant: number;
  part: string;
  points: number | null;
  /** 1 where no later answer can replace them: a deduction, or points set in version 0.1. */
  isFinal: number;
  /** JSON: the items of the rubric that it got and missed. The points then follow from those. */
  ticks: string | null;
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
