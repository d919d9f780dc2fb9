import { InputError } from "../../errors/input-error.js";
import { ConflictError } from "../../errors/refusals.js";
import { readAnswer } from "../../marking/read-answer.js";
import type { Part } from "../../question/question.js";
import { inSharedTransaction } from "../../store/shared-transaction.js";
import type { Assignment } from "../assignments/assignment.js";
import { showsMarks } from "../assignments/schedule.js";
import type { Course } from "../course.js";
import { total } from "../grades/score.js";
import type { QuestionWork } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import { attemptsLeft } from "./attempts.js";
import { partViews, type PartView } from "./part-view.js";
import { questionIn, requireOpen, sit, type Sitting } from "./sitting.js";
import {
  answerTo,
  markSubmission,
  saveSubmissions,
  type Answers,
  type HowToRead,
  type Submission,
} from "./submission.js";

const LONGEST_ANSWER = 10_000;
const LONGEST_KEY = 255;

export interface Answering {
  /** Its number on the paper. */
  readonly question: number;
  readonly answers: Answers;
  /** A retry with the same key gets the first reply again, and changes nothing. */
  readonly idempotencyKey?: string;
}

/** The latest answer to each part of the question. An exam's has no score, and no blank parts. */
export interface Reply {
  readonly score?: number;
  readonly max: number;
  readonly parts: readonly PartView[];
}

/** Marks and stores a student's answers. It resolves only after the commit. */
export function submitAnswers(
  outer: Course,
  student: Student,
  slug: string,
  { question: number, answers, idempotencyKey }: Answering,
  now: number,
): Promise<Reply> {
  return inSharedTransaction(outer.db, async (db) => {
    const course = { ...outer, db };
    // The lock makes racing requests take turns, so that each sees the attempts before it.
    const sitting = await sit(course, student, slug, now, { number, lock: true });
    const retried = sitting.work.questions[0] && replay(sitting, number, answers, idempotencyKey);
    if (retried) return retried;
    requireOpen(sitting);

    const work = questionIn(sitting.work, number);
    const typed = answersToMark(sitting, work, answers);
    const last = work.submissions.at(-1);
    const doubleClick = !idempotencyKey && last?.source === "online" && same(last.typed, typed);
    if (Object.keys(typed).length === 0 || doubleClick) return reply(sitting, work);

    const reading = howToRead(course, sitting.assignment);
    const sent = { source: "online", typed, reading } as const;
    const submission: Submission = {
      ...sent,
      variantId: work.variantId,
      marks: markSubmission(sitting.assignment.rules, work, sent),
      submittedAt: now,
      recordedAt: now,
      author: null,
      idempotencyKey: idempotencyKey || null,
    };
    await saveSubmissions(course, [submission]);
    return reply(sitting, { ...work, submissions: [...work.submissions, submission] });
  });
}

/** How an answer would be read, for showing while it is typed. It never looks at the key. */
export async function previewAnswer(
  course: Course,
  student: Student,
  slug: string,
  { question, part, typed }: { question: number; part: string; typed: string },
  now: number,
): Promise<ReturnType<typeof readAnswer>> {
  const sitting = await sit(course, student, slug, now, { number: question });
  requireOpen(sitting);
  const asked = partFor(questionIn(sitting.work, question), part, typed);
  return readAnswer(asked, typed, howToRead(course, sitting.assignment));
}

function howToRead({ decimalMark }: Course, { rules }: Assignment): HowToRead {
  return { decimalMark: decimalMark ?? undefined, requireUnit: rules.requireUnits };
}

/** The first reply to a request that was already saved, even if the deadline has since passed. */
function replay(
  sitting: Sitting,
  number: number,
  answers: Answers,
  key: string | undefined,
): Reply | undefined {
  if (!key) return undefined;
  if (key.length > LONGEST_KEY) {
    throw new InputError(
      "the Idempotency-Key is too long",
      `Use ${LONGEST_KEY} characters at most.`,
    );
  }
  const work = questionIn(sitting.work, number);
  const index = work.submissions.findIndex(({ idempotencyKey }) => idempotencyKey === key);
  const first = work.submissions[index];
  if (!first) return undefined;

  const before = { ...work, submissions: work.submissions.slice(0, index) };
  if (!same(first.typed, withAttemptsLeft(sitting, before, answers))) {
    throw new ConflictError("This Idempotency-Key was used for other answers. Send a new one.");
  }
  return reply(sitting, { ...work, submissions: [...before.submissions, first] });
}

function answersToMark(sitting: Sitting, work: QuestionWork, answers: Answers): Answers {
  const open = withAttemptsLeft(sitting, work, answers);
  if (Object.keys(open).length === 0 && Object.values(answers).some((text) => text.trim())) {
    throw new ConflictError("You have no attempts left for this.");
  }
  return open;
}

function withAttemptsLeft(sitting: Sitting, work: QuestionWork, answers: Answers): Answers {
  const open = Object.entries(answers).filter(([id, text]) => {
    const part = partFor(work, id, text);
    const left = attemptsLeft(sitting.assignment, sitting.work.accommodation, work, part);
    return text.trim() !== "" && left !== 0;
  });
  return Object.fromEntries(open);
}

function partFor({ question, number }: QuestionWork, id: string, typed: string): Part {
  const part = question.parts.find((each) => each.id === id);
  if (!part) {
    const ids = question.parts.map((each) => each.id).join(", ");
    throw new InputError(`question ${number} has no part "${id}"`, `Its parts are ${ids}.`);
  }
  if (typed.length > LONGEST_ANSWER) {
    const remedy = `Keep it to ${LONGEST_ANSWER} characters.`;
    throw new InputError(`the answer to part ${id} is too long`, remedy);
  }
  return part;
}

function same(one: Answers, other: Answers): boolean {
  const ids = new Set([...Object.keys(one), ...Object.keys(other)]);
  return [...ids].every((id) => answerTo(one, id) === answerTo(other, id));
}

function reply({ assignment, work: { accommodation }, state }: Sitting, work: QuestionWork): Reply {
  const marked = showsMarks(assignment, state);
  const parts = partViews({ assignment, accommodation, showsMarks: marked, final: false }, work);
  const max = total(work.question.parts.map(({ points }) => points));
  if (!marked) return { max, parts: parts.filter(({ verdict }) => verdict !== "blank") };
  return { score: total(parts.map(({ points }) => points ?? 0)), max, parts };
}
