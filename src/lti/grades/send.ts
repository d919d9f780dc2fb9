import type { Database } from "../../course/course.js";
import { HOUR } from "../../course/times.js";
import { InputError } from "../../errors/input-error.js";
import { updateGrade, type AddressedGrade } from "../../store/lti-grades.js";
import { LmsError, type Connection } from "../connection.js";

const SCORE_TYPE = "application/vnd.ims.lis.v1.score+json";
const CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission";
const FIRST_WAIT_MS = 30_000;
/** A lapsed token, throttling (403 from Canvas), or a timestamp that Moodle finds too early. */
const PASSING = [401, 403, 408, 409, 429];

/** Posts one grade and records what came of it. False where the LMS is best left alone for now. */
export async function sendGrade(
  db: Database,
  lms: Connection,
  grade: AddressedGrade,
): Promise<boolean> {
  // Moodle compares whole seconds, and refuses even a repeat of a score that it took.
  const stampedAt = Math.max(lms.clock(), (grade.stampedAt ?? 0) + 1000);
  await updateGrade(db, grade, { stampedAt });
  try {
    await postScore(lms, grade, stampedAt);
  } catch (error) {
    if (!(error instanceof LmsError || error instanceof InputError)) throw error;
    return recordFailure(db, grade, error, lms.clock());
  }
  const state = grade.score === null ? "empty" : "sent";
  await updateGrade(db, grade, { state, tries: 0, problem: null, acceptedAt: stampedAt });
  return true;
}

async function postScore(lms: Connection, grade: AddressedGrade, stampedAt: number): Promise<void> {
  const { score: scoreGiven, max: scoreMaximum, submittedAt } = grade;
  // Moodle's columns end in a query.
  const url = grade.url.replace(/\/?(?=\?|$)/, "/scores");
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
      const spent = error instanceof LmsError && /422.*attempts/.test(error.message);
      if (!spent) throw error;
    }
  }
  await lms.post(url, SCORE_TYPE, { ...score, [CANVAS_SUBMISSION]: { new_submission: false } });
}

async function recordFailure(
  db: Database,
  grade: AddressedGrade,
  error: LmsError | InputError,
  now: number,
): Promise<boolean> {
  const failure = { problem: error.message, tries: grade.tries + 1 };
  if (error instanceof InputError || !mayPass(error)) {
    // This score surely did not arrive, so it gives no cause to clear the cell later.
    await updateGrade(db, grade, { ...failure, state: "refused", stampedAt: grade.stampedAt });
    return true;
  }
  const wait = Math.max(FIRST_WAIT_MS * 2 ** grade.tries, error.retryAfterMs);
  await updateGrade(db, grade, { ...failure, dueAt: now + Math.ceil(Math.min(wait, HOUR)) });
  return error.answered === 409;
}

/** The rest, such as Canvas's 422 for an unpublished assignment, needs a person. */
function mayPass({ answered, message }: LmsError): boolean {
  if (answered === undefined || answered >= 500 || PASSING.includes(answered)) return true;
  return answered === 400 && message.includes("before last updated timestamp");
}
