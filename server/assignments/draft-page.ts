import type { Assignment } from "../../src/course/assignments/assignment.js";
import { outlookOf } from "../../src/course/assignments/outlook.js";
import { isOnPaper } from "../../src/course/assignments/schedule.js";
import { mostPoints } from "../../src/course/grades/gradebook.js";
import { listStudents } from "../../src/course/people/roster.js";
import { InputError } from "../../src/errors/input-error.js";
import { courseMovesView, type CourseMovesView } from "../grading/course-moves.js";
import { problemOf } from "../http/problem.js";
import { coursePath } from "../pages/frame.js";
import type { NamedAssignment } from "../pages/named.js";
import type { VisitBy } from "../route.js";
import { KIND_NAMES, ruleFacts } from "./assignment-status.js";
import { listedSlots, type SlotView } from "./listed-slots.js";

interface DraftPage extends NamedAssignment {
  /** Why it cannot be tried or published yet. */
  readonly unfinished?: string;
  readonly ready?: {
    readonly kindName: string;
    readonly warnings: readonly string[];
    readonly courseMoves?: CourseMovesView;
    readonly token: string;
    readonly students: number;
    readonly points: number;
    readonly onPaper: boolean;
    /** The opening time, while it is still to come. */
    readonly opens: number | false;
    readonly facts: readonly { name: string; value: string }[];
    readonly slots: readonly SlotView[];
  };
}

/** A draft's own page, which says what publishing it will do. */
export async function draftPage(visit: VisitBy<"staff">, draft: Assignment): Promise<void> {
  const path = coursePath(visit.course, "assignments", draft.slug);
  const state = await readiness(visit, draft).catch((error: unknown) => {
    if (error instanceof InputError) return { unfinished: problemOf(error).detail };
    throw error;
  });
  visit.page("assignments/draft", { assignment: draft, path, ...state } satisfies DraftPage);
}

async function readiness(
  visit: VisitBy<"staff">,
  draft: Assignment,
): Promise<Pick<DraftPage, "ready">> {
  const { course, now } = visit;
  const { assignment, warnings, courseMoves, token } = await outlookOf(course, draft, now);
  const { opens = now } = assignment.rules;
  return {
    ready: {
      ...{ warnings, token, kindName: KIND_NAMES[assignment.kind] },
      courseMoves: courseMovesView(visit, courseMoves),
      students: (await listStudents(course)).length,
      points: await mostPoints(course, assignment),
      onPaper: isOnPaper(assignment),
      opens: opens > now && opens,
      facts: ruleFacts(assignment),
      slots: await listedSlots(course, assignment),
    },
  };
}
