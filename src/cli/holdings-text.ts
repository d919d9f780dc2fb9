import type { Holdings } from "../course/backup.js";
import { counted } from "../course/counted.js";

export function holdingsText({ courses, students, submissions, accounts }: Holdings): string {
  return [
    counted(courses, "course"),
    counted(students, "student"),
    counted(submissions, "submission"),
    counted(accounts, "staff account"),
  ].join(", ");
}
