import { isDeepStrictEqual } from "node:util";
import { getAssignment, type Slot } from "../../src/course/assignments/assignment.js";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import { ConflictError } from "../../src/errors/refusals.js";
import type { QuestionSource } from "../../src/question/question.js";
import { jobTask } from "../jobs/job-task.js";

interface Input {
  readonly slug: string;
  /** The assignment's questions at the time of the preview. */
  readonly slots: readonly Slot[];
  readonly sources: readonly QuestionSource[];
  readonly keepPoints: boolean;
  readonly reissue: boolean;
  readonly reason: string;
}

export default jobTask(async ({ course, act, onProgress }, input: Input) => {
  const { slug, slots, sources, keepPoints, reissue, reason } = input;
  if (!isDeepStrictEqual(slots, (await getAssignment(course, slug)).slots)) {
    throw new ConflictError("The assignment has changed since this preview. Make a new one.");
  }
  const options = { keepPoints, reissue, onProgress };
  const { moves } = await applyRegrade(course, slug, sources, { ...act, reason }, options);
  const rose = moves.filter(({ before, after }) => after.score > before.score).length;
  const fell = moves.filter(({ before, after }) => after.score < before.score).length;
  return { summary: `The regrade is done. Grades that rose: ${rose}. Grades that fell: ${fell}.` };
});
