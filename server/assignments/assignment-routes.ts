import { isWatchable } from "../../src/course/answering/live-exam.js";
import { KEPT } from "../../src/course/assignments/assignment.js";
import {
  isOnPaper,
  isVisible,
  ORDINARY_SITTER,
  stateOf,
} from "../../src/course/assignments/schedule.js";
import { regradeOffer } from "../../src/course/grades/regrade/offer.js";
import { gradeOf, type Grade } from "../../src/course/grades/score.js";
import { listPapers, workOn } from "../../src/course/papers/load-work.js";
import type { Accommodation } from "../../src/course/papers/work.js";
import type { Student } from "../../src/course/people/roster.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { pageOfStudents, type Paging } from "../pages/student-list.js";
import { get, type VisitBy } from "../route.js";
import { archivePage } from "./archive-page.js";
import { KIND_NAMES, ruleFacts, statusOf } from "./assignment-status.js";
import { draftPage } from "./draft-page.js";
import { listedSlots, type SlotView } from "./listed-slots.js";

interface HubPage extends NamedAssignment {
  readonly rows: readonly { student?: Student; terms: Accommodation; grade: Grade }[];
  readonly paging: Paging;
  readonly kindName: string;
  readonly status: string;
  readonly facts: readonly { name: string; value: string }[];
  readonly slots: readonly SlotView[];
  readonly releasable: boolean;
  readonly closable: boolean;
  readonly onPaper: boolean;
  readonly hasTerms: boolean;
  readonly isWatchable: boolean;
  readonly offer: readonly string[];
  readonly anyStudent?: Student;
}

async function assignmentPage(visit: VisitBy<"staff">): Promise<void> {
  const { course, now } = visit;
  const { assignment, path } = await namedAssignment(
    visit,
    visit.role === "instructor" ? KEPT : undefined,
  );
  if (assignment.stage === "draft") return draftPage(visit, assignment);
  if (assignment.stage === "archived") return archivePage(visit);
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
    hasTerms: rows.some(
      ({ terms }) => terms.due ?? terms.timeFactor ?? terms.extraMinutes + terms.extraAttempts,
    ),
    onPaper: isOnPaper(assignment),
    isWatchable: isWatchable(assignment),
    closable:
      !isOnPaper(assignment) &&
      isVisible(assignment, ORDINARY_SITTER, now) &&
      stateOf(assignment, ORDINARY_SITTER, now) !== "closed",
    offer: await regradeOffer(course, assignment),
    anyStudent: papers[0]?.student,
  } satisfies HubPage);
}

const PATH = "/courses/:course/assignments/:assignment";

export const routes = [get(PATH, "staff", assignmentPage)];
