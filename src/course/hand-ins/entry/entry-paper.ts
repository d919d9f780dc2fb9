import { partLabel } from "../../../exchange/sheets/responses/part-label.js";
import { tidy } from "../../../marking/points.js";
import { unitText } from "../../../quantity/print-unit.js";
import type { Part } from "../../../question/question.js";
import { answerTo } from "../../answering/submission.js";
import type { Assignment } from "../../assignments/assignment.js";
import { scaleOf } from "../../assignments/worth.js";
import type { Course } from "../../course.js";
import { fingerprint } from "../../fingerprint.js";
import { gradedParts, type GradedPart } from "../../grades/graded-paper.js";
import { issuedKeyText } from "../../grades/issued-key.js";
import { gradeOf, partScore, type PartScore } from "../../grades/score.js";
import { staffRecord } from "../../grades/standing.js";
import type { PaperWork, QuestionWork } from "../../papers/work.js";
import type { Student } from "../../people/roster.js";
import { unitOf, type PartOutline } from "../../questions/outline.js";

export interface EntryPart extends GradedPart {
  /** `1a` */
  readonly label: string;
  readonly type: Part["type"];
  /** Of a bare number. Empty where the student must give one. */
  readonly unit: string;
  /** This student's own answer, as text. Empty for a written part. */
  readonly key: string;
  readonly max: number;
  /** What staff have entered so far: the text for the box. */
  readonly entered: string;
  /** The answer that counts was given on numbers that the student had before. */
  readonly isEarlier: boolean;
  /** To send back with a change, which is refused if someone else has made one meanwhile. */
  readonly version: string;
}

/** What the entry screen shows. It holds the key, so it is for staff alone. */
export interface EntryPaper {
  readonly code: string;
  /** Undefined on a spare that is not yet tied to anyone. */
  readonly student?: Student;
  readonly score: number | null;
  readonly max: number;
  readonly parts: readonly EntryPart[];
  /** The questions that have had other numbers, which an older printout would show. */
  readonly renewed: readonly number[];
}

export function entryPaper(course: Course, assignment: Assignment, paper: PaperWork): EntryPaper {
  const grade = gradeOf(assignment, paper);
  const asked = paper.questions.flatMap((work) => work.parts.map((part) => ({ work, part })));
  const scores = grade.questions.flatMap(({ parts }) => parts);
  const parts = gradedParts(paper, grade).flatMap((graded, index): EntryPart[] => {
    const { work, part } = asked[index] ?? {};
    if (!work || !part) return [];
    const scale = scaleOf(assignment, work, part.id);
    const entered = enteredIn(assignment, paper, work, part);
    const version = fingerprint(work.variantId, entered);
    const printed = assignment.rules.requireUnits ? undefined : unitOf(part);
    const unit = printed ? unitText(printed) : "";
    const label = partLabel(work.number, part.id);
    return [
      {
        ...graded,
        note: isTelling(scores[index]) ? graded.note : "",
        label,
        type: part.type,
        unit,
        key: issuedKeyText(course, work, part),
        max: tidy(part.points * scale),
        entered,
        version,
        isEarlier: scores[index]?.earlier !== undefined,
      },
    ];
  });
  const score = grade.attempted ? grade.score : null;
  const renewed = paper.questions
    .filter(({ earlier }) => earlier.length > 0)
    .map(({ number }) => number);
  return { code: paper.paper.code, student: paper.student, score, max: grade.max, parts, renewed };
}

/** Whether the note says more than the verdict does. */
function isTelling(score: PartScore | undefined): boolean {
  const { mark, override, grade, lateFactor = 1 } = score ?? {};
  return (
    Boolean(mark?.diagnosis ?? override ?? grade) ||
    mark?.verdict === "unreadable" ||
    lateFactor < 1
  );
}

function enteredIn(
  assignment: Assignment,
  { accommodation }: PaperWork,
  work: QuestionWork,
  part: PartOutline,
): string {
  const { id, type } = part;
  if (type === "written")
    return String(partScore(assignment, accommodation, work, part).override?.points ?? "");
  const last = staffRecord(work);
  return answerTo(last?.reading.corrected, id) ?? answerTo(last?.typed, id) ?? "";
}
