import { tidy } from "../../marking/points.js";
import type { Key } from "../../question/variant.js";
import type { Assignment } from "../assignments/assignment.js";
import { GRADE_TAGS } from "../assignments/worth.js";
import type { AuditEntry } from "../audit.js";
import type { PaperWork, QuestionWork } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import { gradeOf, type PartScore } from "./score.js";

export interface PartMove {
  readonly question: number;
  readonly part: string;
  readonly typed: string;
  readonly before: number;
  readonly after: number;
  /** In words: "wrong → correct; the key moves from 412.3 to 824.6 W". */
  readonly why: string;
}

/** How one student's grade changes. */
export interface Move {
  readonly student: Student;
  readonly before: { readonly score: number; readonly max: number };
  readonly after: { readonly score: number; readonly max: number };
  readonly parts: readonly PartMove[];
  /** The points that are newly added so that the grade does not fall. */
  readonly added: number;
}

/** A paper under one set of rules. */
export interface Graded {
  readonly assignment: Assignment;
  readonly work: PaperWork;
}

/** Returns undefined if the student's grade is unchanged. */
export function moveOf(
  from: Graded,
  to: Graded,
  before = gradeOf(from.assignment, from.work),
  after = gradeOf(to.assignment, to.work),
): Move | undefined {
  const parts = from.work.questions.flatMap((old, index) => {
    const at = to.work.questions.findIndex(({ questionId }) => questionId === old.questionId);
    const [now, was, is] = [to.work.questions[at], before.questions[index], after.questions[at]];
    return now && was && is ? partMoves(old, now, was.parts, is.parts) : [];
  });
  const { student } = from.work;
  const differs =
    parts.length > 0 ||
    before.score !== after.score ||
    (before.attempted !== after.attempted && from.assignment.earlierRules === 1) ||
    (before.attempted && before.max !== after.max);
  if (!student || !differs) return undefined;
  return {
    student,
    before: { score: before.score, max: before.max },
    after: { score: after.score, max: after.max },
    parts,
    added: Math.max(0, tidy((to.work.paper.addedPoints ?? 0) - (from.work.paper.addedPoints ?? 0))),
  };
}

/** By the share of the points, as the maximum may have changed too. */
export function countMoves(moves: readonly Move[]): { rising: number; falling: number } {
  const share = ({ score, max }: Move["before"]): number => (max > 0 ? tidy(score / max) : 0);
  return {
    rising: moves.filter(({ before, after }) => share(after) > share(before)).length,
    falling: moves.filter(({ before, after }) => share(after) < share(before)).length,
  };
}

export function moveEntries(
  { id: assignment }: Assignment,
  action: string,
  moves: readonly Move[],
): AuditEntry[] {
  return moves.map((move) => ({
    action,
    assignment,
    student: move.student.id,
    summary: `${describeMove(move)}. ${move.parts.map(describePartMove).join(". ")}`.trim(),
  }));
}

export function describeMove({ before, after, added }: Move): string {
  const kept = added > 0 ? `, with ${short(added)} added so that it does not fall` : "";
  return `${short(before.score)}/${short(before.max)} → ${short(after.score)}/${short(after.max)}${kept}`;
}

export function describePartMove({ question, part, typed, before, after, why }: PartMove): string {
  const answer = typed && ` ${JSON.stringify(typed)}`;
  return `${question}${part}${answer}: ${short(before)} → ${short(after)} (${why})`;
}

function partMoves(
  old: QuestionWork,
  now: QuestionWork,
  was: readonly PartScore[],
  is: readonly PartScore[],
): PartMove[] {
  const ids = new Set([...was, ...is].map(({ id }) => id));
  return [...ids].flatMap((part) => {
    const [from, to] = [was, is].map((scores) => scores.find(({ id }) => id === part));
    const [before, after] = [from?.points ?? 0, to?.points ?? 0];
    if (before === after) return [];
    const typed = (after > before ? to : from)?.typed ?? "";
    return [{ question: old.number, part, typed, before, after, why: why(old, now, from, to) }];
  });
}

function why(old: QuestionWork, now: QuestionWork, from?: PartScore, to?: PartScore): string {
  if (from && to && from.grade !== to.grade)
    return to.grade ? GRADE_TAGS[to.grade].toLowerCase() : "the answer counts again";
  if (now.draw !== old.draw && now.earlier.at(-1)?.keeps !== "answers")
    return "the question has new numbers, and must be answered again";
  if (!from || !to) return to ? "the part is new" : "the part was removed";
  if ((from.earlier ?? old).draw !== (to.earlier ?? now).draw && now.draw === old.draw)
    return to.points < from.points
      ? `the answer to the student's ${from.earlier ? "earlier" : "present"} numbers now earns less`
      : `the answer to the student's ${to.earlier ? "earlier" : "present"} numbers now earns most`;
  const [before, after] = [from, to].map(({ mark }) => mark?.verdict ?? "blank");
  const [oldKey, newKey] = [from.earlier ?? old, to.earlier ?? now].map((work) =>
    boundsText(work, to.id),
  );
  const reasons = [
    from.typed !== to.typed && `the answer that counts was "${from.typed}" and is "${to.typed}"`,
    before !== after && `${before} → ${after}`,
    from.lateFactor !== to.lateFactor &&
      `the late penalty was ${penalty(from)} and is ${penalty(to)}`,
    from.override && !to.override && "the answer counts in place of the points set by hand",
    JSON.stringify(from.rubric) !== JSON.stringify(to.rubric) && "the rubric has changed",
    oldKey !== newKey && `the key was ${oldKey} and is ${newKey}`,
    from.max !== to.max && `the part was worth ${short(from.max)} and is worth ${short(to.max)}`,
  ];
  return reasons.filter(Boolean).join("; ") || "the credit for this answer has changed";
}

function short(points: number): number {
  return Number(points.toFixed(2));
}

function penalty({ lateFactor }: PartScore): string {
  return `${Number(((1 - lateFactor) * 100).toFixed(1))}%`;
}

function boundsText({ variant, parts }: QuestionWork, id: string): string {
  const key: Key | undefined = variant.keys[id];
  const part = parts.find((each) => each.id === id);
  if (!key || key.type === "written") return "written";
  if (key.type !== "number") return key.answer;
  // Enough figures to tell the bounds apart, however tight the tolerance.
  const figures = Math.min(
    17,
    Math.max(5, 2 + Math.ceil(Math.log10(Math.abs(key.answer) / (key.high - key.low))) || 0),
  );
  const [low, high] = [key.low, key.high].map((bound) => Number(bound.toPrecision(figures)));
  return `${low} to ${high} ${part?.unit ?? ""}`.trim();
}
