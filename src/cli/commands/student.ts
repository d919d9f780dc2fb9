import { Option, type Command } from "commander";
import type { Course } from "../../course/course.js";
import { correctStudentId, previewCorrection } from "../../course/people/correct-id.js";
import { describeMergedGrade, type MergePreview } from "../../course/people/merge/merge-preview.js";
import { mergeStudents, previewMerge } from "../../course/people/merge/merge-students.js";
import { getStudent, nameAndId, type Student } from "../../course/people/roster.js";
import { InputError } from "../../errors/input-error.js";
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
  readonly newId?: string;
  readonly mergeInto?: string;
  readonly reason?: string;
}

export function define(command: Command): void {
  command
    .description("correct a student's id, or merge two records of one student")
    .argument("<id>", "the id that the student has now")
    .addOption(
      new Option(
        "--new-id <id>",
        "give them this id; they keep their numbers, work and code",
      ).conflicts("mergeInto"),
    )
    .option("--merge-into <id>", "move all that they have to this record, which stays")
    .option("--reason <text>", "why, for the log")
    .action(run);
  example(
    courseOptions(previewOptions(command)),
    "gradeflux student 20270141 --new-id 20270114",
    "gradeflux student 20270141 --merge-into 20270114 --dry-run",
  );
}

function run(id: string, flags: Flags): Promise<void> {
  const { newId, mergeInto } = flags;
  const otherId = newId ?? mergeInto;
  if (otherId === undefined)
    throw new InputError("nothing to do for this student", "Add --new-id ID or --merge-into ID.");
  const change = newId === undefined ? merge : correct;
  return withCourse(flags, async (course) => {
    console.log(await change(course, await getStudent(course, id), otherId, flags));
  });
}

async function correct(
  course: Course,
  student: Student,
  newId: string,
  flags: Flags,
): Promise<string> {
  const { studentId, token } = await previewCorrection(course, student, newId);
  const what = `${student.name} from ${student.studentId} to ${studentId}. Their numbers, work and code stay.`;
  if (flags.dryRun) return `This would change the id of ${what}\n${dryRunLine(token)}`;
  await correctStudentId(course, student, newId, commandLineAct(flags.reason), flags);
  return `Changed the id of ${what}`;
}

async function merge(course: Course, from: Student, intoId: string, flags: Flags): Promise<string> {
  const into = await getStudent(course, intoId);
  const preview = await previewMerge(course, from, into, Date.now());
  if (flags.dryRun) return [...mergeLines(preview), dryRunLine(preview.token)].join("\n");
  const asks = asksFirst(flags);
  if (asks) await confirm([...mergeLines(preview), "A merge cannot be undone."]);
  const expect = asks ? preview.token : flags.expect;
  const done = await mergeStudents(course, from, into, commandLineAct(flags.reason), { expect });
  return [
    ...(asks ? [] : mergeLines(done)),
    `Merged ${nameAndId(from)} into ${nameAndId(into)}.`,
  ].join("\n");
}

function mergeLines(preview: MergePreview): string[] {
  return [
    ...preview.grades.flatMap((grade) => [
      `${grade.assignment.title}  ${describeMergedGrade(preview, grade)}`,
      ...grade.notices.map((notice) => `  ${notice}`),
    ]),
    ...preview.notices,
  ];
}
