import { gradebook, type Gradebook, type Total } from "../../src/course/grades/gradebook.js";
import { total } from "../../src/course/grades/total.js";
import { listStudents, type Student } from "../../src/course/people/roster.js";
import { pageOfStudents, type Paging } from "../pages/student-list.js";
import { get, type VisitBy } from "../route.js";

interface StudentRow {
  readonly student: Student;
  readonly cells: readonly { slug: string; grade?: Total; plain?: boolean }[];
  readonly score: number;
  readonly max: number;
}

interface GradebookPage extends Pick<Gradebook, "assignments"> {
  readonly paging: Paging;
  readonly enrolled: number;
  readonly rows: readonly StudentRow[];
}

async function gradebookPage(visit: VisitBy<"staff">): Promise<void> {
  const enrolled = await listStudents(visit.course);
  const { students, paging } = pageOfStudents(visit, enrolled);
  const { assignments, rows } = await gradebook(visit.course, students);
  visit.page("grades/gradebook", {
    ...{ assignments, paging, enrolled: enrolled.length },
    rows: rows.map(({ student, grades }) => {
      const counted = grades.flatMap((grade) => (grade && !grade.excused ? grade : []));
      return {
        student,
        cells: assignments.map(({ assignment: { slug }, max }, index) => {
          const grade = grades[index];
          return { slug, grade, plain: grade?.attempted && !grade.excused && grade.max === max };
        }),
        score: total(counted.map(({ score }) => score)),
        max: total(counted.map(({ max }) => max)),
      };
    }),
  } satisfies GradebookPage);
}

export const routes = [
  get("/courses/:course/gradebook", "staff", gradebookPage, {
    menu: { label: "Gradebook", order: 40 },
  }),
];
