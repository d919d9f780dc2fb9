import { InputError } from "../../errors/input-error.js";
import { ClosedError, ConflictError, Refusal } from "../../errors/refusals.js";
import { readAnswer, type AnswerReading } from "../../marking/read-answer.js";
import { inSharedTransaction } from "../../store/shared-transaction.js";
import { lateFactor } from "../assignments/deadlines.js";
import { showsMarks } from "../assignments/schedule.js";
import { countedPoints, worthOf } from "../assignments/worth.js";
import type { Course } from "../course.js";
import { markSubmission } from "../grades/mark-submission.js";
import { isAttempted } from "../grades/score.js";
import { total } from "../grades/total.js";
import type { QuestionWork } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import { keepDelayed, KeptForReviewError, wasTypedInTime } from "./delayed.js";
import { partViews, type PartView } from "./part-view.js";
import {
  checkPart,
  filledAnswers,
  sameAnswers,
  sitAt,
  withAttemptsLeft,
  type Answering,
} from "./sent-answers.js";
import { isBarred, showsQuestions } from "./showing.js";
import { requireOpen, type Sitting } from "./sitting.js";
import { onlineReading, saveSubmissions } from "./submission.js";

const LONGEST_KEY = 255;

/** The latest answer to each part of the question. An exam's has no score, and no blank parts. */
export interface Reply {
  readonly score?: number;
  readonly max: number;
  readonly parts: readonly PartView[];
}

/** Marks and stores a student's answers. It resolves, or says that it kept them, only after the commit. */
export async function submitAnswers(
  outer: Course,
  student: Student,
  slug: string,
  answering: Answering,
  now: number,
): Promise<Reply> {
  const outcome = await inSharedTransaction(outer.db, async (db) => {
    const course = { ...outer, db };
    // The lock makes racing requests take turns, so that each sees the attempts before it.
    const { sitting, work } = await sitAt(course, student, slug, answering, now, true);
    // Until the clock is started, not even the names of the parts are told.
    if (!showsQuestions(sitting.assignment, sitting.work, now)) requireOpen(sitting);
    const sent = { ...answering, answers: filledAnswers(work, answering.answers) };
    if (work.retiredAt !== null) return keepReplaced(course, sitting, work, sent, now);
    const retried = replay(sitting, work, sent);
    if (retried) return retried;
    if (sitting.state === "closed" && wasTypedInTime(sitting, sent, now))
      return keepOverdue(course, sitting, work, sent, now);
    requireOpen(sitting);
    return store(course, sitting, work, sent, now);
  });
  if (outcome instanceof Refusal) throw outcome;
  return outcome;
}

async function store(
  course: Course,
  sitting: Sitting,
  work: QuestionWork,
  sent: Answering,
  now: number,
): Promise<Reply> {
  const {
    assignment,
    work: { accommodation },
  } = sitting;
  if (isBarred(assignment, work))
    throw new ClosedError(
      "You have been shown the solution to this question, so it takes no more answers.",
    );
  const typed = withAttemptsLeft(sitting, work, sent.answers);
  if (Object.keys(sent.answers).length === 0) return reply(sitting, work);
  if (Object.keys(typed).length === 0)
    throw new ConflictError("You have no attempts left for this.");

  const typedAt = typeof sent.typedAt === "number" ? Math.min(sent.typedAt, now) : null;
  const draft = Number(sent.draft === true && assignment.kind === "exam");
  const last = work.submissions.at(-1);
  // An exam stores a repeat too, as it outdates any other answer that is still on its way.
  const isRepeat =
    assignment.kind !== "exam" &&
    last?.source === "online" &&
    last.typedAt === null &&
    sameAnswers(last.typed, typed);
  if (isRepeat && !sent.idempotencyKey && typedAt === null) return reply(sitting, work);

  if (
    typedAt !== null &&
    lateFactor(assignment, accommodation, typedAt) > lateFactor(assignment, accommodation, now)
  ) {
    await keepDelayed(course, sitting, work, { ...sent, answers: typed }, "due", now);
  }
  const submission = markSubmission(assignment, work, {
    source: "online",
    typed,
    typedAt,
    draft,
    reading: onlineReading(course, assignment),
    submittedAt: now,
    recordedAt: now,
    author: null,
    idempotencyKey: sent.idempotencyKey || null,
  });
  await saveSubmissions(course, [submission]);
  return reply(sitting, { ...work, submissions: [...work.submissions, submission] });
}

async function keepOverdue(
  course: Course,
  sitting: Sitting,
  work: QuestionWork,
  sent: Answering,
  now: number,
): Promise<Refusal> {
  const answers = withAttemptsLeft(sitting, work, sent.answers);
  const cause = work.shownAt === null ? "ended" : "solution shown";
  if (Object.keys(answers).length === 0) requireOpen(sitting);
  if (!(await keepDelayed(course, sitting, work, { ...sent, answers }, cause, now)))
    return new ClosedError("This has closed. The last answer that you gave was saved, and stands.");
  return new KeptForReviewError(
    "This arrived after the end. It is kept, and the teaching staff will decide whether it counts.",
  );
}

async function keepReplaced(
  course: Course,
  sitting: Sitting,
  work: QuestionWork,
  sent: Answering,
  now: number,
): Promise<Refusal> {
  const changed = "This question has been changed or given new numbers since you opened the page.";
  const isInTime =
    sitting.assignment.kind !== "practice" &&
    (sitting.state !== "closed" || wasTypedInTime(sitting, sent, now));
  const isKept = isInTime && (await keepDelayed(course, sitting, work, sent, "new numbers", now));
  return isKept
    ? new KeptForReviewError(
        `${changed} What you typed is kept for the teaching staff. Reload the page.`,
      )
    : new ConflictError(`${changed} Reload it.`);
}

/** How an answer would be read, for showing while it is typed. It never looks at the key. */
export async function previewAnswer(
  course: Course,
  student: Student,
  slug: string,
  {
    part,
    typed,
    ...place
  }: Pick<Answering, "question" | "variant"> & { part: string; typed: string },
  now: number,
): Promise<AnswerReading> {
  const { sitting, work } = await sitAt(course, student, slug, place, now);
  requireOpen(sitting);
  checkPart(work, part, typed);
  const asked = work.question?.parts.find(({ id }) => id === part);
  return asked
    ? readAnswer(asked, typed, onlineReading(course, sitting.assignment))
    : { kind: "blank" };
}

/** The first reply to a request that was already saved, even if the deadline has since passed. */
function replay(
  sitting: Sitting,
  work: QuestionWork,
  { answers, idempotencyKey: key }: Answering,
): Reply | undefined {
  if (!key) return undefined;
  if (key.length > LONGEST_KEY)
    throw new InputError(
      "the Idempotency-Key is too long",
      `Use ${LONGEST_KEY} characters at most.`,
    );
  const index = work.submissions.findIndex(({ idempotencyKey }) => idempotencyKey === key);
  const first = work.submissions[index];
  if (!first) return undefined;
  const before = { ...work, submissions: work.submissions.slice(0, index) };
  if (!sameAnswers(first.typed, withAttemptsLeft(sitting, before, answers))) {
    throw new ConflictError("This Idempotency-Key was used for other answers. Send a new one.");
  }
  return reply(sitting, { ...work, submissions: [...before.submissions, first] });
}

function reply({ assignment, work: paper, state }: Sitting, work: QuestionWork): Reply {
  const { accommodation } = paper;
  const attempted = isAttempted(assignment, { ...paper, questions: [...paper.questions, work] });
  const marked = showsMarks(assignment, state);
  const viewpoint = { assignment, accommodation, attempted, showsMarks: marked, final: false };
  const parts = partViews(viewpoint, work);
  const max = countedPoints(work, worthOf(assignment, work.questionId));
  if (!marked) return { max, parts: parts.filter(({ verdict }) => verdict !== "blank") };
  return { score: total(parts.map(({ points }) => points ?? 0)), max, parts };
}
