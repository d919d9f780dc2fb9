import type { QuestionSource } from "../../question/question.js";
import type { LibraryEntry } from "../../store/question-versions.js";
import type { Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { questionVersions } from "./library.js";
import { issuedQuestions } from "./question-choice.js";
import { findQuestion } from "./question-files.js";
import { isInBank } from "./shelf.js";
import { outlineAt, sourceAt, versionHash } from "./versions.js";

export interface IssuedQuestion {
  readonly id: string;
  readonly title: string;
  /** The course's own latest version, or failing that the bank's, where it is not the issued one. */
  readonly other?: QuestionSource;
  /** Who saved that version and when, unless it is the bank's. */
  readonly saved?: LibraryEntry;
}

/** An assignment's questions, each with the version that a regrade could bring in. */
export async function otherVersions(
  course: Course,
  assignment: Assignment,
): Promise<IssuedQuestion[]> {
  const questions: IssuedQuestion[] = [];
  for (const [id, issued] of await issuedQuestions(course, assignment)) {
    const hash = versionHash(issued);
    const { title } = await outlineAt(course, hash);
    const [saved] = await questionVersions(course, id);
    const other = saved
      ? await sourceAt(course, saved.hash)
      : isInBank(id)
        ? findQuestion(id)
        : undefined;
    const differs = other && versionHash(other) !== hash;
    questions.push(differs ? { id, title, other, saved } : { id, title });
  }
  return questions;
}
