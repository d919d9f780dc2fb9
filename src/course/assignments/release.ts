import { InputError } from "../../errors/input-error.js";
import { updateAssignment } from "../../store/assignments.js";
import { lockCourse } from "../../store/courses.js";
import { audit } from "../audit.js";
import { counted } from "../counted.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { fingerprint } from "../fingerprint.js";
import { requireAsPreviewed, type Previewed } from "../grades/preview.js";
import { gradeOf } from "../grades/score.js";
import { countWaiting, reviewQueue } from "../hand-ins/review/review-queue.js";
import { waitingParts } from "../hand-ins/review/waiting.js";
import { eachWork, listPapers } from "../papers/load-work.js";
import { overtaken, untilSettled } from "../papers/plan.js";
import type { Student } from "../people/roster.js";
import { timeText } from "../times.js";
import { getAssignment, type Assignment } from "./assignment.js";
import { awaitsOpening, closedByRelease, isOnPaper, stateOf } from "./schedule.js";

// Closing and releasing are two things. Neither stops a clock that is running, and withdrawing the
// marks reopens nothing.

/** What students would see, and who would have to stop, if the marks were released now. */
export interface ReleasePreview {
  /** Those who would see their marks at once. The score is null where nothing was handed in. */
  readonly shown: readonly {
    student: Student;
    score: number | null;
    max: number;
    waiting: number;
  }[];
  /** Warnings and consequences, as sentences. */
  readonly notices: readonly string[];
  readonly token: string;
}

export async function previewRelease(
  course: Course,
  { slug }: Assignment,
  now: number,
): Promise<ReleasePreview> {
  const before = await getAssignment(course, slug);
  const after = released(before, now);
  const shown: ReleasePreview["shown"][number][] = [];
  let [stopped, stillWorking] = [0, 0];
  for await (const work of eachWork(course, await listPapers(course, before))) {
    const [was, is] = [before, after].map((assignment) => stateOf(assignment, work, now));
    if (is !== "closed") stillWorking += 1;
    else if (was !== "closed") stopped += 1;
    if (!work.student || is !== "closed") continue;
    const { score, max, attempted } = gradeOf(after, work);
    shown.push({
      student: work.student,
      score: attempted ? score : null,
      max,
      waiting: attempted ? waitingParts(after, work) : 0,
    });
  }

  const waiting = countWaiting(await reviewQueue(course, before));
  const closesAt = after.closedAt !== before.closedAt && !isOnPaper(after) ? after.closedAt : null;
  const notices = [
    waiting > 0 &&
      `Review has ${counted(waiting, "item")} waiting for a person. A student with an unmarked answer is told that their score may still rise.`,
    closesAt !== null &&
      `It has no closing time, so this also closes it${closesAt > now ? ` on ${timeText(closesAt, after.timeZone)}` : ""}. Withdrawing the marks will not reopen it.`,
    stopped > 0 &&
      `${counted(stopped, "student")} who could still answer will no longer be able to.`,
    stillWorking > 0 &&
      `${counted(stillWorking, "student")} can go on, and will see their marks when their own time is up.`,
  ].filter((notice) => notice !== false);
  const scores = shown.map(({ student, score, max, waiting }) => [student.id, score, max, waiting]);
  return { shown, notices, token: fingerprint(scores, before.revision) };
}

/** Lets students see their marks, each once their own time is up. A repeat changes nothing. */
export function releaseMarks(
  course: Course,
  assignment: Assignment,
  act: Act,
  options: Previewed = {},
): Promise<Assignment> {
  return change(
    course,
    assignment,
    act,
    `Released the marks of ${assignment.title}.`,
    async (current) => {
      if (current.releasedAt !== null) return current;
      if (options.expect !== undefined)
        requireAsPreviewed(options, (await previewRelease(course, current, act.now)).token);
      return released(current, act.now);
    },
  );
}

export function withdrawMarks(
  course: Course,
  assignment: Assignment,
  act: Act,
): Promise<Assignment> {
  return change(
    course,
    assignment,
    act,
    `Withdrew the marks of ${assignment.title}.`,
    (current) => ({ ...current, releasedAt: null }),
  );
}

/** Stops taking answers now, except from students whose clock or extension is still running. */
export function closeAssignment(
  course: Course,
  assignment: Assignment,
  act: Act,
): Promise<Assignment> {
  return change(course, assignment, act, `Closed ${assignment.title}.`, (current) => ({
    ...current,
    closedAt: Math.min(act.now - 1, current.closedAt ?? Infinity),
  }));
}

function released(assignment: Assignment, now: number): Assignment {
  const { releasedAt, closedAt, rules } = assignment;
  if (closedAt === null && awaitsOpening(rules, now)) {
    throw new InputError(
      "it has not opened yet, and releasing would close it",
      "Release it afterwards, or give it a deadline.",
    );
  }
  return closedByRelease({ ...assignment, releasedAt: releasedAt ?? now }, now);
}

function change(
  outer: Course,
  { slug }: Assignment,
  act: Act,
  summary: string,
  changed: (current: Assignment) => Assignment | Promise<Assignment>,
): Promise<Assignment> {
  return untilSettled(async () => {
    const before = await getAssignment(outer, slug);
    const { releasedAt, closedAt } = await changed(before);
    if (releasedAt === before.releasedAt && closedAt === before.closedAt) return before;
    return inTransaction(outer, async (course) => {
      await lockCourse(course.db, course.id);
      if ((await getAssignment(course, slug)).revision !== before.revision) throw overtaken();
      await updateAssignment(course.db, before.id, { releasedAt, closedAt });
      await audit(course, act, [
        {
          action: releasedAt === before.releasedAt ? "close" : "release",
          summary,
          assignment: before.id,
        },
      ]);
      return getAssignment(course, slug);
    });
  });
}
