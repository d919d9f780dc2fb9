import { randomUUID } from "node:crypto";
import type { PartView } from "../../src/course/answering/part-view.js";
import type {
  AssignmentSummary,
  AssignmentView,
  QuestionView,
} from "../../src/course/answering/student-view.js";
import { hashSecret } from "../../src/course/people/access/secrets.js";
import type { Student } from "../../src/course/people/roster.js";
import type { PartStatement } from "../../src/question/present/statement.js";

const SAID_BY_THE_VERDICT =
  /^(Correct|This is not right|This follows from your earlier answers|No answer)\. ?/;

interface Reader {
  readonly student: Student;
  readonly now: number;
  /** Staff look through the student's eyes, and can change nothing. */
  readonly onlooker?: boolean;
}

/** What the template `answering/assignments` shows. */
export function listPage(summaries: readonly AssignmentSummary[]): object {
  const current = summaries.filter(({ state }) => state !== "closed");
  const groups = [
    { heading: "Open now", entries: current.filter(({ kind }) => kind !== "practice") },
    { heading: "Practice", entries: current.filter(({ kind }) => kind === "practice") },
    { heading: "Closed", entries: summaries.filter(({ state }) => state === "closed").reverse() },
  ];
  return { groups: groups.filter(({ entries }) => entries.length > 0) };
}

/** What the template `answering/assignment` shows. */
export function assignmentPage(view: AssignmentView, reader: Reader): object {
  const { state, kind, minutes, ends, late } = view;
  const running = state === "open" || state === "late";
  const timed = running && ends !== undefined && (minutes !== undefined || kind === "exam");
  return {
    ...view,
    path: `/assignments/${encodeURIComponent(view.id)}`,
    onlooker: reader.onlooker && reader.student,
    answering: running && !reader.onlooker,
    msLeft: timed && !reader.onlooker ? ends - reader.now : undefined,
    latePercent: late && late.penalty * 100,
    hasSolutions: view.questions.length > 0 && view.questions.every(({ solution }) => solution),
    questions: view.questions.map((question) =>
      questionSection(view, question, reader, running && !reader.onlooker),
    ),
  };
}

function questionSection(
  view: AssignmentView,
  { number, variant, statement, parts: answers, solution }: QuestionView,
  { student }: Reader,
  answering: boolean,
): object {
  const parts = statement.parts.map((part, index) => {
    const answer = answers[index];
    const open = answering && answer?.attemptsLeft !== 0;
    return { ...part, ...partState(part, answer), answer, open, box: `${number}-${index + 1}` };
  });
  const unlimited = answers.every(({ attemptsLeft }) => attemptsLeft === null);
  return {
    ...statement,
    number,
    parts,
    solution,
    open: parts.some((part) => part.open),
    // Saving unasked must never cost an attempt, or make an answer late.
    autosave: view.kind === "exam" && unlimited && !view.late,
    key: randomUUID(),
    // Others may use the same browser, and a draft is worthless once the numbers change.
    draft: hashSecret(
      JSON.stringify([student.id, student.studentId, view.id, variant, statement.text]),
    ).slice(0, 20),
  };
}

function partState(part: PartStatement, answer?: PartView): object {
  const { verdict = "blank", points, counted, attemptsLeft = null } = answer ?? {};
  const marked = verdict !== "blank" && verdict !== "pending" && verdict !== "unreadable";
  return {
    feedback: answer?.feedback.replace(SAID_BY_THE_VERDICT, ""),
    // A TA or a program may have typed "(b)" for the option B.
    chosen: part.type === "choice" && answer?.readAs.split(" ").at(-1),
    showsVerdict: verdict !== "blank",
    showsPoints: points !== undefined && (marked || points > 0),
    showsReading: part.type === "number" || part.type === "expression",
    showsAttempts: attemptsLeft !== null && !(counted !== undefined && counted >= part.points),
    otherCounts: counted !== undefined && counted !== points,
  };
}
