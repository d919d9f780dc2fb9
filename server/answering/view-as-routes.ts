import { studentAssignment, studentAssignments } from "../../src/course/answering/student-view.js";
import { hasScheme } from "../../src/course/grades/scheme/scheme.js";
import { coursePath } from "../pages/frame.js";
import { namedStudent } from "../pages/named.js";
import { get } from "../route.js";
import { assignmentPage } from "./assignment-page.js";
import { listPage } from "./list-page.js";

export const routes = [
  get("/courses/:course/view-as/:student", "staff", async (visit) => {
    const { course, now } = visit;
    const student = await namedStudent(visit);
    const list = listPage(await studentAssignments(course, student, now), now);
    const folder = coursePath(course, "view-as", student.studentId);
    visit.page("answering/assignments", {
      ...list,
      onlooker: student,
      folder,
      hasScheme: await hasScheme(course),
    });
  }),

  get("/courses/:course/view-as/:student/:assignment", "staff", async (visit) => {
    const { course, now } = visit;
    const student = await namedStudent(visit);
    const id = visit.param("assignment");
    const view = await studentAssignment(course, student, id, now, { preview: true });
    visit.page(
      "answering/assignment",
      assignmentPage(view, { course, student, now, onlooker: true }),
    );
  }),
];
