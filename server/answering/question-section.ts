import { randomUUID } from "node:crypto";
import type { PartView } from "../../src/course/answering/part-view.js";
import type { AssignmentView, QuestionView } from "../../src/course/answering/student-view.js";
import { answerTo } from "../../src/course/answering/submission.js";
import { gradeNote } from "../../src/course/assignments/worth.js";
import { hashSecret } from "../../src/course/people/access/secrets.js";
import type { Student } from "../../src/course/people/roster.js";
import type { OwnLook } from "../../src/course/second-looks/own-looks.js";
import type { PartStatement, Solution, Statement } from "../../src/question/present/statement.js";

const SAID_BY_THE_VERDICT =
  /^(Correct|This is not right|This follows from your earlier answers|No answer)\. ?/;

/** What the partial `answering/question` shows. */
export interface QuestionSection extends Omit<Statement, "parts"> {
  readonly number: number;
  readonly variant: number;
  readonly parts: readonly (PartStatement & PartState)[];
  readonly solution?: Solution;
  readonly open: boolean;
  readonly renewed: boolean;
  readonly barred: boolean;
  /** Where it is dropped, or full for all. */
  readonly gradeNote?: string;
  /** In an exam that limits attempts, Save uses one. */
  readonly usesAttempts: boolean;
  /** Makes a form that is sent twice one submission. */
  readonly key: string;
  /** Names the student's drafts of these numbers in their browser. */
  readonly draft: string;
}

interface PartState {
  readonly answer?: PartView;
  /** For elements' ids. It comes from the variant, so it holds when questions are reordered. */
  readonly box: string;
  /** Such as "2(b)". */
  readonly name: string;
  readonly open: boolean;
  readonly takesFiles: boolean;
  readonly answered: boolean;
  /** What arrived too late to count, and waits for staff. */
  readonly delayed?: string;
  readonly feedback?: string;
  readonly chosen?: string;
  /** A written answer of which there is no typed copy. */
  readonly onlyOnPaper: boolean;
  readonly unmarked: boolean;
  readonly showsVerdict: boolean;
  readonly showsPoints: boolean;
  readonly showsReading: boolean;
  readonly showsAttempts: boolean;
  readonly bestCounts: boolean;
  readonly secondLooks: readonly OwnLook[];
  /** The query of the page on which to ask for a second look, where there are points to gain. */
  readonly secondLookQuery?: string;
}

export function questionSection(
  view: AssignmentView,
  question: QuestionView,
  student: Student,
  answering: boolean,
): QuestionSection {
  const { number, variant, statement, solution, renewed } = question;
  const parts = statement.parts.map((part, index) => ({
    ...part,
    ...partState(view, question, part, index, answering && !question.barred),
  }));
  const names = [student.id, student.studentId, view.id, variant, statement.text];
  return {
    ...statement,
    ...{ number, variant, parts, solution, renewed },
    open: parts.some((part) => part.open),
    barred: question.barred && view.state !== "closed",
    gradeNote: gradeNote(question),
    usesAttempts: view.kind === "exam" && parts.some((part) => part.open && part.showsAttempts),
    key: randomUUID(),
    draft: hashSecret(JSON.stringify(names)).slice(0, 20),
  };
}

function partState(
  view: AssignmentView,
  question: QuestionView,
  part: PartStatement,
  index: number,
  takesAnswers: boolean,
): PartState {
  const answer = question.parts[index];
  const { verdict = "blank", typed = "", points, counted, attemptsLeft = null } = answer ?? {};
  const marked = verdict !== "blank" && verdict !== "pending" && verdict !== "unreadable";
  const unmarked = question.unmarked.includes(part.id);
  const hasFullPoints = !question.grade && counted !== undefined && counted >= part.points;
  const secondLooks = view.secondLooks.filter(
    (look) => look.question === question.number && look.part === part.id,
  );
  const canAsk =
    question.disputable.includes(part.id) &&
    !hasFullPoints &&
    secondLooks.every(({ reply }) => reply);
  return {
    answer,
    secondLooks,
    secondLookQuery: canAsk
      ? `variant=${question.variant}&part=${encodeURIComponent(part.id)}`
      : undefined,
    box: `${question.variant}-${index + 1}`,
    name: `${question.number}(${part.id})`,
    open: takesAnswers && attemptsLeft !== 0,
    takesFiles: takesAnswers && part.type === "written",
    answered: verdict !== "blank" && verdict !== "unreadable",
    delayed: answerTo(question.delayed, part.id),
    feedback: answer?.feedback.replace(SAID_BY_THE_VERDICT, ""),
    // A TA or a program may have typed "(b)" for the option B.
    chosen: part.type === "choice" ? answer?.readAs.split(" ").at(-1) : undefined,
    onlyOnPaper:
      part.type === "written" &&
      typed === "" &&
      !answer?.files &&
      (view.onPaper || (unmarked && !takesAnswers)),
    unmarked: unmarked && view.state === "closed",
    showsVerdict:
      verdict !== "blank" &&
      !(verdict === "pending" && (question.grade || (view.state === "closed" && unmarked))),
    showsPoints: points !== undefined && question.grade !== "dropped" && (marked || points > 0),
    showsReading: part.type === "number" || part.type === "expression",
    showsAttempts: takesAnswers && attemptsLeft !== null && !hasFullPoints,
    // On new numbers, the feedback already says which points are kept.
    bestCounts: counted !== undefined && counted !== points && !question.renewed,
  };
}
