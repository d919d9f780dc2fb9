import { StalePreviewError } from "../../src/course/grades/preview.js";
import { correctStudentId } from "../../src/course/people/correct-id.js";
import type { MergePreview } from "../../src/course/people/merge/merge-preview.js";
import { mergeStudents, previewMerge } from "../../src/course/people/merge/merge-students.js";
import { getStudent } from "../../src/course/people/roster.js";
import { studentPage } from "../grades/history-routes.js";
import { coursePath } from "../pages/frame.js";
import { namedStudent } from "../pages/named.js";
import { post, type VisitBy } from "../route.js";

interface MergePage extends MergePreview {
  /** The page of the record that goes. */
  readonly back: string;
}

async function correctId(visit: VisitBy<"instructor">): Promise<void> {
  const { course, act } = visit;
  const before = await namedStudent(visit);
  const { name, studentId } = await correctStudentId(course, before, visit.field("newId"), act);
  const notice = `The id of ${name} is now ${studentId}. Their numbers, work and code stay.`;
  visit.redirect(coursePath(course, "students", studentId), notice);
}

/** A merge is always shown first, and made only as it was shown. */
async function merge(visit: VisitBy<"instructor">): Promise<void> {
  const { course, act } = visit;
  const from = await namedStudent(visit);
  const into = await getStudent(course, visit.field("into"));
  const preview = await previewMerge(course, from, into, act.now);
  const expect = visit.field("expect");
  if (expect !== preview.token) {
    const page: MergePage = {
      ...preview,
      notices: [...(expect ? [new StalePreviewError().message] : []), ...preview.notices],
      back: coursePath(course, "students", from.studentId),
    };
    return visit.page("roster/merge", page);
  }
  await mergeStudents(course, from, into, act, { expect });
  const notice = `The record of ${from.studentId} is merged into this one.`;
  visit.redirect(coursePath(course, "students", into.studentId), notice);
}

export const routes = [
  post("/courses/:course/roster/:student/id", "instructor", correctId, { retry: studentPage }),
  post("/courses/:course/roster/:student/merge", "instructor", merge, { retry: studentPage }),
];
