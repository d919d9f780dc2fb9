import { z } from "zod";
import type { Course } from "../../course/course.js";
import { InputError } from "../../errors/input-error.js";
import {
  selectGrades,
  updateColumn,
  updateGrade,
  type ColumnRow,
  type GradeRow,
} from "../../store/lti-grades.js";
import { selectMembers } from "../../store/lti-links.js";
import { LmsError } from "../call.js";
import type { Connection } from "../connection.js";
import { userId } from "../message.js";
import { serviceOf } from "./columns.js";

const RESULTS_TYPE = "application/vnd.ims.lis.v2.resultcontainer+json";
/** Of the column's maximum. Moodle rounds a scaled score to five decimals. */
const ROUNDING = 1e-5;

const resultSchema = z.object({
  userId,
  resultScore: z.number().nullish(),
  resultMaximum: z.number().nullish(),
});

type Result = z.infer<typeof resultSchema>;

/** Reads a column back. Moodle accepts a score, yet keeps a grade that a teacher typed over it. */
export async function compareColumn(
  { db, id: course }: Course,
  lms: Connection,
  column: ColumnRow,
): Promise<void> {
  const grades = (await selectGrades(db, column.id)).filter(
    ({ state }) => state === "sent" || state === "differs",
  );
  let unreadable: string | null = null;
  try {
    const results = grades.length > 0 ? await fetchResults(lms, column) : [];
    const bySubject = new Map(results.map((result) => [result.userId, result]));
    const members = await selectMembers(db, { course });
    const byMember = new Map(members.map(({ id, subject }) => [id, bySubject.get(subject)]));
    for (const grade of grades) {
      const state = agrees(grade, byMember.get(grade.member)) ? "sent" : "differs";
      if (state !== grade.state) await updateGrade(db, grade, { state });
    }
  } catch (error) {
    if (!(error instanceof LmsError || error instanceof InputError)) throw error;
    unreadable = error.message;
  }
  await updateColumn(db, column.id, { comparedAt: lms.clock(), unreadable });
}

async function fetchResults(lms: Connection, { url }: ColumnRow): Promise<Result[]> {
  return (await lms.pages(serviceOf(url, "results"), RESULTS_TYPE, z.array(resultSchema))).flat();
}

function agrees({ score, max }: GradeRow, result?: Result): boolean {
  if (score === null || typeof result?.resultScore !== "number") return false;
  return Math.abs(result.resultScore / (result.resultMaximum ?? 1) - score / max) <= ROUNDING;
}
