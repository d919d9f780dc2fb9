import type { Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { delayedText } from "../hand-ins/review/delayed-answers.js";
import { claimedId, type ReviewItem } from "../hand-ins/review/review-item.js";
import { reviewQueue, type ReviewQueue } from "../hand-ins/review/review-queue.js";
import type { Results } from "../hand-ins/sheets/report-files.js";
import { sheetParts } from "../hand-ins/sheets/sheet-parts.js";
import { eachWork, listPapers } from "../papers/load-work.js";
import { gradedParts, type GradedPaper } from "./graded-paper.js";
import { gradeOf } from "./score.js";

/** What an import reports, for all that is recorded by now. */
export async function standingResults(
  course: Course,
  assignment: Assignment,
  onProgress?: (done: number, total: number) => void,
): Promise<Results> {
  const held = await listPapers(course, assignment);
  const papers: GradedPaper[] = [];
  for await (const work of eachWork(course, held)) {
    if (!work.student) continue;
    const grade = gradeOf(assignment, work);
    const [score, parts] = grade.attempted ? [grade.score, gradedParts(work, grade)] : [null, []];
    papers.push({ student: work.student, score, max: grade.max, parts });
    onProgress?.(papers.length, held.length);
  }
  const review = reviewItems(await reviewQueue(course, assignment), assignment.timeZone);
  return { parts: await sheetParts(course, assignment), papers, review };
}

function reviewItems(
  { groups, delayed, secondLooks, rows, missing, unclaimed }: ReviewQueue,
  zone: string,
): ReviewItem[] {
  return [
    ...groups
      .flatMap(({ answers }) => answers)
      .map(({ student: { studentId }, question, part, kind, typed, cause }) => ({
        ...{ studentId, question, part },
        // When this file is graded in its turn, a written part's cell holds its points.
        typed: kind === "written" || kind === "differing" ? "" : typed,
        problem: kind === "differing" ? `${kind}: ${typed}. ${cause}` : `${kind}: ${cause}`,
      })),
    ...delayed.map((answer) => ({
      ...{ studentId: answer.student.studentId, question: answer.question, part: answer.part },
      // When this file is graded in its turn, the answer must not count without a decision.
      typed: "",
      problem: `delayed: "${answer.typed}". ${delayedText(answer, zone)}`,
    })),
    ...secondLooks.map(({ student: { studentId }, number: question, part, reason }) => ({
      ...{ studentId, question, part, typed: "" },
      problem: `second look: ${reason}`,
    })),
    ...rows.map(({ file, rows: [row], identity, typed, problem }) => ({
      ...{ row, typed, studentId: claimedId(identity) },
      problem: `${problem} (${file})`,
    })),
    ...unclaimed.map((code) => ({
      ...{ studentId: code, typed: "" },
      problem: "this paper has answers, but is nobody's yet",
    })),
    ...missing.map(({ studentId, name }) => ({
      ...{ studentId, typed: "" },
      problem: `missing: nothing is recorded for ${name}`,
    })),
  ];
}
