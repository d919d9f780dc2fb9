import { join } from "node:path";
import type { Paper } from "../../document/paper.js";
import { idAsFileName } from "../../exchange/sheets/student-id.js";
import type { Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import type { PdfJob } from "../papers/generate/pdf-worker.js";
import { writePdfs } from "../papers/generate/write-pdfs.js";
import { eachWork, listPapers } from "../papers/load-work.js";
import { paperOf } from "../papers/printed-paper.js";
import type { HeldPaper, PaperWork } from "../papers/work.js";
import { hasRecord } from "./standing.js";

export interface FeedbackOptions {
  readonly onProgress?: (done: number, total: number) => void;
  readonly onWarning?: (warning: string) => void;
}

/** A student's answers, marks and diagnoses, with their own worked solution. */
export function feedbackPaper(course: Course, assignment: Assignment, work: PaperWork): Paper {
  return paperOf(course, assignment, work, { marks: true, solutions: true });
}

/** For those who handed something in. */
export async function* feedbackPapers(
  course: Course,
  assignment: Assignment,
  papers: readonly HeldPaper[],
  onProgress?: FeedbackOptions["onProgress"],
): AsyncGenerator<Paper> {
  let seen = 0;
  for await (const work of eachWork(course, papers)) {
    onProgress?.((seen += 1), papers.length);
    if (hasRecord(work)) yield feedbackPaper(course, assignment, work);
  }
}

/** Writes `STUDENT_ID.pdf` for each student who handed something in, and says how many. */
export async function writeFeedback(
  course: Course,
  assignment: Assignment,
  folder: string,
  { onProgress, onWarning }: FeedbackOptions = {},
): Promise<number> {
  const papers = await listPapers(course, assignment);
  let written = 0;
  async function* jobs(): AsyncGenerator<PdfJob> {
    for await (const paper of feedbackPapers(course, assignment, papers, onProgress)) {
      yield { file: join(folder, `${idAsFileName(paper.student?.id ?? "")}.pdf`), paper };
    }
  }
  await writePdfs(jobs(), { total: papers.length, onWritten: () => (written += 1), onWarning });
  return written;
}
