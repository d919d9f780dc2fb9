import { countMoves } from "../../src/course/grades/moves.js";
import type { Previewed } from "../../src/course/grades/preview.js";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import type { QuestionSource } from "../../src/question/question.js";
import { jobTask } from "../jobs/job-task.js";

interface Input extends Required<Previewed> {
  readonly slug: string;
  readonly sources: readonly QuestionSource[];
  readonly keepPoints: boolean;
  readonly reissue: boolean;
  readonly reason: string;
}

export default jobTask(
  async ({ course, act, onProgress }, { slug, sources, reason, ...options }: Input) => {
    const { moves } = await applyRegrade(
      course,
      slug,
      sources,
      { ...act, reason },
      { ...options, onProgress },
    );
    const { rising, falling } = countMoves(moves);
    return {
      summary: `The regrade is done. Grades that rose: ${rising}. Grades that fell: ${falling}.`,
    };
  },
);
