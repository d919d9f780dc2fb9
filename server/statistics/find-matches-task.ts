import { getAssignment } from "../../src/course/assignments/assignment.js";
import { findMatches } from "../../src/course/grades/statistics/matches.js";
import { loadResults } from "../../src/course/grades/statistics/results.js";
import { jobTask } from "../jobs/job-task.js";

export default jobTask(async ({ course }, slug: string) => {
  const results = await loadResults(course, await getAssignment(course, slug));
  return { slug, students: results.length, matches: findMatches(results) };
});
