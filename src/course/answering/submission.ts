import type { Mark } from "../../marking/marks.js";
import type { DecimalMark } from "../../quantity/print-number.js";
import {
  insertSubmissions,
  type NewSubmission,
  type SubmissionRow,
} from "../../store/submissions.js";
import type { Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";

/** Text by part id. */
export type Answers = Readonly<Record<string, string>>;

/** A photo or PDF of a student's working. */
export interface UploadedFile {
  readonly id: string;
  readonly name: string;
  /** The media type. */
  readonly type: string;
  readonly size: number;
}

export interface HandedInFile extends UploadedFile {
  readonly handedInAt: number;
}

/** A file that is added to a written part, or the id of one that is taken from it. */
export type FileChange = { readonly part: string } & (
  { readonly added: UploadedFile } | { readonly removed: string }
);

/** All that decides how the text is read. It is stored, so that a regrade reads it the same way. */
export interface HowToRead {
  readonly decimalMark?: DecimalMark | "mixed";
  /** Of the parts that were recorded earlier, under another decimal mark or under none. */
  readonly decimalMarks?: Readonly<Record<string, DecimalMark | "mixed" | null>>;
  readonly requireUnit?: boolean;
  /** The units that a sheet's headers gave. */
  readonly bareUnits?: Answers;
  /** How most of a sheet's column was off. A wrong answer there waits for a person. */
  readonly held?: Answers;
  /** What a TA says was meant, which is marked in place of what was typed. */
  readonly corrected?: Answers;
  /** When each part was handed in, where that is not the submission's time. Null if it is not said. */
  readonly times?: Readonly<Record<string, number | null>>;
  /** Staff chose this answer over one that differs from it. */
  readonly chosen?: true;
  /** What a submission without text does. */
  readonly file?: FileChange;
}

export interface StoredMark extends Mark {
  /** A regrade would have lowered these points, and was told not to. */
  readonly kept?: true;
}

/** Answers to one question. */
export interface Submission extends Readonly<
  Omit<SubmissionRow, "id" | "variant" | "typed" | "reading" | "marks" | "jointMarks">
> {
  /** Once it is saved. */
  readonly id?: number;
  readonly variantId: number;
  readonly typed: Answers;
  readonly reading: HowToRead;
  /** One for each part in `typed`. */
  readonly marks: readonly StoredMark[];
  /** An exam's final answers after this submission, marked together. Null if their own marks hold. */
  readonly jointMarks: readonly StoredMark[] | null;
}

export type Unmarked = Omit<Submission, "variantId" | "marks" | "jointMarks">;

/** What most submissions leave empty. */
export const PLAIN_SUBMISSION = { author: null, idempotencyKey: null, typedAt: null, draft: 0 };

export function submissionFrom({ variant, ...row }: SubmissionRow): Submission {
  return {
    ...row,
    variantId: variant,
    typed: JSON.parse(row.typed) as Answers,
    reading: JSON.parse(row.reading) as HowToRead,
    marks: JSON.parse(row.marks) as StoredMark[],
    jointMarks: row.jointMarks === null ? null : (JSON.parse(row.jointMarks) as StoredMark[]),
  };
}

export function saveSubmissions(course: Course, submissions: readonly Submission[]): Promise<void> {
  return insertSubmissions(course.db, submissions.map(rowOf));
}

export function rowOf(submission: Submission): NewSubmission {
  const { marks, jointMarks } = storedMarks(submission);
  return {
    variant: submission.variantId,
    source: submission.source,
    typed: JSON.stringify(submission.typed),
    reading: JSON.stringify(submission.reading),
    marks,
    jointMarks,
    submittedAt: submission.submittedAt,
    recordedAt: submission.recordedAt,
    author: submission.author,
    idempotencyKey: submission.idempotencyKey,
    typedAt: submission.typedAt,
    draft: submission.draft,
  };
}

/** A part's id may be `constructor`, which every object inherits. */
export function answerTo(answers: Answers | undefined, part: string): string | undefined {
  return answers && Object.hasOwn(answers, part) ? answers[part] : undefined;
}

export function isReadable({ verdict }: Mark): boolean {
  return verdict !== "blank" && verdict !== "unreadable";
}

export function storedMarks({
  marks,
  jointMarks,
}: Submission): Pick<SubmissionRow, "marks" | "jointMarks"> {
  return { marks: JSON.stringify(marks), jointMarks: jointMarks && JSON.stringify(jointMarks) };
}

/** How one part of a submission is read, in a form that can be joined with other parts'. */
export function readingOf({ reading }: Submission, part: string): HowToRead {
  const own = <T>(byPart?: Readonly<Record<string, T>>): Record<string, T> =>
    Object.fromEntries(Object.entries(byPart ?? {}).filter(([id]) => id === part));
  return {
    decimalMarks: { [part]: reading.decimalMark ?? null, ...own(reading.decimalMarks) },
    bareUnits: own(reading.bareUnits),
    corrected: own(reading.corrected),
  };
}

export function onlineReading({ decimalMark }: Course, { rules }: Assignment): HowToRead {
  return { decimalMark: decimalMark ?? undefined, requireUnit: rules.requireUnits };
}

export function fileSubmission(file: FileChange, at: number): Unmarked {
  const times = { submittedAt: at, recordedAt: at };
  return { ...PLAIN_SUBMISSION, ...times, source: "online", typed: {}, reading: { file } };
}

type Submitted = { readonly submissions: readonly Submission[] };

/** Those that were added to a part and not removed, in order. */
export function filesFor({ submissions }: Submitted, part: string): HandedInFile[] {
  const files = new Map<string, HandedInFile>();
  for (const { reading, submittedAt, recordedAt } of submissions) {
    const change = reading.file;
    if (change?.part !== part) continue;
    // A late file is added a second time when staff accept it as of when it was sent.
    if ("removed" in change) files.delete(change.removed);
    else files.set(change.added.id, { ...change.added, handedInAt: submittedAt ?? recordedAt });
  }
  return [...files.values()];
}

export function hasFiles(work: Submitted): boolean {
  return work.submissions.some(({ reading: { file } }) => file && filesFor(work, file.part)[0]);
}
