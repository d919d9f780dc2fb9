import type { AuditRow } from "../../store/audit.js";
import { selectSubmissionsBy } from "../../store/submissions.js";
import { submissionFrom, type Submission } from "../answering/submission.js";
import { listAssignments, type Assignment } from "../assignments/assignment.js";
import { auditLog } from "../audit.js";
import type { Course } from "../course.js";
import { loadWork } from "../papers/load-work.js";
import type { PaperWork } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import { secondLooks, type SecondLook } from "../second-looks/requests.js";
import { gradeOf, type Grade } from "./score.js";

export interface PastAnswers {
  readonly question: number;
  /** The question has since had new numbers, or left the paper. */
  readonly replaced: boolean;
  readonly submission: Submission;
}

export interface AssignmentHistory {
  readonly assignment: Assignment;
  readonly work: PaperWork;
  readonly grade: Grade;
  /** Oldest first. */
  readonly answers: readonly PastAnswers[];
  /** What staff did for this student, newest first. */
  readonly changes: readonly AuditRow[];
  /** Oldest first, withdrawn ones too. */
  readonly secondLooks: readonly SecondLook[];
}

/** For staff: all that one student has done, with marks that are not yet released. */
export async function studentHistory(
  course: Course,
  student: Student,
): Promise<AssignmentHistory[]> {
  const past = await selectSubmissionsBy(course.db, student.id);
  const log = await auditLog(course, { student: student.id });
  const looks = await secondLooks(course, { student: student.id });
  const history: AssignmentHistory[] = [];
  for (const assignment of await listAssignments(course)) {
    const [work] = await loadWork(course, assignment, { student: student.id });
    if (!work) continue;
    const answers = past
      .filter((row) => row.assignment === assignment.id)
      .map((row) => ({
        question: row.number,
        replaced: row.retiredAt !== null,
        submission: submissionFrom(row),
      }));
    const changes = log.filter((entry) => entry.assignment === assignment.id);
    history.push({
      assignment,
      work,
      grade: gradeOf(assignment, work),
      answers,
      changes,
      secondLooks: looks.filter((look) => look.assignment === assignment.id),
    });
  }
  return history;
}
