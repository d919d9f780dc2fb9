import { markAnswers } from "../../marking/mark.js";
import type { Mark } from "../../marking/marks.js";
import type { DecimalMark } from "../../quantity/print-number.js";
import type { Question } from "../../question/question.js";
import type { Variant } from "../../question/variant.js";
import { chunks } from "../../store/chunks.js";
import { insertSubmissions, type SubmissionRow } from "../../store/submissions.js";
import type { Rules } from "../assignments/assignment.js";
import type { Course } from "../course.js";

/** Text by part id. */
export type Answers = Readonly<Record<string, string>>;

/** All that decides how the text is read. It is stored, so that a regrade reads it the same way. */
export interface HowToRead {
  readonly decimalMark?: DecimalMark | "mixed";
  /** Of the parts that were recorded earlier, under another decimal mark or under none. */
  readonly decimalMarks?: Readonly<Record<string, DecimalMark | "mixed" | null>>;
  readonly requireUnit?: boolean;
  /** The units that a sheet's headers gave. */
  readonly bareUnits?: Answers;
  /** What a TA says was meant, which is marked in place of what was typed. */
  readonly corrected?: Answers;
}

export interface StoredMark extends Mark {
  /** A regrade would have lowered these points, and was told not to. */
  readonly kept?: true;
}

/** Answers to one question. */
export interface Submission extends Readonly<
  Omit<SubmissionRow, "id" | "variant" | "typed" | "reading" | "marks">
> {
  /** Once it is saved. */
  readonly id?: number;
  readonly variantId: number;
  readonly typed: Answers;
  readonly reading: HowToRead;
  /** One for each part in `typed`. */
  readonly marks: readonly StoredMark[];
}

export function submissionFrom({ variant, ...row }: SubmissionRow): Submission {
  return {
    ...row,
    variantId: variant,
    typed: JSON.parse(row.typed) as Answers,
    reading: JSON.parse(row.reading) as HowToRead,
    marks: JSON.parse(row.marks) as StoredMark[],
  };
}

export async function saveSubmissions(
  course: Course,
  submissions: readonly Submission[],
): Promise<void> {
  for (const chunk of chunks(submissions)) {
    const rows = chunk.map((submission) => ({
      variant: submission.variantId,
      source: submission.source,
      typed: JSON.stringify(submission.typed),
      reading: JSON.stringify(submission.reading),
      marks: JSON.stringify(submission.marks),
      submittedAt: submission.submittedAt,
      recordedAt: submission.recordedAt,
      author: submission.author,
      idempotencyKey: submission.idempotencyKey,
    }));
    await insertSubmissions(course.db, rows);
  }
}

/** A part's id may be `constructor`, which every object inherits. */
export function answerTo(answers: Answers | undefined, part: string): string | undefined {
  return answers && Object.hasOwn(answers, part) ? answers[part] : undefined;
}

export function isReadable({ verdict }: Mark): boolean {
  return verdict !== "blank" && verdict !== "unreadable";
}

interface Before {
  readonly question: Question;
  readonly variant: Variant;
  /** Those that came earlier, oldest first. */
  readonly submissions: readonly Submission[];
}

/** The one way from typed text to stored marks: online, from a sheet, and in a regrade. */
export function markSubmission(
  rules: Rules,
  { question, variant, submissions }: Before,
  { source, typed, reading }: Pick<Submission, "source" | "typed" | "reading">,
): Mark[] {
  const sent = reading.corrected ? { ...typed, ...reading.corrected } : typed;
  const options = { carriedCredit: rules.carriedCredit, ...reading };
  const markWith = (answers: Answers): Mark[] =>
    markAnswers(question, variant, answers, options).parts.filter(({ id }) =>
      Object.hasOwn(sent, id),
    );
  if (source !== "online") return markWith(sent);

  const earlier = latestReadable(submissions);
  const marks = markWith({ ...earlier, ...sent });
  const garbled = marks.filter((mark) => !isReadable(mark) && Object.hasOwn(earlier, mark.id));
  if (garbled.length === 0) return marks;

  // A slip of the finger in one part leaves the later parts carrying from its last good answer.
  const readable = marks.filter(isReadable).map(({ id }) => [id, sent[id] ?? ""] as const);
  const carried = markWith({ ...earlier, ...Object.fromEntries(readable) });
  return marks.map((mark, index) => (isReadable(mark) ? (carried[index] ?? mark) : mark));
}

function latestReadable(submissions: readonly Submission[]): Answers {
  const online = submissions.filter(({ source }) => source === "online");
  return Object.fromEntries(
    online.flatMap(({ typed, marks }) =>
      marks.filter(isReadable).map(({ id }) => [id, typed[id] ?? ""]),
    ),
  );
}

/** The new mark, with the old one's points where those are more. */
export function keepingPoints(mark: Mark, old: Mark): StoredMark {
  if (mark.points >= old.points) return mark;
  const feedback = `${mark.feedback} You keep the points given before the question was corrected.`;
  return { ...mark, points: old.points, feedback: feedback.trim(), kept: true };
}
