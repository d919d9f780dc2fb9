import { ConflictError } from "../../errors/refusals.js";
import { updateAssignment } from "../../store/assignments.js";
import { audit } from "../audit.js";
import { counted } from "../counted.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { fingerprint } from "../fingerprint.js";
import { requireAsPreviewed, type Previewed } from "../grades/preview.js";
import { courseMoveEntries, courseToken, type CourseMove } from "../grades/scheme/course-moves.js";
import { gradeOf } from "../grades/score.js";
import { countWaiting, reviewQueue } from "../hand-ins/review/review-queue.js";
import { basisOf, planPapers, untilSettled, type Plan } from "../papers/plan.js";
import type { Student } from "../people/roster.js";
import { getAssignment, ISSUED, type Assignment } from "./assignment.js";
import { isVisible, stateOf } from "./schedule.js";
import { planNewStage } from "./stage-moves.js";

// Archived work is hidden from students and counts in no grade. Nothing of it is removed, so
// bringing it back restores every grade.

export type Shelving = "archived" | "live";

/** What archiving an assignment, or bringing it back, would do. */
export interface ArchivePreview {
  /** The grades that would leave the gradebook, or return to it. */
  readonly grades: readonly { student: Student; score: number; max: number }[];
  readonly moves: readonly CourseMove[];
  readonly notices: readonly string[];
  readonly token: string;
}

interface Seat {
  readonly grade?: ArchivePreview["grades"][number];
  readonly canAnswer: boolean;
  readonly hasRunningClock: boolean;
}

export async function previewArchiving(
  course: Course,
  assignment: Assignment,
  stage: Shelving,
  now: number,
): Promise<ArchivePreview> {
  const { items } = await planSeats(course, assignment, now);
  const open = counted(items.filter(({ canAnswer }) => canAnswer).length, "student");
  const waiting = stage === "archived" ? countWaiting(await reviewQueue(course, assignment)) : 0;
  const notices = [
    stage === "archived" && runningClocks(items),
    items.some(({ canAnswer }) => canAnswer) &&
      (stage === "live"
        ? `${open} will be able to answer it again.`
        : `${open} who can still answer it will no longer be able to.`),
    waiting > 0 && `Review has ${counted(waiting, "item")} waiting, which will be hidden with it.`,
  ].filter((notice) => notice !== false);
  const { moves } = await planNewStage(course, assignment, stage, now);
  return { ...outcomeOf(items, moves, stage), notices };
}

/** Archives live work, or brings archived work back. A repeat changes nothing. */
export function setArchived(
  outer: Course,
  { slug }: Assignment,
  stage: Shelving,
  act: Act,
  options: Previewed = {},
): Promise<void> {
  return untilSettled(async () => {
    const assignment = await getAssignment(outer, slug, ISSUED);
    if (assignment.stage === stage) return;
    const plan = await planSeats(outer, assignment, act.now);
    const { moves } = await planNewStage(outer, assignment, stage, act.now);

    await inTransaction(outer, async (course) => {
      const seats = await plan.confirm(course);
      const running = stage === "archived" && runningClocks(seats);
      if (running) throw new ConflictError(running);
      const { grades, token } = outcomeOf(seats, moves, stage);
      requireAsPreviewed(options, token);
      await updateAssignment(course.db, assignment.id, { stage });
      const [done, counts] =
        stage === "live" ? ["Brought back", "counts again"] : ["Archived", "no longer counts"];
      const entry = { action: "archive", assignment: assignment.id };
      await audit(course, act, [
        ...grades.map(({ student, score, max }) => ({
          ...entry,
          student: student.id,
          summary: `${done}: ${score}/${max} ${counts}.`,
        })),
        ...courseMoveEntries(moves, entry),
        { ...entry, summary: `${done} ${assignment.title}.` },
      ]);
    });
  });
}

async function planSeats(course: Course, assignment: Assignment, now: number): Promise<Plan<Seat>> {
  return planPapers(
    course,
    await basisOf(course, assignment),
    (work) => {
      const student = work.student?.droppedAt === null ? work.student : undefined;
      const { score, max, attempted } = gradeOf(assignment, work);
      const isGraded = attempted && assignment.kind !== "practice";
      const canAnswer =
        student !== undefined &&
        isVisible(assignment, work, now) &&
        stateOf(assignment, work, now) !== "closed";
      return {
        grade: student && isGraded ? { student, score, max } : undefined,
        canAnswer,
        hasRunningClock: canAnswer && work.paper.startedAt !== null,
      };
    },
    { withoutWording: true },
  );
}

function outcomeOf(
  seats: readonly Seat[],
  moves: readonly CourseMove[],
  stage: Shelving,
): Omit<ArchivePreview, "notices"> {
  const grades = seats.flatMap(({ grade }) => grade ?? []);
  const scores = grades.map(({ student, score, max }) => [student.id, score, max]);
  return { grades, moves, token: fingerprint(scores, courseToken(moves), stage) };
}

function runningClocks(seats: readonly Seat[]): string | false {
  const count = seats.filter(({ hasRunningClock }) => hasRunningClock).length;
  return (
    count > 0 &&
    `It cannot be archived while the clock of ${counted(count, "student")} is running. Close it, and wait for their time to end.`
  );
}
