import type { Identity } from "../../../exchange/sheets/identity.js";
import type { Mark } from "../../../marking/marks.js";
import { answerTo } from "../../answering/submission.js";
import type { Grade, PartScore } from "../../grades/score.js";
import type { PaperWork, QuestionWork } from "../../papers/work.js";

/** Something in a sheet that needs a person. */
export interface ReviewItem {
  readonly row?: number;
  /** The student's id, or what a stranger's row has in its place. */
  readonly studentId: string;
  readonly question?: number;
  readonly part?: string;
  readonly typed: string;
  readonly problem: string;
}

/** A part whose points wait for a person. */
interface OpenPart {
  readonly question: number;
  readonly part: string;
  readonly typed: string;
  readonly problem: string;
}

const MONTH = "(jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*";
const DATE = new RegExp(
  String.raw`^(\d{4}-\d\d-\d\d|\d\d?([./-])\d\d?\2\d{2,4}|\d\d?[.-] ?${MONTH}|${MONTH}[ -]\d\d?)\b`,
  "i",
);

export function openParts({ questions }: PaperWork, grade: Grade): OpenPart[] {
  return questions.flatMap((work, index) => openIn(work, grade.questions[index]?.parts ?? []));
}

function openIn(work: QuestionWork, parts: readonly PartScore[]): OpenPart[] {
  const onRecord = work.submissions.findLast(({ source }) => source !== "online");
  const open: OpenPart[] = [];
  for (const [index, { id, max, override, typed }] of parts.entries()) {
    if (override) continue;
    const mark = onRecord?.marks.find((each) => each.id === id);
    if (work.question.parts[index]?.type === "written") {
      const problem = `a written part needs its points, from 0 to ${max}`;
      open.push({ question: work.number, part: id, typed, problem });
    } else if (mark?.verdict === "unreadable") {
      const text = answerTo(onRecord?.typed, id) ?? "";
      const problem = `unreadable: ${unreadableCause(text, mark)}`;
      open.push({ question: work.number, part: id, typed: text, problem });
    }
  }
  return open;
}

export function unreadableCause(typed: string, { feedback }: Mark): string {
  return DATE.test(typed)
    ? "This is a date, which a spreadsheet may have made of a fraction or a decimal."
    : feedback;
}

export function claimedId({ studentId, login, email, paperCode, lmsId }: Identity): string {
  return studentId ?? login ?? email ?? paperCode ?? lmsId ?? "";
}
