import type { Command } from "commander";
import { publishedFrom } from "../../course/assignments/published.js";
import { closeAssignment } from "../../course/assignments/release.js";
import {
  commandLineAct,
  courseOptions,
  withCourse,
  type CourseOptions,
} from "../course-options.js";
import { example } from "../example.js";

export function define(command: Command): void {
  command
    .description("stop taking answers now, without releasing the marks")
    .argument("<assignment>", "the assignment's YAML file")
    .action(run);
  example(courseOptions(command), "gradeflux close midterm.yaml");
}

function run(file: string, flags: CourseOptions): Promise<void> {
  return withCourse(flags, async (course) => {
    const { assignment } = await publishedFrom(course, file);
    await closeAssignment(course, assignment, commandLineAct());
    console.log(
      `Closed ${assignment.title}. Clocks and extensions that are running go on to their end.`,
    );
  });
}
