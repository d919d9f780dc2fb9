import type { Course } from "../../course.js";
import type { Student } from "../../people/roster.js";
import { gradebook } from "../gradebook.js";
import { courseGradeOf, type CourseGrade } from "./course-grade.js";
import { releasedEntries } from "./entries.js";
import { schemeOf } from "./scheme.js";

/** One student's, from what has been released to them unless it is for staff. Undefined without a scheme. */
export async function studentCourseGrade(
  course: Course,
  student: Student,
  now: number,
  { forStaff = false } = {},
): Promise<CourseGrade | undefined> {
  const scheme = await schemeOf(course);
  if (scheme.length === 0) return undefined;
  const { rows } = await gradebook(course, [student], now);
  const entries = rows.flatMap((row) => row.entries);
  return courseGradeOf(scheme, forStaff ? entries : releasedEntries(entries));
}
