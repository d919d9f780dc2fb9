import { listAssignments, type Assignment } from "../../src/course/assignments/assignment.js";
import { counted } from "../../src/course/counted.js";
import { regradeOffer } from "../../src/course/grades/regrade/offer.js";
import { studentsWithCodes } from "../../src/course/people/access/codes.js";
import type { Student } from "../../src/course/people/roster.js";
import { staffChores, type Chores } from "../../src/course/to-do.js";
import { countFailures } from "../../src/lti/grades/report.js";
import { findLink } from "../../src/lti/link.js";
import { coursePath } from "../pages/frame.js";
import type { VisitBy } from "../route.js";

/** About a second's work. More have changed only after an upgrade, a restore or a long absence. */
const MOST_PAPERS = 1000;

/** One line of the overview's list. */
export interface ToDo {
  /** The link's words, and where it leads. A step that cannot be taken yet has no path. */
  readonly action: string;
  readonly path?: string;
  /** The title of the assignment that it concerns. */
  readonly about?: string;
  readonly detail?: string;
}

type Visit = VisitBy<"staff">;
type Line = ToDo | false | undefined;

/** What this member of staff may do and has yet to do, the most pressing first. */
export async function toDoList(visit: Visit, students: readonly Student[]): Promise<ToDo[]> {
  const { course, now } = visit;
  const live = await listAssignments(course);
  const mostPapers = visit.query("count") === "all" ? undefined : MOST_PAPERS;
  const chores = await staffChores(course, live, now, mostPapers);
  const uncounted = chores.filter(({ isUncounted }) => isUncounted).length;
  const isInstructor = visit.role === "instructor";
  const lines: Line[] = [
    ...chores.map((each) => runningExam(visit, each)),
    ...(isInstructor ? await faults(visit, live) : []),
    ...(isInstructor ? await settingUp(visit, students, live) : []),
    ...chores.flatMap((each) => [...marking(visit, each), isInstructor && releasing(visit, each)]),
    uncounted > 0 && {
      action: "Count the rest",
      path: `${coursePath(course, "overview")}?count=all`,
      detail: `More answers may be waiting in ${counted(uncounted, "assignment")}.`,
    },
  ];
  return lines.filter((line) => line !== false && line !== undefined);
}

function on({ course }: Visit, { slug, title }: Assignment, page: string): Omit<ToDo, "action"> {
  return { about: title, path: coursePath(course, "assignments", slug, page) };
}

function runningExam(visit: Visit, { assignment, running }: Chores): Line {
  if (!running) return undefined;
  const { working, inTrouble } = running;
  const trouble = inTrouble > 0 ? `, and ${inTrouble} may need help` : "";
  return {
    ...on(visit, assignment, "live"),
    action: "Watch the open exam",
    detail: `${counted(working, "student")} at work${trouble}.`,
  };
}

async function faults(visit: Visit, live: readonly Assignment[]): Promise<Line[]> {
  const failed = await countFailures(visit.course);
  const lines: Line[] = [
    failed > 0 && {
      action: "See which grades failed, and why",
      path: coursePath(visit.course, "lms"),
      detail: `${counted(failed, "grade")} did not reach the LMS.`,
    },
  ];
  for (const assignment of live) {
    const { path } = on(visit, assignment, "regrade");
    for (const detail of await regradeOffer(visit.course, assignment))
      lines.push({ action: "Regrade", path, detail });
  }
  return lines;
}

async function settingUp(
  { course }: Visit,
  students: readonly Student[],
  live: readonly Assignment[],
): Promise<Line[]> {
  const drafts = await listAssignments(course, ["draft"]);
  const holders = await studentsWithCodes(course);
  // Students who come from an LMS need no code.
  const needsCodes = (await findLink(course)) === undefined;
  const withoutCode = needsCodes ? students.filter(({ id }) => !holders.has(id)).length : 0;
  const roster = coursePath(course, "roster");
  return [
    students.length === 0 && {
      action: "Upload the roster",
      path: roster,
      detail: "A class list from your LMS or a spreadsheet will do.",
    },
    live.length + drafts.length === 0 && {
      action: "Make an assignment",
      path: coursePath(course, "new-assignment"),
      detail: "Take the bank's questions, or write your own.",
    },
    needsCodes &&
      students.length === 0 && {
        action: "Hand out the codes",
        detail: "Students sign in with them. You can send them by e-mail, or print them on slips.",
      },
    withoutCode > 0 && {
      action: "Hand out codes",
      path: roster,
      detail: `${counted(withoutCode, "student")} cannot sign in yet.`,
    },
    drafts.length > 0 && {
      action: `Finish ${counted(drafts.length, "draft")}`,
      path: `${coursePath(course, "overview")}#drafts`,
      detail: "No student sees a draft until you publish it.",
    },
  ];
}

function marking(visit: Visit, chores: Chores): Line[] {
  const { assignment, written, doubtful, secondLooks, heldRows } = chores;
  const review = on(visit, assignment, "review");
  return [
    secondLooks > 0 && {
      ...review,
      action: `Answer ${counted(secondLooks, "request")} for a second look`,
    },
    doubtful > 0 && { ...review, action: `Review ${counted(doubtful, "answer")}` },
    heldRows > 0 && {
      ...review,
      action: `Find the student for ${counted(heldRows, "uploaded row")}`,
    },
    written > 0 && { ...review, action: `Mark ${counted(written, "written answer")}` },
  ];
}

function releasing(visit: Visit, { assignment, awaitsRelease }: Chores): Line {
  const hidden = assignment.kind === "exam" ? "marks" : "solutions";
  return (
    awaitsRelease && {
      ...on(visit, assignment, "release"),
      action: "Release the marks",
      detail: `Students cannot see their ${hidden} yet.`,
    }
  );
}
