import { InputError } from "../../../errors/input-error.js";
import { NotFoundError } from "../../../errors/refusals.js";
import { lockCourse } from "../../../store/courses.js";
import { selectMembers, updateMember, type MemberRow } from "../../../store/lti-links.js";
import { absorbStudent } from "../../../store/merging.js";
import { updateStudent } from "../../../store/students.js";
import { ANY_STAGE, ISSUED, listAssignments } from "../../assignments/assignment.js";
import { audit } from "../../audit.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import { fingerprint } from "../../fingerprint.js";
import { requireAsPreviewed, type Previewed } from "../../grades/preview.js";
import { gradeOf } from "../../grades/score.js";
import { loadWork } from "../../papers/load-work.js";
import type { PaperWork } from "../../papers/work.js";
import { keyOf } from "../likeness.js";
import { asFormerly, findStudent, formerRecords, type Student } from "../roster.js";
import { planPaperMerge, savePaperMerge, type PaperMerge } from "./merge-papers.js";
import {
  mergeEntries,
  recordNotices,
  type GradeTotal,
  type MergedGrade,
  type MergePreview,
} from "./merge-preview.js";

const DETAILS = ["email", "login", "section", "lmsId", "firstName", "lastName"] as const;

interface MergePlan {
  readonly preview: MergePreview;
  readonly papers: readonly PaperMerge[];
  /** The LMS's member who loses their student, as only one can be joined to each. */
  readonly parted?: MemberRow;
}

/** What `mergeStudents` would do. */
export async function previewMerge(
  course: Course,
  from: Student,
  into: Student,
  now: number,
): Promise<MergePreview> {
  return (await planMerge(course, [from, into], now, false)).preview;
}

/** Makes one student of two records. `into` stays, with the work, codes and log of both. */
export async function mergeStudents(
  outer: Course,
  from: Student,
  into: Student,
  act: Act,
  options: Previewed = {},
): Promise<MergePreview> {
  // This loads the questions, which is the slow part, before anyone has to wait for the lock.
  await previewMerge(outer, from, into, act.now);
  return inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    const { preview, papers, parted } = await planMerge(course, [from, into], act.now, true);
    requireAsPreviewed(options, preview.token);
    for (const paper of papers) await savePaperMerge(course, paper, into.id, act.now);
    if (parted) await updateMember(course.db, parted.id, { student: null, joinedBy: "hand" });
    await absorbStudent(course.db, from.id, into.id);
    const { id, ...details } = preview.merged;
    await updateStudent(course.db, id, details);
    await audit(course, act, mergeEntries(preview));
    return preview;
  });
}

async function planMerge(
  course: Course,
  records: readonly [Student, Student],
  now: number,
  lock: boolean,
): Promise<MergePlan> {
  const [from, into] = await Promise.all(records.map(({ id }) => findStudent(course, id)));
  if (!from || !into) throw new NotFoundError("This course has no such student.");
  if (from.id === into.id)
    throw new InputError("a record cannot be merged with itself", "Name the student's other id.");
  const merged = mergedStudent(from, into);
  const papers: PaperMerge[] = [];
  for (const assignment of await listAssignments(course, ANY_STAGE)) {
    const [goes] = await loadWork(course, assignment, { student: from.id, lock });
    const [stays] = await loadWork(course, assignment, { student: into.id, lock });
    const paper = await planPaperMerge(
      course,
      assignment,
      { from: goes, into: stays },
      merged,
      now,
    );
    if (paper) papers.push(paper);
  }

  const [leaving] = await selectMembers(course.db, { course: course.id, student: from.id });
  const [staying] = await selectMembers(course.db, { course: course.id, student: into.id });
  const parted = staying && leaving;
  const notices = recordNotices(from, into, parted);
  const grades = papers
    .filter(({ assignment }) => ISSUED.includes(assignment.stage))
    .map(mergedGrade);
  const token = fingerprint(from, into, grades, notices);
  return { preview: { from, into, merged, grades, notices, token }, papers, parted };
}

function mergedStudent(from: Student, into: Student): Student {
  const former = [...formerRecords(into), ...formerRecords(from), from];
  return {
    ...into,
    ...Object.fromEntries(DETAILS.map((detail) => [detail, into[detail] ?? from[detail]])),
    name: keyOf(into, "name") || !keyOf(from, "name") ? into.name : from.name,
    timeFactor: Math.max(into.timeFactor ?? 0, from.timeFactor ?? 0) || null,
    droppedAt: from.droppedAt === null ? null : into.droppedAt,
    formerly: asFormerly(former.filter(({ studentId }) => studentId !== into.studentId)),
  };
}

function mergedGrade({ assignment, from, into, after, notices }: PaperMerge): MergedGrade {
  const totalOf = (work: PaperWork): GradeTotal => {
    const { score, max, attempted, excused } = gradeOf(assignment, work);
    return { score, max, attempted, excused };
  };
  const { id, slug, title } = assignment;
  return {
    assignment: { id, slug, title },
    from: from && totalOf(from),
    into: into && totalOf(into),
    after: totalOf(after),
    keptFrom: (from?.paper.id === after.paper.id ? from : into)?.student?.studentId ?? "",
    notices,
  };
}
