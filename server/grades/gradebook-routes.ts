import { gradebook, type Gradebook } from "../../src/course/grades/gradebook.js";
import type { Total } from "../../src/course/grades/scheme/results.js";
import { courseGradeOf } from "../../src/course/grades/scheme/course-grade.js";
import { schemeNotices, schemeOf } from "../../src/course/grades/scheme/scheme.js";
import { total } from "../../src/course/grades/total.js";
import { listStudents, type Student } from "../../src/course/people/roster.js";
import { pageOfStudents, type Paging } from "../pages/student-list.js";
import { get, type VisitBy } from "../route.js";

interface StudentRow {
  readonly student: Student;
  readonly cells: readonly { slug: string; grade?: Total; plain?: boolean }[];
  readonly score: number;
  readonly max: number;
  readonly percent?: number;
}

interface GradebookPage extends Pick<Gradebook, "assignments"> {
  readonly paging: Paging;
  readonly enrolled: number;
  readonly hasScheme: boolean;
  readonly notices: readonly string[];
  readonly rows: readonly StudentRow[];
}

async function gradebookPage(visit: VisitBy<"staff">): Promise<void> {
  const enrolled = await listStudents(visit.course);
  const { students, paging } = pageOfStudents(visit, enrolled);
  const { assignments, rows } = await gradebook(visit.course, students, visit.now);
  const scheme = await schemeOf(visit.course);
  visit.page("grades/gradebook", {
    ...{ assignments, paging, enrolled: enrolled.length },
    hasScheme: scheme.length > 0,
    notices: schemeNotices(
      scheme,
      assignments.map(({ assignment }) => assignment),
    ),
    rows: rows.map(({ student, grades, entries }) => {
      const counted = grades.flatMap((grade) => (grade && !grade.excused ? grade : []));
      return {
        student,
        cells: assignments.map(({ assignment: { slug }, max }, index) => {
          const grade = grades[index];
          return { slug, grade, plain: grade?.attempted && !grade.excused && grade.max === max };
        }),
        score: total(counted.map(({ score }) => score)),
        max: total(counted.map(({ max }) => max)),
        percent: courseGradeOf(scheme, entries).percent,
      };
    }),
  } satisfies GradebookPage);
}

export const routes = [
  get("/courses/:course/gradebook", "staff", gradebookPage, {
    menu: { label: "Gradebook", order: 40 },
  }),
];
