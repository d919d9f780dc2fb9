import { recordFeedback } from "../../src/course/answering/showing.js";
import { scheduleOf, type Schedule } from "../../src/course/assignments/schedule.js";
import { studentHistory, type AssignmentHistory } from "../../src/course/grades/history.js";
import { overridePoints } from "../../src/course/grades/overrides.js";
import { paperOf } from "../../src/course/papers/printed-paper.js";
import type { Accommodation } from "../../src/course/papers/work.js";
import { studentsWithCodes } from "../../src/course/people/access/codes.js";
import { idsOf, type Student } from "../../src/course/people/roster.js";
import { InputError } from "../../src/errors/input-error.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import { idAsFileName } from "../../src/exchange/sheets/student-id.js";
import { coursePath } from "../pages/frame.js";
import { namedStudent } from "../pages/named.js";
import { timeField, typedNumber, type FormValues } from "../pages/typed-values.js";
import { sendPaper } from "../papers/send-paper.js";
import { get, post, type VisitBy } from "../route.js";
import { workedQuestions, type WorkedQuestion } from "./work-page.js";

const MOST = 100_000;

type NamedWork = AssignmentHistory & { readonly student: Student; readonly path: string };

interface StudentPage {
  readonly student: Student;
  readonly history: readonly AssignmentHistory[];
  readonly hasCode: boolean;
  readonly formerIds: string;
}

interface WorkPage extends NamedWork {
  readonly terms: Accommodation;
  readonly refusedTerms: boolean;
  readonly schedule: Schedule;
  readonly questions: readonly WorkedQuestion[];
  readonly termFields: FormValues;
  /** The terms as the form first showed them, by field. */
  readonly shownTerms: Readonly<Record<string, string>>;
}

export async function namedWork(visit: VisitBy<"staff">): Promise<NamedWork> {
  const [student, slug] = [await namedStudent(visit), visit.param("assignment")];
  const history = await studentHistory(visit.course, student);
  const found = history.find(({ assignment }) => assignment.slug === slug);
  if (!found) throw new NotFoundError(`${student.name} has no paper for that assignment.`);
  return { ...found, student, path: coursePath(visit.course, "students", student.studentId, slug) };
}

export async function studentPage(visit: VisitBy<"staff">): Promise<void> {
  const student = await namedStudent(visit);
  visit.page("grades/student", {
    student,
    formerIds: idsOf(student).slice(1).join(", "),
    history: await studentHistory(visit.course, student),
    hasCode: (await studentsWithCodes(visit.course)).has(student.id),
  } satisfies StudentPage);
}

export async function workPage(visit: VisitBy<"staff">): Promise<void> {
  const named = await namedWork(visit);
  const { assignment, work } = named;
  const terms = work.accommodation;
  const refusedTerms = visit.problem !== undefined && visit.field("place") === "";
  const present = {
    due: timeField(terms.due, assignment.timeZone) ?? "",
    extraMinutes: String(terms.extraMinutes),
    extraAttempts: String(terms.extraAttempts),
    excused: terms.excused ? "on" : "",
  };
  const sent = Object.keys(present).map((name) => [name, visit.field(`was.${name}`)] as const);
  visit.page("grades/work", {
    ...{ ...named, terms, refusedTerms },
    shownTerms: refusedTerms ? Object.fromEntries(sent) : present,
    schedule: scheduleOf(assignment, work),
    questions: workedQuestions(named, visit.course.decimalMark ?? undefined),
    termFields: refusedTerms ? visit.form : present,
  } satisfies WorkPage);
}

async function setPoints(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, student, path } = await namedWork(visit);
  const [, number, part = ""] = /^(\d+)\.(.+)$/.exec(visit.field("place")) ?? [];
  const points = visit.field("lift")
    ? null
    : typedNumber(visit.field("points"), "Points", { most: MOST });
  if (points === undefined || !number) throw new InputError("Say how many points this part earns.");
  const seen = visit.field("was.points") ? Number(visit.field("was.points")) : undefined;
  const change = { student: student.id, question: Number(number), part, points, seen };
  await overridePoints(visit.course, assignment, [change], {
    ...visit.act,
    reason: visit.field("reason"),
  });
  visit.redirect(path, `The points for ${number}${part} are saved.`);
}

async function sendWork(visit: VisitBy<"staff">, marked: boolean): Promise<void> {
  const { assignment, student, work } = await namedWork(visit);
  if (marked) await recordFeedback(visit.course, assignment, work, visit.now);
  const paper = paperOf(visit.course, assignment, work, { marks: marked, solutions: marked });
  await sendPaper(
    visit,
    paper,
    `${assignment.slug}-${idAsFileName(student.studentId)}${marked ? "-marked" : ""}.pdf`,
  );
}

const WORK = "/courses/:course/students/:student/:assignment";

export const routes = [
  get("/courses/:course/students/:student", "staff", studentPage),
  get(WORK, "staff", workPage),
  get(`${WORK}/paper.pdf`, "staff", (visit) => sendWork(visit, false)),
  get(`${WORK}/marked.pdf`, "staff", (visit) => sendWork(visit, true)),

  post(`${WORK}/points`, "staff", setPoints, { retry: workPage }),
];
