import type { Course } from "../../course/course.js";
import { HOUR } from "../../course/times.js";
import { InputError } from "../../errors/input-error.js";
import { postponeGrades, updateGrade, type AddressedGrade } from "../../store/lti-grades.js";
import { LmsError, withRemedy } from "../call.js";
import type { Connection } from "../connection.js";
import { isMoodle } from "../platform.js";
import { serviceOf } from "./columns.js";

const SCORE_TYPE = "application/vnd.ims.lis.v1.score+json";
const CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission";
const FIRST_WAIT_MS = 30_000;
/** A lapsed token, throttling (403 from Canvas), or a timestamp that Moodle finds too early. */
const PASSING = [401, 403, 408, 409, 429];

const LOCKED = "The column, or this grade, may be locked in the LMS's gradebook.";
const GONE = "If the column was deleted in the LMS, press Stop beside it.";
const MOODLE_REMEDIES: Record<number, string> = {
  400: "Moodle takes grades only for those who are enrolled there as students.",
  403: GONE,
};

/** What is best left alone until the next round. */
export type Pause = "nothing" | "column" | "course";

/** Posts one grade and records what came of it. */
export async function sendGrade(
  course: Course,
  lms: Connection,
  grade: AddressedGrade,
): Promise<Pause> {
  const { db } = course;
  // Moodle compares whole seconds, and refuses even a repeat of a score that it took.
  const stampedAt = Math.max(lms.clock(), (grade.stampedAt ?? 0) + 1000);
  await updateGrade(db, grade, { stampedAt });
  try {
    await postScore(lms, grade, stampedAt);
  } catch (error) {
    if (!(error instanceof LmsError || error instanceof InputError)) throw error;
    return recordFailure(course, lms, grade, error);
  }
  const state = grade.score === null ? "empty" : "sent";
  await updateGrade(db, grade, { state, tries: 0, problem: null, acceptedAt: stampedAt });
  return "nothing";
}

async function postScore(lms: Connection, grade: AddressedGrade, stampedAt: number): Promise<void> {
  const { score: scoreGiven, max: scoreMaximum, submittedAt } = grade;
  const url = serviceOf(grade.url, "scores");
  const score = {
    userId: grade.subject,
    timestamp: new Date(stampedAt).toISOString(),
    ...(scoreGiven === null
      ? { activityProgress: "Initialized", gradingProgress: "NotReady" }
      : {
          activityProgress: "Completed",
          gradingProgress: "FullyGraded",
          scoreGiven,
          scoreMaximum,
        }),
  };
  if (lms.platform.kind !== "canvas") return void (await lms.post(url, SCORE_TYPE, score));

  // Each new submission uses up one of Canvas's attempts, so only the first score is one. It has
  // the student's own time, or Canvas would call it late.
  if (grade.acceptedAt === null && submittedAt !== null) {
    const submission = { submittedAt: new Date(Math.min(submittedAt, stampedAt)).toISOString() };
    try {
      return void (await lms.post(url, SCORE_TYPE, { ...score, submission }));
    } catch (error) {
      const { status, said } = error instanceof LmsError ? error.answer : {};
      if (status !== 422 || !said?.includes("attempts")) throw error;
    }
  }
  await lms.post(url, SCORE_TYPE, { ...score, [CANVAS_SUBMISSION]: { new_submission: false } });
}

async function recordFailure(
  { db, id: course }: Course,
  lms: Connection,
  grade: AddressedGrade,
  error: LmsError | InputError,
): Promise<Pause> {
  const { status, retryAfterMs = 0 } = error instanceof LmsError ? error.answer : {};
  const problem = withRemedy(error.message, remedyFor(lms, status));
  const failure = { problem, tries: grade.tries + 1 };
  if (error instanceof InputError || !mayPass(error)) {
    // This score surely did not arrive, so it gives no cause to clear the cell later.
    await updateGrade(db, grade, { ...failure, state: "refused", stampedAt: grade.stampedAt });
    return "nothing";
  }
  const after = (ms: number): number => lms.clock() + Math.ceil(Math.min(ms, HOUR));
  await updateGrade(db, grade, { ...failure, dueAt: after(FIRST_WAIT_MS * 2 ** grade.tries) });
  if (retryAfterMs > 0) {
    await postponeGrades(db, course, after(retryAfterMs));
    return "course";
  }
  if (status === 409) return "nothing";
  // Moodle answers 500 for a locked column, and 403 for one that is not ours.
  return status === 500 || (status === 403 && isMoodle(lms.platform)) ? "column" : "course";
}

function remedyFor({ platform }: Connection, status = 0): string | undefined {
  if (status === 500) return LOCKED;
  if (status === 404) return GONE;
  return isMoodle(platform) ? MOODLE_REMEDIES[status] : undefined;
}

/** The rest, such as Canvas's 422 for an unpublished assignment, needs a person. */
function mayPass({ answer: { status, said = "" } }: LmsError): boolean {
  if (status === undefined || status >= 500 || PASSING.includes(status)) return true;
  return status === 400 && said.includes("before last updated timestamp");
}
