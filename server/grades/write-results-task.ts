import { getAssignment } from "../../src/course/assignments/assignment.js";
import { standingResults } from "../../src/course/grades/results-so-far.js";
import { REPORT_FILES } from "../../src/course/hand-ins/sheets/report-files.js";
import { csvText } from "../../src/exchange/sheets/write-csv.js";
import { jobTask } from "../jobs/job-task.js";

export default jobTask(async ({ course, onProgress, saveFile }, slug: string) => {
  const results = await standingResults(course, await getAssignment(course, slug), onProgress);
  for (const [name, rows] of Object.entries(REPORT_FILES))
    await saveFile(name, csvText(rows(results)));
  const graded = results.papers.filter(({ score }) => score !== null).length;
  return { summary: `${graded} of ${results.papers.length} students have a grade.` };
});
