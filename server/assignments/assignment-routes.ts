import type { Assignment } from "../../src/course/assignments/assignment.js";
import { releaseMarks } from "../../src/course/assignments/release.js";
import type { Course } from "../../src/course/course.js";
import { gradeOf, total } from "../../src/course/grades/score.js";
import { listPapers, workOn } from "../../src/course/papers/work.js";
import { questionAt } from "../../src/course/questions/versions.js";
import { namedAssignment } from "../pages/named.js";
import { pageOfStudents } from "../pages/student-list.js";
import { get, post, type VisitBy } from "../route.js";
import { KIND_NAMES, ruleFacts, statusOf } from "./assignment-status.js";

async function listedSlots(course: Course, { slots }: Assignment): Promise<object[]> {
  const listed = [];
  let number = 1;
  for (const { pick, from } of slots) {
    const loaded = await Promise.all(from.map(({ hash }) => questionAt(course, hash)));
    const questions = loaded.map(({ id, title, parts }) => ({
      ...{ id, title },
      points: total(parts.map(({ points }) => points)),
    }));
    listed.push({ number, pick, questions, isPick: questions.length > 1 });
    number += pick;
  }
  return listed;
}

async function assignmentPage(visit: VisitBy<"staff">): Promise<void> {
  const { course, now } = visit;
  const { assignment, path } = await namedAssignment(visit);
  const papers = await listPapers(course, assignment);
  const { students, paging } = pageOfStudents(
    visit,
    papers.flatMap(({ student }) => student ?? []),
  );
  const held = new Map(papers.map((paper) => [paper.student, paper]));
  const shown = students.flatMap((student) => held.get(student) ?? []);
  const rows = (shown.length > 0 ? await workOn(course, shown) : []).map((work) => ({
    student: work.student,
    terms: work.accommodation,
    grade: gradeOf(assignment, work),
  }));
  const { kind, rules, releasedAt } = assignment;
  visit.page("assignments/hub", {
    ...{ assignment, path, rows, paging },
    kindName: KIND_NAMES[kind],
    status: statusOf(assignment, now),
    facts: ruleFacts(assignment),
    slots: await listedSlots(course, assignment),
    releasable: kind === "exam" || rules.solutions === "after_release" || releasedAt !== null,
    hasTerms: rows.some(({ terms }) => terms.due ?? terms.extraMinutes + terms.extraAttempts),
    anyStudent: papers[0]?.student,
  });
}

async function setRelease(visit: VisitBy<"instructor">, released: boolean): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  await releaseMarks(visit.course, assignment, visit.act, released);
  const notice = "The marks are released. Each student sees theirs once their own time is up.";
  visit.redirect(path, released ? notice : "The marks are withdrawn.");
}

const PATH = "/courses/:course/assignments/:assignment";

export const routes = [
  get(PATH, "staff", assignmentPage),
  post(`${PATH}/release`, "instructor", (visit) => setRelease(visit, true)),
  post(`${PATH}/withdraw`, "instructor", (visit) => setRelease(visit, false)),
];
