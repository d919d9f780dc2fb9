import { Option, type Command } from "commander";
import type { Assignment } from "../../course/assignments/assignment.js";
import { publishedFrom } from "../../course/assignments/published.js";
import { previewRelease, releaseMarks, withdrawMarks } from "../../course/assignments/release.js";
import { counted } from "../../course/counted.js";
import type { Course } from "../../course/course.js";
import {
  commandLineAct,
  courseOptions,
  withCourse,
  type CourseOptions,
} from "../course-options.js";
import { example } from "../example.js";
import {
  asksFirst,
  confirm,
  dryRunLine,
  previewOptions,
  type PreviewFlags,
} from "../previewing.js";

interface Flags extends CourseOptions, PreviewFlags {
  readonly withdraw?: boolean;
}

export function define(command: Command): void {
  command
    .description("show students their marks, those of a paper exam too")
    .argument("<assignment>", "the assignment's YAML file")
    .addOption(
      new Option("--withdraw", "hide the marks again; this reopens nothing").conflicts([
        "dryRun",
        "expect",
      ]),
    )
    .action(run);
  example(
    courseOptions(previewOptions(command)),
    "gradeflux release midterm.yaml --dry-run",
    "gradeflux release midterm.yaml",
  );
}

function run(file: string, flags: Flags): Promise<void> {
  return withCourse(flags, async (course) => {
    const { assignment, notices } = await publishedFrom(course, file);
    for (const notice of notices) console.error(notice);
    console.log(
      await (flags.withdraw ? withdraw(course, assignment) : release(course, assignment, flags)),
    );
  });
}

async function withdraw(course: Course, assignment: Assignment): Promise<string> {
  if (assignment.releasedAt === null) return `The marks of ${assignment.title} are not released.`;
  await withdrawMarks(course, assignment, commandLineAct());
  return `Withdrew the marks of ${assignment.title}. It has not reopened.`;
}

async function release(course: Course, assignment: Assignment, flags: Flags): Promise<string> {
  if (assignment.releasedAt !== null)
    return `The marks of ${assignment.title} are already released.`;
  const { shown, notices, token } = await previewRelease(course, assignment, Date.now());
  const scores = shown.map(({ student, score, max, waiting }) => {
    const unmarked = waiting > 0 ? `, with ${counted(waiting, "part")} still to mark` : "";
    return `${student.studentId}  ${student.name}  ${score === null ? "nothing handed in" : `${score}/${max}${unmarked}`}`;
  });
  if (flags.dryRun) return [...scores, ...notices, dryRunLine(token)].join("\n");
  const asks = asksFirst(flags);
  if (asks) await confirm([...scores, ...notices]);
  await releaseMarks(course, assignment, commandLineAct(), { expect: asks ? token : flags.expect });
  return [
    ...(asks ? [] : notices),
    `Released the marks of ${assignment.title} to ${counted(shown.length, "student")}.`,
  ].join("\n");
}
