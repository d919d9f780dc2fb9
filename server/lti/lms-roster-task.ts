import { fetchRoster } from "../../src/lti/roster.js";
import { jobTask, type JobReport } from "../jobs/job-task.js";

export default jobTask<null, JobReport>(async ({ course, act }) => {
  const { listed, joined, missing } = await fetchRoster(course, act);
  const names = missing.map(({ name, studentId }) => `${name} (${studentId})`).join(", ");
  return {
    summary: `Students in the LMS: ${listed}. Joined to the roster: ${joined}.`,
    notices: names
      ? [`Enrolled here, and not found in the LMS: ${names}. Nobody was dropped.`]
      : [],
  };
});
