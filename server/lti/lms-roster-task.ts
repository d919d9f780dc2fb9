import { fetchRoster } from "../../src/lti/roster.js";
import { jobTask, type JobReport } from "../jobs/job-task.js";

const HIDDEN_STAFF =
  "Moodle lists a non-editing teacher as a student until they have opened Gradeflux from it. Dismiss any who wait. One who was enrolled is dropped when they first open it.";

export default jobTask<null, JobReport>(async ({ course, act }) => {
  const { listed, joined, missing, mayHoldStaff } = await fetchRoster(course, act);
  const names = missing.map(({ name, studentId }) => `${name} (${studentId})`).join(", ");
  return {
    summary: `Students in the LMS: ${listed}. Joined to the roster: ${joined}.`,
    notices: [
      ...(names
        ? [`Enrolled here, and joined to none of the LMS's students: ${names}. Nobody was dropped.`]
        : []),
      ...(mayHoldStaff ? [HIDDEN_STAFF] : []),
    ],
  };
});
