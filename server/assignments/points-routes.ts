import {
  changeWorth,
  previewWorth,
  type WorthChanges,
} from "../../src/course/assignments/change-worth.js";
import { MOST_POINTS, type Worth } from "../../src/course/assignments/worth.js";
import { mostPoints } from "../../src/course/grades/gradebook.js";
import { InputError } from "../../src/errors/input-error.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { typedNumber, type FormValues } from "../pages/typed-values.js";
import { get, post, type VisitBy } from "../route.js";
import { showEffects } from "./effects-page.js";
import { listedSlots, type SlotView } from "./listed-slots.js";

const GRADES = [
  { value: "", label: "As it is marked" },
  { value: "dropped", label: "Dropped for everyone" },
  { value: "full", label: "Full points for everyone" },
];

/** A box of the form, named `points.ID` or `grade.ID`. */
interface Box {
  readonly name: string;
  /** What is stored, and what the box shows. */
  readonly was: string;
  readonly value: string;
}

interface PointsPage extends NamedAssignment {
  readonly slots: readonly (SlotView & {
    box: Box;
    grades: readonly (Box & { label: string })[];
  })[];
  readonly gradeOptions: typeof GRADES;
  readonly max: number;
  readonly form: FormValues;
}

async function pointsPage(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const box = (name: string, stored: string | number = ""): Box => {
    const was = String(stored);
    return { name, was, value: name in visit.form ? visit.field(name) : was };
  };
  const slots = (await listedSlots(visit.course, assignment)).map((slot) => ({
    ...slot,
    box: box(`points.${slot.questions[0]?.id}`, slot.points),
    grades: slot.questions.map(({ id, title, grade }) => ({
      ...box(`grade.${id}`, grade),
      label: slot.isPick ? `How “${title}” counts` : "How it counts",
    })),
  }));
  const max = await mostPoints(visit.course, assignment);
  visit.page("assignments/points", {
    ...{ assignment, path, slots, max, form: visit.form },
    gradeOptions: GRADES,
  } satisfies PointsPage);
}

function changesIn(boxes: URLSearchParams): WorthChanges {
  const changes = new Map<string, Worth>();
  for (const [name, typed] of boxes) {
    const [, key, id] = /^(points|grade)\.(.+)$/.exec(name) ?? [];
    if (id === undefined) continue;
    const change =
      key === "points"
        ? { points: typedNumber(typed, `The points of ${id}`, { most: MOST_POINTS }) }
        : { grade: gradeIn(typed) };
    changes.set(id, { ...changes.get(id), ...change });
  }
  return changes;
}

function gradeIn(typed: string): Worth["grade"] {
  if (typed === "dropped" || typed === "full") return typed;
  if (typed === "") return undefined;
  throw new InputError(`A question cannot count as “${typed}”.`, "Choose from the list.");
}

/** A box that was left alone must not undo what someone else has set since the page was made. */
async function takeForm(visit: VisitBy<"instructor">): Promise<void> {
  const { path } = await namedAssignment(visit);
  const touched = Object.keys(visit.form)
    .filter((name) => `was.${name}` in visit.form)
    .filter((name) => visit.field(name).trim() !== visit.field(`was.${name}`));
  const boxes = new URLSearchParams(
    touched.map((name): [string, string] => [name, visit.field(name)]),
  );
  if (changesIn(boxes).size === 0) return visit.redirect(`${path}/points`, "You changed nothing.");
  boxes.set("reason", visit.field("reason").trim());
  visit.redirect(`${path}/points/preview?${boxes.toString()}`);
}

async function previewPage(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const { search } = visit;
  const { effects, ...preview } = await previewWorth(
    visit.course,
    assignment.slug,
    changesIn(search),
    visit.now,
  );
  if (preview.changes.length === 0) return visit.redirect(`${path}/points`, "It is already so.");
  showEffects(visit, effects, {
    ...{ assignment, path, ...preview },
    action: `${path}/points/preview?${search.toString()}`,
    fields: { expect: effects.token },
    back: `${path}/points`,
  });
}

async function apply(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const act = { ...visit.act, reason: visit.query("reason") };
  const expect = visit.field("expect");
  await changeWorth(visit.course, assignment.slug, changesIn(visit.search), act, { expect });
  visit.redirect(path, "The points are saved.");
}

const PATH = "/courses/:course/assignments/:assignment/points";

export const routes = [
  get(PATH, "instructor", pointsPage),
  post(PATH, "instructor", takeForm, { retry: pointsPage }),
  get(`${PATH}/preview`, "instructor", previewPage),
  post(`${PATH}/preview`, "instructor", apply, { retry: previewPage }),
];
