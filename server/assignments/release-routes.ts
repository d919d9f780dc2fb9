import {
  closeAssignment,
  previewRelease,
  releaseMarks,
  withdrawMarks,
  type ReleasePreview,
} from "../../src/course/assignments/release.js";
import { InputError } from "../../src/errors/input-error.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { pageOfRows, type Paging } from "../pages/student-list.js";
import { get, post, type VisitBy } from "../route.js";

interface ReleasePage extends NamedAssignment, Omit<ReleasePreview, "shown"> {
  readonly rows: ReleasePreview["shown"];
  readonly count: number;
  readonly paging: Paging;
}

async function releasePage(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  if (assignment.releasedAt !== null)
    return visit.redirect(path, "The marks are already released.");
  const { shown, ...preview } = await previewRelease(visit.course, assignment, visit.now);
  const { items: rows, paging } = pageOfRows(visit, shown);
  visit.page("assignments/release", {
    ...preview,
    assignment,
    path,
    rows,
    paging,
    count: shown.length,
  } satisfies ReleasePage);
}

async function release(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  let expect = visit.field("expect");
  if (!expect) {
    // Without a preview it goes ahead only where there is nothing to warn of.
    const { notices, token } = await previewRelease(visit.course, assignment, visit.now);
    if (notices.length > 0) return visit.redirect(`${path}/release`);
    expect = token;
  }
  await releaseMarks(visit.course, assignment, visit.act, { expect });
  visit.redirect(
    path,
    "The marks are released. Each student sees theirs once their own time is up.",
  );
}

async function withdraw(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  await withdrawMarks(visit.course, assignment, visit.act);
  visit.redirect(path, "The marks are withdrawn. It has not reopened.");
}

async function close(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  if (!visit.field("sure")) throw new InputError("It was not closed.", "Tick the box first.");
  await closeAssignment(visit.course, assignment, visit.act);
  visit.redirect(path, "It is closed. Clocks and extensions that are running go on to their end.");
}

const PATH = "/courses/:course/assignments/:assignment";

export const routes = [
  get(`${PATH}/release`, "instructor", releasePage),
  post(`${PATH}/release`, "instructor", release, { retry: releasePage }),
  post(`${PATH}/withdraw`, "instructor", withdraw),
  post(`${PATH}/close`, "instructor", close),
];
