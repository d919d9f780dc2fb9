import type { Key } from "../../../question/variant.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { PaperWork, QuestionWork } from "../../papers/work.js";
import type { Student } from "../../people/roster.js";
import { gradeOf, type PartScore } from "../score.js";
import type { Reworked } from "./rework.js";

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
}

/** Nothing where no points move. */
export function moveOf(
  assignment: Assignment,
  work: PaperWork,
  reworked: readonly Reworked[],
): Move | undefined {
  const before = gradeOf(assignment, work);
  const after = gradeOf(assignment, { ...work, questions: reworked });
  const parts = work.questions.flatMap((old, index) => {
    const [was, is] = [before, after].map(({ questions }) => questions[index]?.parts ?? []);
    const now = reworked[index];
    return now && was && is ? partMoves(old, now, was, is) : [];
  });
  const outOfMore = before.attempted && before.max !== after.max;
  if (!work.student || (parts.length === 0 && !outOfMore)) return undefined;
  return {
    student: work.student,
    before: { score: before.score, max: before.max },
    after: { score: after.score, max: after.max },
    parts,
  };
}

export function describeMove({ before, after }: Move): string {
  return `${before.score}/${before.max} → ${after.score}/${after.max}`;
}

export function describePartMove({ question, part, typed, before, after, why }: PartMove): string {
  return `${question}${part} ${JSON.stringify(typed)}: ${before} → ${after} (${why})`;
}

function partMoves(
  old: QuestionWork,
  now: Reworked,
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

function why(old: QuestionWork, now: Reworked, from?: PartScore, to?: PartScore): string {
  if (now.reissued) return "the question has new numbers, and must be answered again";
  if (!from || !to) return to ? "the part is new" : "the part was removed";
  const [before, after] = [from, to].map(({ mark }) => mark?.verdict ?? "blank");
  const [oldKey, newKey] = [old, now].map((work) => keyText(work, to.id));
  const reasons = [
    before !== after && `${before} → ${after}`,
    oldKey !== newKey && `the key was ${oldKey} and is ${newKey}`,
    from.max !== to.max && `the part was worth ${from.max} and is worth ${to.max}`,
  ];
  return reasons.filter(Boolean).join("; ") || "the credit for this answer has changed";
}

function keyText({ variant, question }: QuestionWork, id: string): string {
  const key: Key | undefined = variant.keys[id];
  const part = question.parts.find((each) => each.id === id);
  if (!key || key.type === "written") return "written";
  if (key.type !== "number") return key.answer;
  const [low, high] = [key.low, key.high].map((bound) => Number(bound.toPrecision(5)));
  return `${low} to ${high} ${part?.type === "number" ? part.unit.text : ""}`.trim();
}
