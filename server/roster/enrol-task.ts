import { enrol } from "../../src/course/people/enrol.js";
import { readRoster } from "../../src/exchange/sheets/roster.js";
import { jobTask } from "../jobs/job-task.js";
import type { RosterFile } from "./read-roster-task.js";

interface Input extends RosterFile {
  readonly dropMissing: boolean;
}

export default jobTask(async ({ course, act }, { name, bytes, options, dropMissing }: Input) => {
  const { students } = readRoster(bytes, name, options);
  const { added, changed, missing, notices } = await enrol(course, students, act, { dropMissing });
  const dropped = dropMissing ? missing.length : 0;
  return {
    summary: `The roster is saved: ${added.length} added, ${changed.length} updated, ${dropped} dropped.`,
    notices,
  };
});
