import { filesOn, type ShownFile } from "../../src/course/answering/part-view.js";
import {
  answerTo,
  type FileChange,
  type StoredMark,
  type UploadedFile,
} from "../../src/course/answering/submission.js";
import { gradeNote } from "../../src/course/assignments/worth.js";
import type { AssignmentHistory } from "../../src/course/grades/history.js";
import { issuedKeyText } from "../../src/course/grades/issued-key.js";
import type { PartScore, QuestionScore } from "../../src/course/grades/score.js";
import type { QuestionWork } from "../../src/course/papers/work.js";
import type { DecimalMark } from "../../src/quantity/print-number.js";
import { percent } from "../assignments/assignment-status.js";

const SOURCES = { online: "online", sheet: "from a spreadsheet", paper: "typed in from paper" };

interface ShownPart extends Omit<PartScore, "earlier"> {
  readonly keyText?: string;
  readonly files: readonly ShownFile[];
  readonly isKept: boolean;
  readonly lateLoss: number | false;
  readonly place: string;
}

/** A change to the files of a written part. */
interface PastFile {
  readonly id: string;
  readonly file?: UploadedFile;
  readonly removes?: true;
}

interface PastAnswer extends Partial<StoredMark & PastFile> {
  readonly typed?: string;
  readonly replaced: boolean;
  readonly at: number;
  readonly source: string;
  readonly author: string | null;
}

export interface WorkedQuestion extends Partial<Omit<QuestionScore, "parts">> {
  readonly title: string;
  readonly shownAt: number | null;
  readonly gradeNote?: string;
  readonly parts?: readonly ShownPart[];
  readonly past: readonly PastAnswer[];
}

/** Each part with the answer that counts, its key, and all that was ever sent for its question. */
export function workedQuestions(
  { work, grade, answers }: AssignmentHistory,
  decimalMark: DecimalMark | undefined,
): WorkedQuestion[] {
  return work.questions.map((each, index) => {
    const score = grade.questions[index];
    const parts = score?.parts.map((part) => shownPart(each, part, decimalMark));
    const past = answers
      .filter(({ question }) => question === each.number)
      .flatMap(({ replaced, submission: { marks, typed, source, ...sent } }) =>
        [...marks, ...pastFiles(sent.reading.file)].map((mark) => ({
          ...{ ...mark, replaced, typed: answerTo(typed, mark.id) },
          ...{
            at: sent.submittedAt ?? sent.recordedAt,
            source: source === "online" && sent.author ? "as decided" : SOURCES[source],
            author: sent.author,
          },
        })),
      );
    const { title } = each.version.outline;
    return {
      ...score,
      title,
      shownAt: each.shownAt,
      gradeNote: score && gradeNote(score),
      parts,
      past,
    };
  });
}

function pastFiles(change: FileChange | undefined): PastFile[] {
  if (!change) return [];
  return [{ id: change.part, ...("added" in change ? { file: change.added } : { removes: true }) }];
}

function shownPart(
  work: QuestionWork,
  { earlier, ...score }: PartScore,
  decimalMark?: DecimalMark,
): ShownPart {
  const part = work.parts.find(({ id }) => id === score.id);
  return {
    ...score,
    keyText: part && issuedKeyText({ decimalMark: decimalMark ?? null }, earlier ?? work, part),
    files: filesOn(work, score.id),
    isKept: earlier !== undefined,
    lateLoss: !score.override && !score.grade && Number(percent(1 - score.lateFactor).toFixed(1)),
    place: `${work.number}.${score.id}`,
  };
}
