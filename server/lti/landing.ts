import type { Assignment } from "../../src/course/assignments/assignment.js";
import type { Course } from "../../src/course/course.js";
import { may } from "../../src/course/people/access/permissions.js";
import { listStudents } from "../../src/course/people/roster.js";
import type { Admission } from "../../src/lti/enter.js";
import type { Launch } from "../../src/lti/launch.js";
import { assignmentPath } from "../answering/assignment-page.js";
import { inCourse } from "../http/session.js";
import type { Visit } from "../http/visit.js";
import { coursePath } from "../pages/frame.js";

const PREVIEW =
  "You came from the LMS in a student's role. This is a preview: nobody was enrolled.";
const PRACTICE_COLUMN =
  "The LMS has a grade column for this practice, and it will stay empty. Turn grades off in the link's settings there.";

interface PreviewPage {
  readonly title?: string;
  /** Where the preview is, once they have signed in. */
  readonly address: string;
}

/** Sends someone who was let in to their first page. */
export async function land(
  visit: Visit,
  course: Course,
  launch: Launch,
  { as, assignment }: Admission,
): Promise<void> {
  if (as === "preview") return preview(visit, course, assignment);
  if (as === "staff") {
    const isIdle = assignment?.kind === "practice" && launch.columnUrl;
    return visit.redirect(staffPath(course, assignment), isIdle ? PRACTICE_COLUMN : undefined);
  }
  if (assignment) return visit.redirect(inCourse(visit, assignmentPath(assignment.slug)));
  const named = new URL(launch.target).searchParams.has("assignment");
  visit.redirect(
    inCourse(visit, "/assignments"),
    named ? "That assignment is not available." : undefined,
  );
}

/** The launch grants nothing, as a TA who was made a student in the LMS arrives in the same way. */
async function preview(visit: Visit, course: Course, assignment?: Assignment): Promise<void> {
  const address = staffPath(course, assignment);
  if (!may(visit.person, "staff", course)) {
    return visit.page("lti/preview", { title: assignment?.title, address } satisfies PreviewPage);
  }
  const [student] = await listStudents(course);
  const viewAs =
    student &&
    coursePath(course, "view-as", student.studentId, ...(assignment ? [assignment.slug] : []));
  visit.redirect(viewAs ?? address, PREVIEW);
}

function staffPath(course: Course, assignment?: Assignment): string {
  return coursePath(course, ...(assignment ? ["assignments", assignment.slug] : []));
}
