import type { Draft } from "../../src/course/assignments/assignment-file.js";
import { findAssignment } from "../../src/course/assignments/assignment.js";
import { publish } from "../../src/course/assignments/publish.js";
import { jobTask } from "../jobs/job-task.js";

export default jobTask(async ({ course, act, onProgress }, draft: Draft) => {
  const before = await findAssignment(course, draft.slug);
  const { notices } = await publish(course, draft, act, { onProgress });
  return { summary: before ? "The changes are saved." : `${draft.title} is published.`, notices };
});
