import {
  getAssignment,
  type Assignment,
  type Stage,
} from "../../src/course/assignments/assignment.js";
import { findStudent, type Student } from "../../src/course/people/roster.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import type { VisitBy } from "../route.js";
import { coursePath } from "./frame.js";

export interface NamedAssignment {
  readonly assignment: Assignment;
  readonly path: string;
}

/** The student whom the address names as `:student`. */
export async function namedStudent(visit: VisitBy<"staff">): Promise<Student> {
  const student = await findStudent(visit.course, visit.param("student"));
  if (!student) throw new NotFoundError("This course has no such student.");
  return student;
}

/** The assignment that the address names as `:assignment`, and the address of its own page. */
export async function namedAssignment(
  visit: VisitBy<"staff">,
  stages?: readonly Stage[],
): Promise<NamedAssignment> {
  const assignment = await getAssignment(visit.course, visit.param("assignment"), stages);
  return { assignment, path: coursePath(visit.course, "assignments", assignment.slug) };
}
