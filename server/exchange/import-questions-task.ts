import { importSummary } from "../../src/course/questions/import-questions.js";
import { importToLibrary } from "../../src/course/questions/import-to-library.js";
import { jobTask } from "../jobs/job-task.js";

export default jobTask(
  async ({ course, act, onProgress }, file: { name: string; bytes: Uint8Array }) => {
    const result = await importToLibrary(course, file, act, onProgress);
    const questions = result.questions.map(({ source, ...rest }) => ({ id: source.id, ...rest }));
    return { summary: importSummary(result), questions, leftOut: result.leftOut };
  },
);
