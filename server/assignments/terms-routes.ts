import {
  accommodate,
  describeTerms,
  previewTerms,
  type NewTerms,
} from "../../src/course/assignments/accommodate.js";
import type { Assignment } from "../../src/course/assignments/assignment.js";
import { effectNotices, needsPreview } from "../../src/course/assignments/effects.js";
import { StalePreviewError } from "../../src/course/grades/preview.js";
import type { Accommodation } from "../../src/course/papers/work.js";
import { readTime } from "../../src/course/times.js";
import { namedWork, workPage } from "../grades/history-routes.js";
import { Visit } from "../http/visit.js";
import { namedAssignment } from "../pages/named.js";
import { typedNumber, typedTime } from "../pages/typed-values.js";
import { post, type VisitBy } from "../route.js";
import { showEffects } from "./effects-page.js";

const MOST = 100_000;
const TERMS = ["due", "extraMinutes", "extraAttempts", "excused"];
const FIELDS = [...TERMS, ...TERMS.map((name) => `was.${name}`), "shown", "restart", "reason"];

function typedTerms(visit: Visit, { timeZone }: Assignment, before: Accommodation): NewTerms {
  const due = typedTime(visit.field("due"), before.due, timeZone);
  const until = due === undefined ? undefined : readTime(due, timeZone);
  const extra = (name: string, label: string): number =>
    typedNumber(visit.field(name), label, { most: MOST, whole: true }) ?? 0;
  const typed = {
    // An extension that the deadline for all has since overtaken must not block other changes.
    ...(until !== before.due && { due: until }),
    extraMinutes: extra("extraMinutes", "Extra minutes"),
    extraAttempts: extra("extraAttempts", "Extra attempts"),
    excused: visit.field("excused") !== "",
    restart: visit.field("restart") !== "",
  };
  // A box that was left alone must not undo what someone else has set since the page was made.
  const isUntouched = (name: string): boolean =>
    visit.field("shown") !== "" &&
    TERMS.includes(name) &&
    visit.field(name) === visit.field(`was.${name}`);
  return Object.fromEntries(Object.entries(typed).filter(([name]) => !isUntouched(name)));
}

/** Terms that move a grade or give new numbers are shown first, and saved only as they were shown. */
async function setTerms(visit: VisitBy<"instructor">): Promise<void> {
  const { course, now } = visit;
  const { assignment, student, work, path } = await namedWork(visit);
  const terms = typedTerms(visit, assignment, work.accommodation);
  const preview = await previewTerms(course, assignment, student, terms, now);
  const seen = visit.field("expect");
  if (seen !== preview.token && (seen || needsPreview(preview) || preview.notices.length > 0)) {
    const fields = Object.fromEntries(FIELDS.map((name) => [name, visit.field(name)]));
    return showEffects(visit, preview, {
      ...(await namedAssignment(visit)),
      changes: [
        `${student.name}: ${describeTerms({ ...work.accommodation, ...terms }, course.timeZone)}`,
      ],
      notices: [
        ...(seen ? [new StalePreviewError().message] : []),
        ...effectNotices(preview),
        ...preview.notices,
      ],
      action: `${path}/terms`,
      fields: { ...fields, expect: preview.token },
      back: path,
    });
  }

  const keepNumbers = visit.field("numbers") === "keep";
  const { token } = keepNumbers
    ? await previewTerms(course, assignment, student, terms, now, { keepNumbers })
    : preview;
  const act = { ...visit.act, reason: visit.field("reason").trim() };
  await accommodate(course, assignment, student, terms, act, { keepNumbers, expect: token });
  visit.redirect(path, `The terms for ${student.name} are saved.`);
}

export const routes = [
  post("/courses/:course/students/:student/:assignment/terms", "instructor", setTerms, {
    retry: workPage,
  }),
];
