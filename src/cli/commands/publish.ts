import type { Command } from "commander";
import type { Assignment } from "../../course/assignments/assignment.js";
import { datesText } from "../../course/assignments/sections.js";
import { counted } from "../../course/counted.js";
import { listStudents } from "../../course/people/roster.js";
import { timeText } from "../../course/times.js";
import { withData } from "../course-options.js";
import { example } from "../example.js";
import { publishFile, publishOptions, warn, type PublishFlags } from "../publishing.js";

export function define(command: Command): void {
  publishOptions(command)
    .description("store an assignment and issue each student's numbers; safe to repeat")
    .argument("<assignment>", "the assignment's YAML file")
    .action(run);
  example(command, "gradeflux publish homework-3.yaml --roster roster.csv");
}

function run(file: string, flags: PublishFlags): Promise<void> {
  return withData(flags, async (db) => {
    const publication = await publishFile(db, file, flags);
    if (!publication) return;
    const { course, assignment, issued } = publication;
    if (assignment.stage === "draft") {
      console.log(
        `Stored ${assignment.title} as the draft ${assignment.slug}. No student sees it.`,
      );
      console.log(
        "Try it on its page in the browser. Publish it there, or by taking `draft: true` out of the file.",
      );
      return;
    }
    const students = (await listStudents(course)).length;
    const papers = `${counted(students, "student")}, ${counted(issued, "new paper")}`;
    console.log(`Published ${assignment.title} as ${assignment.slug}: ${papers}.`);
    console.log(availability(assignment));
    for (const own of assignment.rules.sections ?? [])
      console.log(`Section ${own.section}: ${datesText(own, assignment.timeZone)}.`);
    if (students === 0) warn(["Nobody is enrolled yet. Add --roster FILE to enrol the class."]);
  });
}

function availability({
  kind,
  rules: { opens, due, closes },
  timeZone,
  closedAt,
  releasedAt,
}: Assignment): string {
  if (kind === "exam" && opens === undefined && releasedAt !== null)
    return "It is on paper, and its marks are released.";
  if (closedAt !== null && closedAt < Date.now())
    return `It was closed on ${timeText(closedAt, timeZone)}, except for clocks and extensions that still run. A deadline in the future would reopen it for all.`;
  const times = Object.entries({ Opens: opens, Due: due, Closes: closes }).flatMap(
    ([name, time]) => (time === undefined ? [] : [`${name} ${timeText(time, timeZone)}.`]),
  );
  if (opens !== undefined) return times.join(" ");
  if (kind === "exam") return "It is not visible online, as it is an exam with no `opens` time.";
  return ["Visible online now.", ...times].join(" ");
}
