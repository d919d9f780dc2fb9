import {
  deleteAssignment,
  LISTED,
  makeDraft,
  moveAssignment,
} from "../../src/course/assignments/arrange.js";
import {
  ANY_STAGE,
  KEPT,
  listAssignments,
  type Assignment,
} from "../../src/course/assignments/assignment.js";
import { copyAssignment } from "../../src/course/assignments/drafts.js";
import { planNewStage } from "../../src/course/assignments/stage-moves.js";
import { TAKEN_BACK, whyItStays } from "../../src/course/assignments/take-back.js";
import { courseToken } from "../../src/course/grades/scheme/course-moves.js";
import { InputError } from "../../src/errors/input-error.js";
import { findLink } from "../../src/lti/link.js";
import { courseMovesView, type CourseMovesView } from "../grading/course-moves.js";
import { coursePath } from "../pages/frame.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { typedNumber } from "../pages/typed-values.js";
import { get, post, type VisitBy } from "../route.js";

const MOST_PLACES = 100_000;

interface ArrangePage {
  readonly listed: readonly (Assignment & Record<"above" | "below", number> & { moved: boolean })[];
  readonly archived: readonly Assignment[];
  readonly deleted: readonly Assignment[];
}

interface ManagePage extends NamedAssignment {
  /** Why it cannot be deleted, or become a draft again. */
  readonly stays?: string;
  /** What either of those would do, and its token. */
  readonly courseMoves?: CourseMovesView;
  readonly token: string;
  readonly isInLms: boolean;
}

async function arrangePage(visit: VisitBy<"instructor">): Promise<void> {
  const all = await listAssignments(visit.course, ANY_STAGE);
  const listed = all
    .filter(({ stage }) => LISTED.includes(stage))
    .map((assignment, index) => ({
      ...assignment,
      ...{ above: index, below: index + 2, moved: assignment.slug === visit.query("moved") },
    }));
  visit.page("assignments/arrange", {
    listed,
    archived: all.filter(({ stage }) => stage === "archived"),
    deleted: all.filter(({ stage }) => stage === "deleted"),
  } satisfies ArrangePage);
}

async function move(visit: VisitBy<"instructor">): Promise<void> {
  const slug = visit.param("assignment");
  const range = { least: 1, most: MOST_PLACES, whole: true };
  const place = typedNumber(visit.field("place"), "The place", range);
  if (place === undefined) throw new InputError("It was not moved.", "Say to which place.");
  await moveAssignment(visit.course, slug, place);
  visit.redirect(`${coursePath(visit.course, "assignments")}?moved=${encodeURIComponent(slug)}`);
}

async function managePage(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit, KEPT);
  const stays = await whyItStays(visit.course, assignment);
  const moves = stays
    ? []
    : (await planNewStage(visit.course, assignment, "deleted", visit.now)).moves;
  visit.page("assignments/manage", {
    ...{ assignment, path, stays },
    courseMoves: courseMovesView(visit, moves),
    token: courseToken(moves),
    isInLms: (await findLink(visit.course)) !== undefined,
  } satisfies ManagePage);
}

async function copy(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment } = await namedAssignment(visit, KEPT);
  const { slug } = await copyAssignment(visit.course, assignment, visit.act);
  visit.redirect(
    coursePath(visit.course, "assignments", slug, "edit"),
    "This is the copy. It is a draft, with the same dates as the original.",
  );
}

async function toDraft(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit, ANY_STAGE);
  await makeDraft(visit.course, assignment.slug, visit.act, { expect: visit.field("expect") });
  visit.redirect(path, assignment.stage === "live" ? TAKEN_BACK : "It is back, as a draft.");
}

async function remove(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment } = await namedAssignment(visit, ANY_STAGE);
  if (!visit.field("sure")) throw new InputError("It was not deleted.", "Tick the box first.");
  await deleteAssignment(visit.course, assignment.slug, visit.act, {
    expect: visit.field("expect"),
  });
  visit.redirect(
    coursePath(visit.course, "overview"),
    "The assignment is deleted. To undo that, see “Reorder or restore assignments”.",
  );
}

const ALL = "/courses/:course/assignments";
const PATH = `${ALL}/:assignment`;

export const routes = [
  get(ALL, "instructor", arrangePage),
  post(`${PATH}/move`, "instructor", move, { retry: arrangePage }),
  get(`${PATH}/manage`, "instructor", managePage),
  post(`${PATH}/copy`, "instructor", copy),
  post(`${PATH}/to-draft`, "instructor", toDraft, { retry: managePage }),
  post(`${PATH}/delete`, "instructor", remove, { retry: managePage }),
];
