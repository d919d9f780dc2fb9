import { effectNotices } from "../../src/course/assignments/effects.js";
import { StalePreviewError } from "../../src/course/grades/preview.js";
import { describeRenewal } from "../../src/course/papers/renewal.js";
import type { Standing } from "../../src/course/papers/work.js";
import type { Student } from "../../src/course/people/roster.js";
import {
  MOST_TIME_FACTOR,
  previewStanding,
  setStanding,
  type RetimedAssignment,
} from "../../src/course/people/standing.js";
import { studentPage } from "../grades/history-routes.js";
import { courseMovesView, type CourseMovesView } from "../grading/course-moves.js";
import { coursePath } from "../pages/frame.js";
import { namedStudent } from "../pages/named.js";
import { typedNumber } from "../pages/typed-values.js";
import { post, type VisitBy } from "../route.js";

const FIELDS = ["section", "timeFactor", "was.section", "was.timeFactor"];

interface StandingPage {
  readonly student: Student;
  readonly changes: readonly string[];
  readonly assignments: readonly (RetimedAssignment & { notices: readonly string[] })[];
  readonly courseMoves?: CourseMovesView;
  readonly hasRenewals: boolean;
  readonly stale?: string;
  readonly fields: Readonly<Record<string, string>>;
  readonly back: string;
}

/** A box that was left alone must not undo what someone else has set since the page was made. */
function typedStanding(visit: VisitBy<"instructor">): Standing {
  const isTouched = (name: string): boolean =>
    name in visit.form && visit.form[name] !== visit.form[`was.${name}`];
  const range = { least: 1, most: MOST_TIME_FACTOR };
  return {
    ...(isTouched("section") && { section: visit.field("section") }),
    ...(isTouched("timeFactor") && {
      timeFactor: typedNumber(visit.field("timeFactor"), "The time factor", range),
    }),
  };
}

/** A change to any assignment's times is shown first, and saved only as it was shown. */
async function saveStanding(visit: VisitBy<"instructor">): Promise<void> {
  const { course, now, act } = visit;
  const student = await namedStudent(visit);
  const back = coursePath(course, "students", student.studentId);
  const standing = typedStanding(visit);
  const preview = await previewStanding(course, student, standing, now);
  if (preview.changes.length === 0) return visit.redirect(back, "Nothing was changed.");
  const seen = visit.field("expect");
  if (seen !== preview.token && (seen || preview.assignments.length > 0)) {
    const sent = FIELDS.filter((name) => name in visit.form);
    const fields = Object.fromEntries(sent.map((name) => [name, visit.field(name)]));
    return visit.page("roster/standing", {
      ...{ student, back, changes: preview.changes },
      assignments: preview.assignments.map((each) => ({
        ...each,
        notices: [...effectNotices(each.effects), ...each.effects.renewals.map(describeRenewal)],
      })),
      courseMoves: courseMovesView(visit, preview.courseMoves),
      hasRenewals: preview.assignments.some(({ effects }) => effects.renewals.length > 0),
      stale: seen && new StalePreviewError().message,
      fields: { ...fields, expect: preview.token },
    } satisfies StandingPage);
  }

  const keepNumbers = visit.field("numbers") === "keep";
  const { token } = keepNumbers
    ? await previewStanding(course, student, standing, now, { keepNumbers })
    : preview;
  await setStanding(course, student, standing, act, { keepNumbers, expect: token });
  visit.redirect(back, preview.changes.join(" "));
}

export const routes = [
  post("/courses/:course/roster/:student/standing", "instructor", saveStanding, {
    retry: studentPage,
  }),
];
