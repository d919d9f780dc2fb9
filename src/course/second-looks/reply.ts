import { InputError } from "../../errors/input-error.js";
import { ConflictError, NotFoundError } from "../../errors/refusals.js";
import type { Solution, Statement } from "../../question/present/statement.js";
import { updateSecondLooks } from "../../store/second-looks.js";
import { filesOn, type ShownFile } from "../answering/part-view.js";
import type { Assignment } from "../assignments/assignment.js";
import { showsMarks, stateOf } from "../assignments/schedule.js";
import { worthOf } from "../assignments/worth.js";
import { audit } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { fingerprint } from "../fingerprint.js";
import { issuedKeyText } from "../grades/issued-key.js";
import { overridePoints } from "../grades/overrides.js";
import { partScore, scoreOf, type PartScore } from "../grades/score.js";
import { answersTo, type Answer } from "../grades/standing.js";
import { readPoints } from "../hand-ins/sheets/written-points.js";
import { loadWork } from "../papers/load-work.js";
import { wordingOf } from "../papers/wording.js";
import { allDraws, type PaperWork } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import { messageIn, secondLooks, type SecondLook } from "./requests.js";

/** A request with all that staff need to reply to it. */
export interface LookUnderReview {
  readonly look: SecondLook;
  readonly student: Student;
  /** Undefined where the part has left the student's paper. */
  readonly part?: ReviewedPart;
  readonly canStillAnswer: boolean;
  /** The student sees no reply until marks are released again. */
  readonly isHidden: boolean;
  /** Names the part as it now stands, so that a reply about an older state is refused. */
  readonly version: string;
}

/** On the numbers that the student asked about, unless a regrade has done away with those. */
interface ReviewedPart {
  readonly numbers: "in use" | "earlier" | "replaced";
  readonly variant: number;
  readonly statement: Statement;
  readonly solution?: Solution;
  readonly isWritten: boolean;
  readonly key: string;
  readonly answers: readonly Answer[];
  readonly onTheseNumbers: PartScore;
  readonly files: readonly ShownFile[];
  /** What counts for the part, which may come from other numbers. */
  readonly score: PartScore;
  /** The question is dropped or full for all, so its points move no grade. */
  readonly isFixed: boolean;
}

export interface StaffReply {
  readonly text: string;
  /** As typed. Left out or empty, the points stay. */
  readonly points?: string;
  /** That of the `LookUnderReview` which was read. */
  readonly version?: string;
}

export async function lookUnderReview(
  course: Course,
  assignment: Assignment,
  id: number,
  now: number,
  { lock = false } = {},
): Promise<LookUnderReview> {
  const find = async (): Promise<SecondLook | undefined> =>
    (await secondLooks(course, { id, assignment: assignment.id }))[0];
  const student = (await find())?.student ?? 0;
  const [paper] = await loadWork(course, assignment, { student, lock });
  // It is read again, as whoever held the paper's lock may have settled it.
  const look = await find();
  if (!look || !paper?.student)
    throw new NotFoundError(`${assignment.title} has no such request for a second look.`);
  const part = reviewedPart(course, assignment, paper, look);
  const state = stateOf(assignment, paper, now);
  const { points, max, typed, override } = part?.score ?? {};
  return {
    ...{ look, part, student: paper.student },
    canStillAnswer: state !== "closed",
    isHidden: !showsMarks(assignment, state),
    version: fingerprint(part?.variant, part?.key, points, max, typed, override),
  };
}

function reviewedPart(
  course: Course,
  assignment: Assignment,
  { questions, accommodation }: PaperWork,
  look: SecondLook,
): ReviewedPart | undefined {
  const inUse = questions.find(({ questionId }) => questionId === look.questionId);
  const part = inUse?.parts.find(({ id }) => id === look.part);
  const score =
    inUse && scoreOf(assignment, accommodation, inUse).parts.find(({ id }) => id === look.part);
  if (!inUse || !part || !score) return undefined;
  const asked = allDraws(inUse).find(
    ({ variantId, keeps }) => variantId === look.variant && keeps !== "overrides",
  );
  const work = asked ?? inUse;
  const { statement, solution } = wordingOf(course, work);
  return {
    ...{ statement, solution, score, variant: work.variantId },
    numbers: !asked ? "replaced" : asked === inUse ? "in use" : "earlier",
    isWritten: part.type === "written",
    key: issuedKeyText(course, work, part),
    answers: answersTo(work, part.id),
    files: filesOn(inUse, part.id, work.variantId),
    onTheseNumbers: partScore(assignment, accommodation, work, part, score.scale),
    isFixed: worthOf(assignment, look.questionId).grade !== undefined,
  };
}

/** Replies, and sets the part's points if they are to change. Both are logged. */
export function replyToSecondLook(
  outer: Course,
  assignment: Assignment,
  id: number,
  reply: StaffReply,
  act: Act,
): Promise<void> {
  return inTransaction(outer, async (course) => {
    const before = await lookUnderReview(course, assignment, id, act.now, { lock: true });
    refuseStale(before, reply);
    const text = messageIn(reply.text, "reply", "Tell the student what you found.");
    const { look, part, student } = before;
    const points = pointsIn(reply.points?.trim(), part);
    if (points !== undefined && points !== part?.score.points) {
      // A written part keeps its best points of any numbers, so they are changed where they are.
      const variant = part?.isWritten ? part.score.earlier?.variantId : undefined;
      const change = {
        student: student.id,
        question: look.number,
        part: look.part,
        variant,
        points,
      };
      await overridePoints(course, assignment, [change], { ...act, reason: "After a second look" });
    }

    const after = await lookUnderReview(course, assignment, id, act.now);
    const [pointsBefore, pointsAfter] = [before, after].map((each) => each.part?.score.points);
    const settled = { settledAt: act.now, reply: text, author: act.author };
    await updateSecondLooks(course.db, [id], { ...settled, pointsBefore, pointsAfter });
    const outcome =
      pointsBefore === pointsAfter ? "no change of points" : `${pointsBefore} → ${pointsAfter}`;
    const summary = `Second look at ${look.label}: ${outcome}`;
    await audit(course, { ...act, reason: text }, [
      { action: "review", summary, assignment: assignment.id, student: student.id },
    ]);
  });
}

function refuseStale({ look, version }: LookUnderReview, reply: StaffReply): void {
  if (look.state === "withdrawn")
    throw new ConflictError("Not sent: the student has withdrawn this request.");
  if (look.state === "answered")
    throw new ConflictError(`Not sent: ${look.author} has already replied to this request.`);
  if (reply.version === undefined || reply.version === version) return;
  throw new ConflictError(
    "Not sent: the answer, its key or its points changed while you had the page open. This is how it stands now.",
  );
}

function pointsIn(typed: string | undefined, part: ReviewedPart | undefined): number | undefined {
  if (!typed) return undefined;
  if (!part || part.isFixed)
    throw new InputError("points for this part would move no grade", "Reply without points.");
  const points = readPoints(typed, part.score.max);
  if (points !== undefined) return points;
  throw new InputError(`"${typed}" cannot be given as points`, `Give from 0 to ${part.score.max}.`);
}
