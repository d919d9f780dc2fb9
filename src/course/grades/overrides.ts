import { InputError } from "../../errors/input-error.js";
import { NotFoundError } from "../../errors/refusals.js";
import { insertOverrides } from "../../store/submissions.js";
import { questionIn } from "../answering/sitting.js";
import type { Assignment } from "../assignments/assignment.js";
import { audit, type AuditEntry } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { groupBy } from "../group-by.js";
import { eachWork, listPapers, type HeldPaper, type PaperWork } from "../papers/work.js";
import { scoreOf } from "./score.js";

export interface PointsGiven {
  /** The student's `id`. */
  readonly student: number;
  /** Its number on that student's paper. */
  readonly question: number;
  readonly part: string;
  /** Null goes back to the marker's points. */
  readonly points: number | null;
}

/** Sets points by hand, for a written part or in place of the marker's. The student sees the reason. */
export function overridePoints(
  outer: Course,
  assignment: Assignment,
  changes: readonly PointsGiven[],
  act: Act,
): Promise<void> {
  return inTransaction(outer, async (course) => {
    const reason = act.reason?.trim();
    if (!reason)
      throw new InputError("a change of points needs a reason", "Say why, in a few words.");

    const byStudent = groupBy(changes, ({ student }) => student);
    const papers = await papersOf(course, assignment, [...byStudent.keys()]);
    const rows = [];
    const entries: AuditEntry[] = [];
    for await (const work of eachWork(course, papers)) {
      for (const change of byStudent.get(work.paper.student ?? 0) ?? []) {
        const { questionId } = questionIn(work, change.question);
        const place = { paper: work.paper.id, questionId, part: change.part };
        rows.push({ ...place, points: change.points, reason, author: act.author, at: act.now });
        entries.push(checkedEntry(assignment, work, change));
      }
    }
    await insertOverrides(course.db, rows);
    await audit(course, act, entries);
  });
}

async function papersOf(
  course: Course,
  assignment: Assignment,
  students: readonly number[],
): Promise<HeldPaper[]> {
  const filter = students.length === 1 ? { student: students[0] } : { dropped: true };
  const wanted = new Set<number | null>(students);
  const all = await listPapers(course, assignment, { ...filter, lock: true });
  const papers = all.filter(({ paper }) => wanted.has(paper.student));
  if (papers.length === students.length) return papers;
  throw new NotFoundError(`That student has no paper for ${assignment.title}.`);
}

function checkedEntry(assignment: Assignment, work: PaperWork, change: PointsGiven): AuditEntry {
  const { student, question, part, points } = change;
  const { parts } = scoreOf(assignment, work.accommodation, questionIn(work, question));
  const before = parts.find(({ id }) => id === part);
  if (!before) throw new NotFoundError(`Question ${question} has no part "${part}".`);
  if (points !== null && !(points >= 0 && points <= before.max)) {
    const remedy = `Give from 0 to ${before.max} points.`;
    throw new InputError(`${question}${part} cannot earn ${points} points`, remedy);
  }
  const summary = `${question}${part}: ${before.points} → ${points ?? "the marker's points"}`;
  return { action: "override", summary, assignment: assignment.id, student };
}
