import { InputError } from "../../errors/input-error.js";
import { ConflictError } from "../../errors/refusals.js";
import { selectVariant } from "../../store/variants.js";
import type { Course } from "../course.js";
import { blankWork, questionIn, type QuestionWork } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import { versionAt } from "../questions/versions.js";
import { attemptsLeft } from "./attempts.js";
import { sit, type Sitting } from "./sitting.js";
import { answerTo, type Answers } from "./submission.js";

const LONGEST_ANSWER = 10_000;

/** A student's answers to one question, as their page or program sends them. */
export interface Answering {
  /** Its number on the paper. */
  readonly question: number;
  /** The numbers that the student saw. It holds where the questions have since been reordered. */
  readonly variant?: number;
  readonly answers: Answers;
  /** A retry with the same key gets the first reply again, and changes nothing. */
  readonly idempotencyKey?: string;
  /** When they were typed, by the sender's account. Null from a page that cannot tell. */
  readonly typedAt?: number | null;
  /** The page was open when they were typed, by the times that it had been told. */
  readonly seemedOpen?: boolean;
  /** An exam page saved them unasked. They count if nothing follows, and use no attempt. */
  readonly draft?: boolean;
}

/** Those that are not blank. It refuses a part that the question lacks, and a text that is too long. */
export function filledAnswers(work: QuestionWork, answers: Answers): Answers {
  for (const [id, text] of Object.entries(answers)) checkPart(work, id, text);
  return Object.fromEntries(Object.entries(answers).filter(([, text]) => text.trim() !== ""));
}

export function withAttemptsLeft(
  { assignment, work: paper }: Sitting,
  work: QuestionWork,
  answers: Answers,
): Answers {
  const spent = work.parts.filter(
    (part) => attemptsLeft(assignment, paper.accommodation, work, part) === 0,
  );
  return Object.fromEntries(
    Object.entries(answers).filter(([id]) => !spent.some((part) => part.id === id)),
  );
}

export function checkPart({ parts, number }: QuestionWork, id: string, typed: string): void {
  const ids = parts.map((each) => each.id);
  if (!ids.includes(id))
    throw new InputError(
      `question ${number} has no part "${id}"`,
      `Its parts are ${ids.join(", ")}.`,
    );
  if (typed.length > LONGEST_ANSWER) {
    throw new InputError(
      `the answer to part ${id} is too long`,
      `Keep it to ${LONGEST_ANSWER} characters.`,
    );
  }
}

export function sameAnswers(one: Answers, other: Answers): boolean {
  const ids = new Set([...Object.keys(one), ...Object.keys(other)]);
  return [...ids].every((id) => answerTo(one, id) === answerTo(other, id));
}

/** The sitting, narrowed to the question that was answered, and the numbers that were seen. */
export async function sitAt(
  course: Course,
  student: Student,
  slug: string,
  { question: number, variant }: Pick<Answering, "question" | "variant">,
  now: number,
  lock = false,
): Promise<{ sitting: Sitting; work: QuestionWork }> {
  const sitting = await sit(course, student, slug, now, { number, lock, withoutWording: true });
  if (variant === undefined || sitting.work.questions[0]?.variantId === variant)
    return { sitting, work: questionIn(sitting.work, number) };
  const row =
    variant === (variant | 0) && (await selectVariant(course.db, variant, sitting.work.paper.id));
  if (!row) throw new ConflictError("This question is no longer on your paper. Reload the page.");
  if (row.retiredAt !== null)
    return { sitting, work: blankWork(row, await versionAt(course, row.hash)) };
  const moved = await sit(course, student, slug, now, { number: row.number, withoutWording: true });
  return { sitting: moved, work: questionIn(moved.work, row.number) };
}
