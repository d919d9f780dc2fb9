import { InputError } from "../../../errors/input-error.js";
import { ConflictError } from "../../../errors/refusals.js";
import { WRITTEN_MARKED } from "../../answering/part-view.js";
import type { Assignment } from "../../assignments/assignment.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import { overridePoints, type PointsGiven } from "../../grades/overrides.js";
import { rubricPoints } from "../../grades/rubric.js";
import { eachWork, listPapers } from "../../papers/load-work.js";
import { readPoints } from "../sheets/written-points.js";
import { reviewedAnswers, studentIn, type ReviewedAnswer } from "./answer-groups.js";
import type { AnswerSource } from "./faults.js";
import { chooseAnswer, correctReading } from "./review-parts.js";

/** Points are as typed, and `null` goes back to the marker's. The student sees the comment. */
export type Decision =
  | { readonly meant: string }
  | { readonly counts: AnswerSource }
  | { readonly points: string | null; readonly comment: string }
  /** The ids of the rubric's items that the answer gets. */
  | { readonly items: readonly string[]; readonly comment: string };

/** Applies one decision to the answers with these versions: to all of them, or to none. */
export function decide(
  outer: Course,
  assignment: Assignment,
  versions: readonly string[],
  decision: Decision,
  act: Act,
): Promise<void> {
  return inTransaction(outer, async (course) => {
    const answers = await unchangedAnswers(course, assignment, new Set(versions));
    const addresses = answers.map((answer) => ({ ...answer, student: answer.student.id }));
    if ("counts" in decision)
      return chooseAnswer(course, assignment, addresses, decision.counts, act);
    if ("meant" in decision) {
      const meant = decision.meant.trim();
      if (!meant) throw new InputError("the reading is empty", "Type what the student meant.");
      return correctReading(course, assignment, addresses, meant, act);
    }
    if ("items" in decision) {
      const marks = addresses.map((each) => ({ ...each, ...byRubric(decision.items, each) }));
      const reason = decision.comment.trim() || WRITTEN_MARKED;
      return overridePoints(course, assignment, marks, { ...act, reason });
    }
    const changes = addresses.map((each) => ({ ...each, points: pointsIn(decision.points, each) }));
    const isRoutine = decision.points === null || answers.every(({ kind }) => kind === "written");
    const routine = decision.points === null ? "Points taken back" : WRITTEN_MARKED;
    const reason = decision.comment.trim() || (isRoutine ? routine : "");
    await overridePoints(course, assignment, changes, { ...act, reason });
  });
}

function byRubric(
  ids: readonly string[],
  { rubric, max, lateFactor }: Pick<ReviewedAnswer, "rubric" | "max" | "lateFactor">,
): Pick<PointsGiven, "points" | "ticks"> {
  if (rubric.length === 0) throw new InputError("the points are missing", `Give from 0 to ${max}.`);
  if (!ids.every((id) => rubric.some((item) => item.id === id)))
    throw new InputError("the rubric has no such item", "Reload the page.");
  const items = rubric.map((item) => ({ ...item, got: ids.includes(item.id) }));
  const ticks = items.map(({ id, text, got }) => ({ id, text, got }));
  return { points: rubricPoints(items, max, lateFactor), ticks };
}

function pointsIn(typed: string | null, { max }: Pick<ReviewedAnswer, "max">): number | null {
  const points = typed === null ? null : readPoints(typed, max);
  if (points !== undefined) return points;
  const problem = typed ? `"${typed}" cannot be given as points` : "the points are missing";
  throw new InputError(problem, `Give from 0 to ${max}.`);
}

async function unchangedAnswers(
  course: Course,
  assignment: Assignment,
  versions: ReadonlySet<string>,
): Promise<ReviewedAnswer[]> {
  if (versions.size === 0) throw new InputError("no student is chosen", "Tick at least one.");
  const students = new Set<number | null>([...versions].map(studentIn));
  const [only] = students;
  const filter = students.size === 1 && only ? { student: only } : {};
  const papers = await listPapers(course, assignment, { ...filter, lock: true });
  const chosen = papers.filter(({ paper }) => students.has(paper.student));

  const answers: ReviewedAnswer[] = [];
  for await (const work of eachWork(course, chosen, { withoutWording: true })) {
    const own = reviewedAnswers(course, assignment, work);
    answers.push(...own.filter(({ version }) => versions.has(version)));
  }
  if (answers.length === versions.size) return answers;
  throw new ConflictError(
    "Not saved: someone has changed an answer or its points since you opened the page. This is how it stands now.",
  );
}
