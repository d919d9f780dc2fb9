import type { Course } from "../../src/course/course.js";
import { sourceAt } from "../../src/course/questions/versions.js";
import type { QuestionSource } from "../../src/question/question.js";
import { selectLibraryEntries } from "../../src/store/question-versions.js";

/** The last text that was saved in the course's library under each id. */
export async function libraryQuestions(course: Course) {
  const sources = new Map<string, QuestionSource>();
  for (const { questionId, hash } of await selectLibraryEntries(course.db, course.id))
    sources.set(questionId, await sourceAt(course, hash));
  return sources;
}
