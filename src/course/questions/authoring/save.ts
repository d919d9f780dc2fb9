import { ConflictError } from "../../../errors/refusals.js";
import type { QuestionSource } from "../../../question/question.js";
import { lockCourse } from "../../../store/courses.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import { saveQuestion } from "../library.js";
import { QuestionResolver } from "../resolver.js";
import { versionHash } from "../versions.js";

export interface Edit {
  readonly source: QuestionSource;
  /** The version that the author has seen and means to replace, or "any". */
  readonly over?: string;
}

/** Saves all or none, and none that would hide a version that its author has not seen. */
export function saveEdits(outer: Course, edits: readonly Edit[], act: Act): Promise<void> {
  return inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    const versions = (await QuestionResolver.of(course)).ownVersions;
    for (const { source, over } of edits) {
      const latest = versions.get(source.id);
      if (latest && over !== "any" && latest !== over && latest !== versionHash(source)) {
        throw new ConflictError(
          `Nothing was saved: the course already has a different version of "${source.id}". Use another name, or choose to replace it.`,
        );
      }
      await saveQuestion(course, source, act);
    }
  });
}
