import type { Command } from "commander";
import { readAssignmentFile } from "../../course/assignments/assignment-file.js";
import { pinsOf } from "../../course/assignments/assignment.js";
import { describeMove, describePartMove } from "../../course/grades/regrade/moves.js";
import { applyRegrade, previewRegrade, type Regrade } from "../../course/grades/regrade/regrade.js";
import {
  commandLineAct,
  courseOptions,
  withCourse,
  type CourseOptions,
} from "../course-options.js";
import { example } from "../example.js";
import { progress } from "../progress.js";
import { counted } from "../publishing.js";

interface Flags extends CourseOptions {
  readonly apply?: boolean;
  readonly keepPoints?: boolean;
  readonly reissue?: boolean;
  readonly reason: string;
}

export function define(command: Command): void {
  command
    .description("show, then make, the changes that a corrected question causes")
    .argument("<assignment>", "the assignment's YAML file")
    .option("--apply", "make the changes; without it they are only shown")
    .option("--keep-points", "let no grade fall")
    .option("--reissue", "draw new numbers for a question whose givens were edited")
    .option("--reason <text>", "why, for the audit log", "A question was corrected.")
    .action(run);
  example(
    courseOptions(command),
    "gradeflux regrade homework-3.yaml",
    'gradeflux regrade homework-3.yaml --apply --keep-points --reason "The key lacked a factor 2"',
  );
}

function run(file: string, flags: Flags): Promise<void> {
  return withCourse(flags, async (course) => {
    const { slug, slots } = readAssignmentFile(file, course.timeZone);
    const options = { ...flags, onProgress: progress("Marking") };
    const result = flags.apply
      ? await applyRegrade(course, slug, pinsOf(slots), commandLineAct(flags.reason), options)
      : await previewRegrade(course, slug, pinsOf(slots), options);
    console.log([...details(result), ...conclusion(result, flags)].join("\n"));
  });
}

function details({ edited, needReissue, moves }: Regrade): string[] {
  const questions = edited.map((id) =>
    needReissue.includes(id) ? `Edited, with other givens: ${id}` : `Edited: ${id}`,
  );
  const grades = moves.flatMap((move) => [
    `${move.student.studentId}  ${move.student.name}  ${describeMove(move)}`,
    ...move.parts.map((part) => `  ${describePartMove(part)}`),
  ]);
  return [...questions, ...grades];
}

function conclusion({ edited, needReissue, moves }: Regrade, flags: Flags): string[] {
  if (edited.length + moves.length === 0) return ["No question was edited, and no grade changes."];
  const rising = moves.filter(({ before, after }) => after.score > before.score).length;
  const falling = moves.filter(({ before, after }) => after.score < before.score).length;
  const directions = moves.length > 0 ? ` (${rising} up, ${falling} down)` : "";
  const tally = counted(moves.length, "grade") + directions;
  if (flags.apply) return [`Applied. It changed ${tally}.`];

  const next = needReissue.length > 0 ? "--apply --reissue, which gives new numbers" : "--apply";
  const canKeep = falling > 0 && needReissue.length === 0;
  return [
    `This would change ${tally}. Nothing has changed yet: to go ahead, add ${next}.`,
    ...(canKeep ? ["To let no grade fall, add --keep-points."] : []),
  ];
}
