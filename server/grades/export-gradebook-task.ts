import {
  exportGradebook,
  type GradebookOptions,
} from "../../src/course/grades/export-gradebook.js";
import { InputError } from "../../src/errors/input-error.js";
import { jobTask } from "../jobs/job-task.js";
import { pageProblem, withoutFlags } from "../pages/sheet-wording.js";

const MOST_NOTICES = 30;

export default jobTask(async ({ course, act, saveFile }, options: GradebookOptions) => {
  const { into, format } = options;
  const { bytes, notices } = await exportGradebook(course, options, act.now).catch(
    (error: unknown) => {
      throw error instanceof InputError && error.place ? new InputError(pageProblem(error)) : error;
    },
  );
  const ending = format === "csv" || format === "xlsx" ? `.${format}` : `-${format}.csv`;
  await saveFile(into ? `filled-${into.file}` : `${course.slug}-grades${ending}`, bytes);

  const shown = notices.map(withoutFlags);
  const isLong = shown.length > MOST_NOTICES;
  if (isLong) await saveFile("notices.txt", shown.join("\n"));
  return {
    summary: into ? `The grades are filled into ${into.file}.` : "The grades are ready.",
    notices: isLong ? [`There are ${shown.length} things to check. See notices.txt.`] : shown,
  };
});
