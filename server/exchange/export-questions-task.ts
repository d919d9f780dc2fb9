import { exportPublished } from "../../src/course/assignments/export-published.js";
import type { ExportFormat } from "../../src/exchange/lms/export-quiz.js";
import { jobTask } from "../jobs/job-task.js";

interface Input {
  readonly slug: string;
  readonly format: ExportFormat;
  readonly variants: number;
}

export default jobTask(async ({ course, onProgress, saveFile }, input: Input) => {
  const { slug, format, variants } = input;
  const exported = await exportPublished(course, slug, format, { variants, onProgress });
  await saveFile(`${slug}-${format}.${exported.extension}`, exported.bytes);
  return {
    summary: "The file is ready. It holds the answers, so keep it from students.",
    notices: exported.notices,
  };
});
