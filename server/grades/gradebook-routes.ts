import { gradebook } from "../../src/course/grades/gradebook.js";
import { total } from "../../src/course/grades/total.js";
import { listStudents } from "../../src/course/people/roster.js";
import { pageOfStudents } from "../pages/student-list.js";
import { get, type VisitBy } from "../route.js";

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
  });
}

export const routes = [
  get("/courses/:course/gradebook", "staff", gradebookPage, {
    menu: { label: "Gradebook", order: 40 },
  }),
];
