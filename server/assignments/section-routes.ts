import { LISTED } from "../../src/course/assignments/arrange.js";
import { effectNotices, needsPreview } from "../../src/course/assignments/effects.js";
import { isOnPaper } from "../../src/course/assignments/schedule.js";
import {
  previewSectionDates,
  setSectionDates,
} from "../../src/course/assignments/section-dates.js";
import {
  bySectionName,
  DATE_KEYS,
  datesOfSection,
  sectionKey,
  sectionsAmong,
} from "../../src/course/assignments/sections.js";
import { StalePreviewError } from "../../src/course/grades/preview.js";
import { listStudents } from "../../src/course/people/roster.js";
import { ConflictError } from "../../src/errors/refusals.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { timeField } from "../pages/typed-values.js";
import { get, post, type VisitBy } from "../route.js";
import { showEffects } from "./effects-page.js";
import { sentSections, sectionsStamp, typedSections } from "./section-fields.js";

interface SectionsPage extends NamedAssignment {
  readonly rows: readonly { section: string; students: number }[];
  readonly onPaper: boolean;
  /** Names the dates that the form was filled in from. */
  readonly stamp: string;
}

async function sectionsPage(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit, LISTED);
  const { rules, timeZone } = assignment;
  const known = sectionsAmong(await listStudents(visit.course));
  const empty = (rules.sections ?? [])
    .filter((own) => !known.some(({ section }) => sectionKey(section) === sectionKey(own.section)))
    .map(({ section }) => ({ section, students: 0 }));
  const stamp = sectionsStamp(assignment);
  const typed = visit.field("stamp") === stamp ? sentSections(visit) : [];
  const rows = [...known, ...empty].sort(bySectionName).map((row) => {
    const own = datesOfSection(rules, row.section);
    const boxes = DATE_KEYS.map((key) => [key, timeField(own?.[key], timeZone)] as const);
    const sent = typed.find(({ section }) => section === row.section);
    return { ...row, ...Object.fromEntries(boxes), ...sent };
  });
  const onPaper = isOnPaper(assignment);
  visit.page("assignments/sections", {
    assignment,
    path,
    rows,
    onPaper,
    stamp,
  } satisfies SectionsPage);
}

/** Dates that touch anyone's work are shown first, and saved only as they were shown. */
async function saveSections(visit: VisitBy<"instructor">): Promise<void> {
  const { course, now, act } = visit;
  const { assignment, path } = await namedAssignment(visit, LISTED);
  if (visit.field("stamp") !== sectionsStamp(assignment)) {
    throw new ConflictError(
      "Nothing was saved, as these dates were changed after you opened the page. It now shows the present ones.",
    );
  }
  const sections = typedSections(visit, assignment);
  const preview = await previewSectionDates(course, assignment, sections, now);
  if (preview.changes.length === 0) return visit.redirect(path, "No date was changed.");
  const seen = visit.field("expect");
  const notices = [
    ...(seen ? [new StalePreviewError().message] : []),
    ...effectNotices(preview),
    ...preview.notices,
  ];
  if (seen !== preview.token && (needsPreview(preview) || notices.length > 0)) {
    const names = Object.keys(visit.form).filter((name) => !["csrf", "numbers"].includes(name));
    const fields = Object.fromEntries(names.map((name) => [name, visit.field(name)]));
    return showEffects(visit, preview, {
      ...{ assignment, path, notices, changes: preview.changes },
      ...{ action: `${path}/sections`, back: `${path}/sections` },
      fields: { ...fields, expect: preview.token },
    });
  }

  const keepNumbers = visit.field("numbers") === "keep";
  const { token } = keepNumbers
    ? await previewSectionDates(course, assignment, sections, now, { keepNumbers })
    : preview;
  await setSectionDates(course, assignment, sections, act, { keepNumbers, expect: token });
  visit.redirect(path, "The sections' dates are saved.");
}

const PATH = "/courses/:course/assignments/:assignment/sections";

export const routes = [
  get(PATH, "instructor", sectionsPage),
  post(PATH, "instructor", saveSections, { retry: sectionsPage }),
];
