import { getAssignment } from "../../src/course/assignments/assignment.js";
import { previewRegrade } from "../../src/course/grades/regrade/regrade.js";
import type { QuestionSource } from "../../src/question/question.js";
import { jobTask } from "../jobs/job-task.js";

interface Input {
  readonly slug: string;
  readonly sources: readonly QuestionSource[];
}

/** The result holds the sources, so that what is applied is what was shown. */
export default jobTask(async ({ course, onProgress }, { slug, sources }: Input) => {
  const { slots } = await getAssignment(course, slug);
  const regrade = await previewRegrade(course, slug, sources, { reissue: true, onProgress });
  const losesPoints = regrade.moves.some(({ parts }) =>
    parts.some((part) => part.after < part.before),
  );
  const keeping = losesPoints
    ? await previewRegrade(course, slug, sources, { keepPoints: true, onProgress })
    : regrade;
  const kept = new Map(keeping.moves.map(({ student, after }) => [student.id, after.score]));
  const moves = regrade.moves.map((move) => ({
    ...move,
    kept: kept.get(move.student.id) ?? move.before.score,
  }));
  return { ...regrade, moves, losesPoints, slug, slots, sources };
});
