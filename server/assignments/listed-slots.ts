import type { Assignment, QuestionGrade } from "../../src/course/assignments/assignment.js";
import { countedPoints, GRADE_TAGS } from "../../src/course/assignments/worth.js";
import type { Course } from "../../src/course/course.js";
import { pointsOf } from "../../src/course/questions/outline.js";
import { outlineAt } from "../../src/course/questions/versions.js";

interface ListedQuestion {
  /** As the assignment pins it. */
  readonly id: string;
  readonly title: string;
  /** What it adds to the total, and what it has in the question itself. */
  readonly points: number;
  readonly ownPoints: number;
  readonly grade?: QuestionGrade;
  readonly tag?: string;
}

export interface SlotView {
  readonly number: number;
  readonly pick: number;
  readonly isPick: boolean;
  /** Where the assignment sets them. */
  readonly points?: number;
  readonly questions: readonly ListedQuestion[];
}

export async function listedSlots(course: Course, { slots }: Assignment): Promise<SlotView[]> {
  const listed = [];
  let number = 1;
  for (const { pick, from, points } of slots) {
    const questions: ListedQuestion[] = [];
    for (const { id, hash, grade } of from) {
      const outline = await outlineAt(course, hash);
      questions.push({
        ...{ id, title: outline.title, grade, tag: grade && GRADE_TAGS[grade] },
        points: countedPoints(outline, { points, grade }),
        ownPoints: pointsOf(outline),
      });
    }
    listed.push({ number, pick, points, questions, isPick: questions.length > 1 });
    number += pick;
  }
  return listed;
}
