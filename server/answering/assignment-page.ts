import type { AssignmentView } from "../../src/course/answering/student-view.js";
import { UPLOAD_TYPES } from "../../src/course/answering/uploads/file-type.js";
import { UPLOAD_LIMITS } from "../../src/course/answering/uploads/stored-files.js";
import type { Course } from "../../src/course/course.js";
import { hashSecret } from "../../src/course/people/access/secrets.js";
import type { Student } from "../../src/course/people/roster.js";
import { questionSection, type QuestionSection } from "./question-section.js";

interface Reader {
  readonly course: Course;
  readonly student: Student;
  readonly now: number;
  /** Staff look through the student's eyes, and can change nothing. */
  readonly onlooker?: boolean;
  readonly triedAt?: string;
}

/** What the templates `answering/assignment`, `changes` and `finish` show. */
export interface AssignmentPage extends Omit<AssignmentView, "questions"> {
  readonly path: string;
  readonly onlooker?: Student;
  /** In an instructor's trial: the address of the assignment's own page. */
  readonly triedAt?: string;
  readonly answering: boolean;
  /** For the page's script, which an onlooker does not get. */
  readonly script?: {
    readonly now: number;
    readonly owner: string;
    /** When what is typed is sent without being asked. */
    readonly sends: "always" | "at-the-end" | "never";
    readonly ends?: number;
    /** Solutions are left out until the browser has sent the answers that it holds. */
    readonly awaitsUnsent: boolean;
  };
  /** While an exam or timed work is running. */
  readonly progress?: {
    readonly answered: number;
    readonly parts: number;
    /** Such as "1(b), 2(a)". */
    readonly unanswered: string;
  };
  readonly uploads: typeof UPLOAD_LIMITS & { readonly types: string };
  readonly latePercent?: number;
  readonly usesAttempts: boolean;
  readonly hasDelayed: boolean;
  readonly hasUnmarked: boolean;
  readonly hasSolutions: boolean;
  readonly questions: readonly QuestionSection[];
}

export function assignmentPath(id: string, { triedAt }: Pick<Reader, "triedAt"> = {}): string {
  return triedAt ? `${triedAt}/trial` : `/assignments/${encodeURIComponent(id)}`;
}

/** Names one student's work in a browser that others may use. It outlasts a session. */
export function ownerOf({ course, student }: Reader, assignment: string): string {
  return hashSecret(JSON.stringify(["owner", course.secret, student.id, assignment])).slice(0, 20);
}

export function assignmentPage(
  view: AssignmentView,
  reader: Reader,
  awaitsUnsent = false,
): AssignmentPage {
  const { state, kind, minutes, late } = view;
  const { student, now, onlooker } = reader;
  const answering = (state === "open" || state === "late") && !onlooker;
  const sends = kind === "exam" ? "always" : minutes === undefined ? "never" : "at-the-end";
  const isSitting = answering && sends !== "never";
  const ends = isSitting ? view.ends : undefined;
  const questions = view.questions.map((each) => questionSection(view, each, student, answering));
  const parts = questions.flatMap((question) => question.parts);
  const hasDelayed = parts.some(({ delayed }) => delayed !== undefined);
  return {
    ...view,
    path: assignmentPath(view.id, reader),
    triedAt: reader.triedAt,
    onlooker: onlooker ? student : undefined,
    answering,
    script: onlooker
      ? undefined
      : { now, owner: ownerOf(reader, view.id), sends, ends, awaitsUnsent },
    progress: isSitting ? progressOf(parts) : undefined,
    // HEIC is not among the types, so that a phone that can convert its photos has reason to.
    uploads: { ...UPLOAD_LIMITS, types: UPLOAD_TYPES.join() },
    latePercent: late && late.penalty * 100,
    usesAttempts: questions.some(({ usesAttempts }) => usesAttempts),
    provisional: view.provisional === true || hasDelayed,
    hasDelayed,
    hasUnmarked: view.provisional === true,
    hasSolutions: questions.length > 0 && questions.every(({ solution }) => solution),
    questions,
  };
}

function progressOf(parts: QuestionSection["parts"]): AssignmentPage["progress"] {
  const names = parts.filter(({ answered }) => !answered).map(({ name }) => name);
  return {
    answered: parts.length - names.length,
    parts: parts.length,
    unanswered: names.join(", "),
  };
}
