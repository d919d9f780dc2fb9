import { changeSettings } from "../../src/course/course.js";
import { may } from "../../src/course/people/access/permissions.js";
import { coursesOf, foundCourse, ROLE_NAMES } from "../../src/course/people/access/staff.js";
import { defaultSettings, type CourseSettings } from "../../src/course/settings.js";
import { coursePath, menuOf } from "../pages/frame.js";
import { get, post, type VisitBy } from "../route.js";
import { settingsChoices, typedSettings, type SettingsChoices } from "./settings-form.js";

interface SettingsPage extends SettingsChoices {
  readonly form: Partial<CourseSettings>;
}

interface CoursesPage extends SettingsPage {
  readonly courses: readonly { name: string; path: string; role: string }[];
  readonly mayStart: boolean;
}

async function courseList(visit: VisitBy<"account">): Promise<void> {
  const taught = await coursesOf(visit.db, visit.account);
  const courses = taught.map(({ course, role }) => ({
    name: course.title || course.slug,
    path: coursePath(course),
    role: ROLE_NAMES[role],
  }));
  const { timeZone, decimalMark, paperSize } = taught.at(-1)?.course ?? defaultSettings();
  const form = { timeZone, decimalMark, paperSize };
  const mayStart = may(visit.person, "teacher");
  visit.page("course/courses", {
    courses,
    mayStart,
    form,
    ...settingsChoices(timeZone),
  } satisfies CoursesPage);
}

async function startCourse(visit: VisitBy<"teacher">): Promise<void> {
  const course = await foundCourse(visit.db, visit.account, typedSettings(visit), visit.now);
  visit.redirect(coursePath(course), "The course is ready.");
}

function settingsForm(visit: VisitBy<"instructor">): void {
  const { title, timeZone, decimalMark, paperSize } = visit.course;
  const form = { title, timeZone, decimalMark, paperSize };
  visit.page("course/settings", { form, ...settingsChoices(timeZone) } satisfies SettingsPage);
}

async function saveSettings(visit: VisitBy<"instructor">): Promise<void> {
  await changeSettings(visit.course, typedSettings(visit));
  visit.redirect(coursePath(visit.course, "settings"), "The settings are saved.");
}

export const routes = [
  get("/courses", "account", courseList),
  post("/courses", "teacher", startCourse, { retry: courseList }),
  get("/courses/:course", "staff", (visit) => {
    visit.redirect(menuOf(visit, visit.course)[0]?.path ?? "/courses");
  }),
  get("/courses/:course/settings", "instructor", settingsForm, {
    menu: { label: "Settings", order: 90 },
  }),
  post("/courses/:course/settings", "instructor", saveSettings, { retry: settingsForm }),
];
