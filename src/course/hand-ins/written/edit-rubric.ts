import { typeset } from "../../../document/math/typeset.js";
import { InputError } from "../../../errors/input-error.js";
import { ConflictError } from "../../../errors/refusals.js";
import { texIn } from "../../../question/present/find-math.js";
import { MOST_RUBRIC_ITEMS } from "../../../question/read/schema.js";
import { updateAssignment } from "../../../store/assignments.js";
import { getAssignment, type Assignment, type NamedItem } from "../../assignments/assignment.js";
import { gradeEffect, resultsOf, type GradeEffect } from "../../assignments/effects.js";
import { audit } from "../../audit.js";
import { counted } from "../../counted.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import { fingerprint } from "../../fingerprint.js";
import { moveEntries, type Move } from "../../grades/moves.js";
import { requireAsPreviewed, tokenOf, type Previewed } from "../../grades/preview.js";
import { isFor, rubricStamp } from "../../grades/rubric.js";
import {
  courseMoveEntries,
  courseToken,
  planCourseMoves,
  type CourseMove,
  type CoursePlan,
} from "../../grades/scheme/course-moves.js";
import { basisOf, planPapers, untilSettled, type Plan } from "../../papers/plan.js";
import { pointsOf } from "../../questions/outline.js";
import { readPoints } from "../sheets/written-points.js";
import { writtenPart, type WrittenPart } from "./written-parts.js";

const LONGEST_ITEM = 500;

/** A row of the form. One without an id is new, and one without text or points is left out. */
export interface TypedItem {
  readonly id?: string;
  readonly text: string;
  readonly points: string;
}

export interface RubricEdit {
  /** The written part's id. */
  readonly group: string;
  readonly items: readonly TypedItem[];
  /** The `rubricVersion` that was edited. The edit is refused if someone has changed it since. */
  readonly seen?: string;
}

export interface RubricPreview {
  readonly items: readonly NamedItem[];
  readonly moves: readonly Move[];
  readonly courseMoves: readonly CourseMove[];
  readonly notices: readonly string[];
  readonly token: string;
}

interface Planned {
  readonly written: WrittenPart;
  readonly items: readonly NamedItem[];
  readonly after: Assignment;
  readonly plan: Plan<GradeEffect>;
  readonly coursePlan: CoursePlan;
}

export function rubricVersion({ rubric }: WrittenPart): string {
  return fingerprint(rubric);
}

/** As a form shows an item's points. */
export function shownPoints({ points }: NamedItem): string {
  return String(Number(points.toFixed(2)));
}

export async function previewRubric(
  course: Course,
  slug: string,
  edit: RubricEdit,
  now: number,
): Promise<RubricPreview> {
  const planned = await planRubric(course, slug, edit, now);
  return previewOf(planned, planned.plan.items, planned.coursePlan.moves);
}

/** Changes a rubric for this assignment alone, and with it the points of all who were marked by it. */
export function editRubric(
  outer: Course,
  slug: string,
  edit: RubricEdit,
  act: Act,
  options: Previewed = {},
): Promise<RubricPreview> {
  return untilSettled(async () => {
    const planned = await planRubric(outer, slug, edit, act.now);
    const { written, items, after, plan, coursePlan } = planned;
    return inTransaction(outer, async (course) => {
      const papers = await plan.confirm(course);
      const courseMoves = await coursePlan.confirm(course, resultsOf(papers));
      const preview = previewOf(planned, papers, courseMoves);
      requireAsPreviewed(options, preview.token);
      await updateAssignment(course.db, after.id, { rubrics: JSON.stringify(after.rubrics) });
      const summary = `The rubric of ${written.label} was ${listed(written.rubric)}, and is ${listed(items)}.`;
      await audit(course, act, [
        { action: "rubric", summary, assignment: after.id },
        ...moveEntries(after, "rubric", preview.moves),
        ...courseMoveEntries(courseMoves, { action: "rubric", assignment: after.id }),
      ]);
      return preview;
    });
  });
}

async function planRubric(
  course: Course,
  slug: string,
  edit: RubricEdit,
  now: number,
): Promise<Planned> {
  const before = await getAssignment(course, slug);
  const written = await writtenPart(course, before, edit.group);
  const { questionId, part } = written;
  if (edit.seen !== undefined && edit.seen !== rubricVersion(written)) {
    throw new ConflictError(
      `Not saved: someone has changed the rubric since you opened it. It is now ${listed(written.rubric)}. Send yours again to replace that.`,
    );
  }
  const items = readItems(edit.items, written, before.revision);
  const replaces = rubricStamp(part.rubric);
  const rubrics = [
    ...before.rubrics.filter((each) => !isFor(each, questionId, part)),
    { questionId, part: part.id, replaces, outOf: part.points, items },
  ];
  const after = { ...before, rubrics };
  const plan = await planPapers(
    course,
    await basisOf(course, before),
    (work) => gradeEffect({ assignment: before, work }, { assignment: after, work }),
    { withoutWording: true },
  );
  const coursePlan = await planCourseMoves(course, resultsOf(plan.items), now);
  return { written, items, after, plan, coursePlan };
}

function readItems(
  rows: readonly TypedItem[],
  { rubric, part }: WrittenPart,
  revision: number,
): NamedItem[] {
  if (part.points === 0)
    throw new InputError("this part is worth no points", "Give it some before its rubric.");
  const items = rows.flatMap((row, index): NamedItem[] => {
    const old = rubric.find(({ id }) => id === row.id);
    const [text, typed] = [wordsIn(row), row.points.trim()];
    if (!text && (old || !typed)) return [];
    const place = `item ${index + 1}`;
    if (!text || text.length > LONGEST_ITEM) {
      const remedy = `Say what earns the points, in up to ${LONGEST_ITEM} characters.`;
      throw new InputError(`${place} ${text ? "is too long" : "has no words"}`, remedy);
    }
    // This throws on TeX that would stop the feedback from being printed.
    for (const { tex, display } of texIn(text)) typeset(tex, display);
    // A box that was not touched keeps the digits that it does not show.
    const points = old && typed === shownPoints(old) ? old.points : readPoints(typed, part.points);
    if (points === undefined) {
      const problem = typed ? `cannot be worth "${typed}"` : "has no points";
      throw new InputError(`${place} ${problem}`, `Give from 0 to ${part.points}.`);
    }
    // Words that were moved to another row take their id along, and with it their ticks.
    const isMoved = rows.some((other) => wordsIn(other) === old?.text);
    const same = rubric.find((item) => item.text === text) ?? (isMoved ? undefined : old);
    return [{ id: same?.id ?? `${revision}.${index}`, text, points }];
  });
  if (items.length > MOST_RUBRIC_ITEMS)
    throw new InputError("this is too many items", `Keep to ${MOST_RUBRIC_ITEMS}.`);
  if (new Set(items.map(({ text }) => text)).size < items.length)
    throw new InputError("two items have the same words", "Give each item its own.");
  return items;
}

function wordsIn({ text }: TypedItem): string {
  return text.replace(/\s+/g, " ").trim();
}

function previewOf(
  { written, items }: Planned,
  papers: readonly GradeEffect[],
  courseMoves: readonly CourseMove[],
): RubricPreview {
  const moves = papers.flatMap(({ move }) => move ?? []);
  const [sum, max] = [pointsOf({ parts: items }), written.part.points];
  const totals = `The items add up to ${Number(sum.toFixed(2))}, and the part stays worth ${counted(Number(max.toFixed(2)), "point")}`;
  const isNew = ({ id }: NamedItem): boolean => !written.rubric.some((old) => old.id === id);
  const notices = [
    sum > max + 1e-4 && `${totals}, so nobody gets more than that.`,
    items.length > 0 && sum < max - 1e-4 && `${totals}, so the rubric cannot give full points.`,
    items.length === 0 && "Without a rubric, each answer has the points that it was first given.",
    written.rubric.length > 0 &&
      items.some(isNew) &&
      "An answer that is already marked gets a new item only when you open it and tick that.",
  ].filter((notice) => notice !== false);
  return {
    items,
    moves,
    courseMoves,
    notices,
    token: tokenOf(moves, items, courseToken(courseMoves)),
  };
}

function listed(items: readonly NamedItem[]): string {
  return items.map((item) => `"${item.text}" (${shownPoints(item)})`).join(", ") || "empty";
}
