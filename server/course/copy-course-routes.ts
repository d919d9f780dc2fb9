import { foundCopy } from "../../src/course/people/access/staff.js";
import { coursePath } from "../pages/frame.js";
import { typedNumber } from "../pages/typed-values.js";
import { get, post, type VisitBy } from "../route.js";

const WEEKS_IN_A_YEAR = 52;
const MOST_WEEKS = 1000;

interface CopyPage {
  readonly form: { title: string; weeks: number };
}

function copyForm(visit: VisitBy<"instructor">): void {
  visit.page("course/copy-course", {
    form: { title: visit.course.title, weeks: WEEKS_IN_A_YEAR },
  } satisfies CopyPage);
}

async function copy(visit: VisitBy<"instructor">): Promise<void> {
  const range = { most: MOST_WEEKS, whole: true };
  const weeks = typedNumber(visit.field("weeks"), "The number of weeks", range) ?? 0;
  const term = { title: visit.field("title"), days: weeks * 7 };
  const course = await foundCopy(visit.course, visit.account, term, visit.act);
  visit.redirect(coursePath(course), "This is the copy. Check its dates, then upload its roster.");
}

export const routes = [
  get("/courses/:course/copy", "instructor", copyForm),
  post("/courses/:course/copy", "instructor", copy, { retry: copyForm }),
];
