import { Option, type Command } from "commander";
import type { Assignment } from "../../course/assignments/assignment.js";
import { publishedFrom } from "../../course/assignments/published.js";
import { counted } from "../../course/counted.js";
import type { Course } from "../../course/course.js";
import { answerGroups } from "../../course/hand-ins/review/answer-groups.js";
import { decide, type Decision } from "../../course/hand-ins/review/decide.js";
import { settleDelayed } from "../../course/hand-ins/review/delayed-answers.js";
import type { AnswerSource } from "../../course/hand-ins/review/faults.js";
import { reviewQueue } from "../../course/hand-ins/review/review-queue.js";
import { assignRows, setRowsAside } from "../../course/hand-ins/sheets/settle-rows.js";
import { enrolledStudent } from "../../course/people/roster.js";
import { replyToSecondLook } from "../../course/second-looks/reply.js";
import { InputError } from "../../errors/input-error.js";
import { count } from "../arguments.js";
import {
  commandLineAct,
  courseOptions,
  withCourse,
  type CourseOptions,
} from "../course-options.js";
import { example } from "../example.js";
import { groupText, reviewText } from "../review-text.js";

interface Options extends CourseOptions {
  readonly group?: string;
  readonly row?: number;
  readonly student?: string;
  readonly points?: string;
  readonly comment?: string;
  readonly readAs?: string;
  readonly setAside?: boolean;
  readonly count?: AnswerSource;
  readonly accept?: number[];
  readonly decline?: number[];
  readonly replyTo?: number;
}

export function define(command: Command): void {
  const option = (flags: string, description: string, ...conflicts: string[]): Option =>
    new Option(flags, description).conflicts(conflicts);
  command
    .description("list the answers that need a person or went wrong alike, and decide on them")
    .argument("<assignment>", "the assignment's YAML file")
    .addOption(option("--group <id>", "a group of answers in the list", "row"))
    .option("--student <id>", "only this student of the group; or whose the row is")
    .addOption(option("--points <points>", "give the group these points", "row", "readAs"))
    .addOption(option("--comment <text>", "with --points, what the student is told", "readAs"))
    .addOption(option("--read-as <text>", "mark this in place of what was typed", "row"))
    .option("--row <id>", "a row in the list that was not marked", count)
    .addOption(option("--set-aside", "leave the row unmarked", "group", "student"))
    .addOption(
      option(
        "--count <answer>",
        "where paper and online differ, the one that counts",
        "row",
        "readAs",
        "points",
      ).choices(["online", "paper"]),
    )
    .addOption(
      option(
        "--accept <id...>",
        "count answers that arrived late, as of when they were typed",
        "group",
        "row",
        "decline",
      ).argParser(ids),
    )
    .addOption(
      option(
        "--decline <id...>",
        "take answers that arrived late off the list",
        "group",
        "row",
      ).argParser(ids),
    )
    .addOption(
      option(
        "--reply-to <id>",
        "reply to a request for a second look with --comment, and with any new --points",
        ...["group", "row", "student", "readAs", "setAside", "count", "accept", "decline"],
      ).argParser(count),
    )
    .action(review);
  example(
    courseOptions(command),
    "gradeflux review exam.yaml",
    'gradeflux review exam.yaml --group 3fa2c91b07de --points 1 --comment "Right method"',
    "gradeflux review exam.yaml --row 4 --student 001",
  );
}

function ids(text: string, earlier: number[] = []): number[] {
  return [...earlier, count(text)];
}

async function review(file: string, options: Options): Promise<void> {
  const { group, row, student, points, comment, readAs, setAside, accept, decline } = options;
  const text = await withCourse(options, async (course) => {
    const { assignment } = await publishedFrom(course, file);
    const delayed = accept ?? decline;
    if (delayed) {
      await settleDelayed(course, assignment, delayed, accept !== undefined, commandLineAct());
      return `${accept ? "Accepted" : "Declined"} ${counted(delayed.length, "answer")}.`;
    }
    if (options.replyTo !== undefined) {
      if (!comment) throw new InputError("the reply is missing", "Give it with --comment.");
      const reply = { text: comment, points };
      await replyToSecondLook(course, assignment, options.replyTo, reply, commandLineAct());
      return "The reply is sent.";
    }
    if (group !== undefined) return reviewGroup(course, assignment, options);
    if (row !== undefined) return settleRow(course, assignment, row, options);
    if ((student ?? points ?? comment ?? readAs ?? setAside ?? options.count) !== undefined) {
      throw new InputError("nothing is chosen", "Give --group or --row an id from the list.");
    }
    return reviewText(
      await answerGroups(course, assignment),
      await reviewQueue(course, assignment),
      course.timeZone,
    );
  });
  console.log(text);
}

async function reviewGroup(
  course: Course,
  assignment: Assignment,
  options: Options,
): Promise<string> {
  const group = (await answerGroups(course, assignment)).find(({ id }) => id === options.group);
  if (!group) throw new InputError(`there is no group "${options.group}"`, "List them again.");
  const own = group.answers.filter(({ student }) => student.studentId === options.student);
  if (options.student !== undefined && own.length === 0) {
    throw new InputError(`"${options.student}" is not in this group`, "Check the student's id.");
  }
  const decision = decisionIn(options);
  if (!decision) return groupText(own.length > 0 ? own : group.answers);

  // Points that a person gave change only for a student who is named.
  const answers = own.length > 0 ? own : group.answers.filter(({ override }) => !override);
  if (answers.length === 0) {
    throw new InputError("all of this group have points from a person", "Name one with --student.");
  }
  const versions = answers.map(({ version }) => version);
  await decide(course, assignment, versions, decision, commandLineAct());
  return `Saved for ${answers.length} of the ${group.answers.length} in the group.`;
}

function decisionIn({ readAs, points, comment, count }: Options): Decision | undefined {
  if (count !== undefined) return { counts: count };
  if (readAs !== undefined) return { meant: readAs };
  if ((points ?? comment) === undefined) return undefined;
  return { points: points ?? "", comment: comment ?? "" };
}

async function settleRow(
  course: Course,
  assignment: Assignment,
  row: number,
  { student, setAside }: Options,
): Promise<string> {
  if (setAside) {
    await setRowsAside(course, assignment, row, commandLineAct());
    return "The row is set aside.";
  }
  if (student === undefined)
    throw new InputError("whose row is it?", "Give --student or --set-aside.");
  const owner = await enrolledStudent(course, student);
  await assignRows(course, assignment, row, owner, commandLineAct());
  return `The answers are marked as those of ${owner.name}.`;
}
