import { previewRegrade } from "../../src/course/grades/regrade/regrade.js";
import type { QuestionSource } from "../../src/question/question.js";
import { jobTask } from "../jobs/job-task.js";

interface Input {
  readonly slug: string;
  readonly sources: readonly QuestionSource[];
}

/** The result holds the sources and a token for each choice, so that what is applied is what was shown. */
export default jobTask(async ({ course, act, onProgress }, { slug, sources }: Input) => {
  const regrade = await previewRegrade(course, slug, sources, { onProgress }, act.now);
  const keeping = await previewRegrade(
    course,
    slug,
    sources,
    { keepPoints: true, onProgress },
    act.now,
  );
  const kept = new Map(keeping.moves.map(({ student, after }) => [student.id, after.score]));
  const moves = regrade.moves.map((move) => ({
    ...move,
    kept: kept.get(move.student.id) ?? move.before.score,
  }));
  const losesPoints = keeping.token !== regrade.token;
  const keptCourseMoves = losesPoints ? keeping.courseMoves : [];
  return {
    ...regrade,
    moves,
    keptCourseMoves,
    losesPoints,
    keepingToken: keeping.token,
    slug,
    sources,
  };
});
