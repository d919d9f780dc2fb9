import type { CourseGrade } from "../../src/course/grades/scheme/course-grade.js";
import type { LeftOut } from "../../src/course/grades/scheme/entries.js";
import { studentCourseGrade } from "../../src/course/grades/scheme/student-grade.js";
import type { Student } from "../../src/course/people/roster.js";
import { coursePath } from "../pages/frame.js";
import { namedStudent } from "../pages/named.js";
import { get, type VisitBy } from "../route.js";

const REASONS: Record<LeftOut, string> = {
  excused: "excused",
  "not due": "not due yet",
  ungraded: "nobody has a grade for it yet",
  "no points": "it is worth no points",
  unreleased: "its marks are not released yet",
};

interface CourseGradePage {
  readonly grade?: CourseGrade;
  readonly reasons: typeof REASONS;
  /** Where the assignments' pages are. */
  readonly folder: string;
  /** Set for staff. */
  readonly student?: Student;
  readonly isReleasedOnly?: boolean;
}

async function ownPage(visit: VisitBy<"student">): Promise<void> {
  const grade = await studentCourseGrade(visit.course, visit.student, visit.now);
  const page: CourseGradePage = { grade, reasons: REASONS, folder: "/assignments" };
  visit.page("grading/course-grade", page);
}

async function staffPage(visit: VisitBy<"staff">): Promise<void> {
  const { course, now } = visit;
  const student = await namedStudent(visit);
  const isReleasedOnly = visit.query("released") !== "";
  visit.page("grading/course-grade", {
    ...{ student, isReleasedOnly, reasons: REASONS },
    grade: await studentCourseGrade(course, student, now, { forStaff: !isReleasedOnly }),
    folder: coursePath(course, "students", student.studentId),
  } satisfies CourseGradePage);
}

export const routes = [
  get("/grades", "student", ownPage),
  get("/courses/:course/course-grades/:student", "staff", staffPage),
];
