import { selectPapers } from "../../store/papers.js";
import type { Course } from "../course.js";
import { planCourseMoves, type CoursePlan } from "../grades/scheme/course-moves.js";
import { resultOf, storedResults } from "../grades/scheme/results.js";
import { hasScheme } from "../grades/scheme/scheme.js";
import type { Dealer } from "../papers/dealer.js";
import { accommodationOf, standingOf } from "../papers/work.js";
import { listStudents, type Student } from "../people/roster.js";
import type { Assignment, Stage } from "./assignment.js";
import { ORDINARY_SITTER } from "./schedule.js";
import { countedPoints, worthOf } from "./worth.js";

/** How course grades move when issued work is archived, brought back, taken back or deleted. */
export async function planNewStage(
  course: Course,
  assignment: Assignment,
  stage: Stage,
  now: number,
): Promise<CoursePlan> {
  const results = await storedResults(course, assignment, await gradedStudents(course));
  const changes = results.map(({ student, result }) => ({
    student,
    before: result,
    after: { ...result, assignment: { ...assignment, stage } },
  }));
  return planCourseMoves(course, changes, now);
}

/** How they move when a draft is published. Nobody has answered it, so it is 0 where it is overdue. */
export async function planArrival(
  course: Course,
  draft: Assignment,
  dealer: Dealer,
  now: number,
): Promise<CoursePlan> {
  const students = await gradedStudents(course);
  // Work that was taken back still has its papers, with their extensions and excusals.
  const papers = students.length > 0 ? await selectPapers(course.db, draft) : [];
  const held = new Map(papers.map((paper) => [paper.student, paper]));
  const changes = [];
  for (const student of students) {
    const paper = held.get(student.id);
    const accommodation = paper
      ? accommodationOf(paper)
      : { ...ORDINARY_SITTER.accommodation, ...standingOf(student) };
    let max = 0;
    for (const pin of dealer.picks(draft.slots, paper?.drawnFor ?? student.studentId))
      max += countedPoints((await dealer.versionOf(course, pin)).outline, worthOf(draft, pin.id));
    const total = { score: 0, max, attempted: false, excused: accommodation.excused };
    const at = (stage: Stage): Assignment => ({ ...draft, stage });
    const sitter = { ...ORDINARY_SITTER, accommodation };
    changes.push({
      student,
      before: resultOf(at("draft"), sitter, total),
      after: resultOf(at("live"), sitter, total),
    });
  }
  return planCourseMoves(course, changes, now);
}

/** Nobody without a scheme, so that no paper is read in vain. */
async function gradedStudents(course: Course): Promise<Student[]> {
  return (await hasScheme(course)) ? listStudents(course) : [];
}
