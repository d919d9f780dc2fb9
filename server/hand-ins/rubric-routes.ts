import { counted } from "../../src/course/counted.js";
import type { Move } from "../../src/course/grades/moves.js";
import {
  editRubric,
  previewRubric,
  rubricVersion,
  shownPoints,
  type RubricEdit,
  type RubricPreview,
  type TypedItem,
} from "../../src/course/hand-ins/written/edit-rubric.js";
import { courseMovesView, type CourseMovesView } from "../grading/course-moves.js";
import { get, post, type VisitBy } from "../route.js";
import { namedPart, type NamedPart } from "./written-page.js";

const SPARE_ROWS = 3;

interface RubricPage extends NamedPart {
  readonly rows: readonly (TypedItem & { number: number })[];
  readonly seen: string;
  /** The student whose answer the marker came from, and goes back to. */
  readonly student: string;
  readonly preview?: RubricPreview;
  readonly moves?: readonly Move[];
  readonly courseMoves?: CourseMovesView;
}

function typedEdit(visit: VisitBy<"staff">): RubricEdit {
  const [ids, points] = [visit.fields("id"), visit.fields("points")];
  const items = visit
    .fields("text")
    .map((text, index) => ({ id: ids[index], text, points: points[index] ?? "" }));
  return { group: visit.param("group"), items, seen: visit.field("seen") || undefined };
}

async function rubricPage(visit: VisitBy<"staff">, preview?: RubricPreview): Promise<void> {
  const named = await namedPart(visit);
  const stored = named.written.rubric.map((item) => ({ ...item, points: shownPoints(item) }));
  const items = visit.req.method === "POST" ? typedEdit(visit).items : stored;
  const filled = items.findLastIndex(({ id, text, points }) => id || text || points) + 1;
  const rows = Array.from({ length: filled + SPARE_ROWS }, (_, index) => ({
    ...(items[index] ?? { text: "", points: "" }),
    number: index + 1,
  }));
  visit.page("hand-ins/rubric", {
    ...{ ...named, rows, preview, moves: preview?.moves },
    courseMoves: courseMovesView(visit, preview?.courseMoves ?? []),
    seen: rubricVersion(named.written),
    student: visit.query("student"),
  } satisfies RubricPage);
}

async function previewOrSave(visit: VisitBy<"staff">): Promise<void> {
  const { course, act } = visit;
  const { assignment, here } = await namedPart(visit);
  const [edit, expect] = [typedEdit(visit), visit.field("expect")];
  if (!expect)
    return rubricPage(visit, await previewRubric(course, assignment.slug, edit, act.now));
  const { moves } = await editRubric(course, assignment.slug, edit, act, { expect });
  const student = visit.query("student");
  visit.redirect(
    student ? `${here}?student=${encodeURIComponent(student)}` : here,
    `The rubric is saved, and ${counted(moves.length, "grade")} moved.`,
  );
}

const PATH = "/courses/:course/assignments/:assignment/written/:group/rubric";
const show = (visit: VisitBy<"staff">): Promise<void> => rubricPage(visit);

export const routes = [
  get(PATH, "staff", show),
  post(PATH, "staff", previewOrSave, { retry: show }),
];
