import type { Command } from "commander";
import { readAssignmentFile } from "../../course/assignments/assignment-file.js";
import { getAssignment, pinsOf } from "../../course/assignments/assignment.js";
import { unpublishedWorth } from "../../course/assignments/file-edits.js";
import { pinSlots } from "../../course/assignments/pins.js";
import { refuseHidden } from "../../course/assignments/published.js";
import { countMoves } from "../../course/grades/moves.js";
import type { Previewed } from "../../course/grades/preview.js";
import { applyRegrade, previewRegrade, type Regrade } from "../../course/grades/regrade/regrade.js";
import {
  commandLineAct,
  courseOptions,
  withCourse,
  type CourseOptions,
} from "../course-options.js";
import { example } from "../example.js";
import { courseMoveLines, moveLines, moveTally } from "../previewing.js";
import { progress } from "../progress.js";

interface Flags extends CourseOptions, Previewed {
  readonly overwrite?: boolean;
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
    .option("--reissue", "draw new numbers for students whose givens no longer serve")
    .option("--overwrite", "use the files even where a question was corrected in the browser since")
    .option(
      "--expect <token>",
      "with --apply, go ahead only if it does just what that preview showed",
    )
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
    await refuseHidden(course, file);
    const published = await getAssignment(course, slug);
    for (const notice of unpublishedWorth(published, pinSlots(slots))) console.error(notice);
    const options = {
      ...flags,
      fromFile: { overwrite: flags.overwrite },
      onProgress: progress("Marking"),
    };
    const result = flags.apply
      ? await applyRegrade(course, slug, pinsOf(slots), commandLineAct(flags.reason), options)
      : await previewRegrade(course, slug, pinsOf(slots), options);
    console.log([...details(result), ...conclusion(result, flags)].join("\n"));
  });
}

function details({ edited, needReissue, rekeyed, notices, moves, courseMoves }: Regrade): string[] {
  return [
    ...notices,
    ...edited.map((id) =>
      needReissue.includes(id) ? `Edited, with other givens: ${id}` : `Edited: ${id}`,
    ),
    ...rekeyed.map((id) => `Not edited, but this version of Gradeflux gives it other keys: ${id}`),
    ...moveLines(moves),
    ...(courseMoves.length > 0 ? courseMoveLines(courseMoves) : []),
  ];
}

function conclusion({ hasChanges, needReissue, moves, token }: Regrade, flags: Flags): string[] {
  if (!hasChanges) return ["No question was edited, and no grade changes."];
  if (flags.apply) return [`Applied. It changed ${moveTally(moves)}.`];
  const next = needReissue.length > 0 ? "--apply --reissue, which gives new numbers" : "--apply";
  const falls =
    countMoves(moves).falling > 0 || moves.some(({ before, after }) => after.score < before.score);
  return [
    `This would change ${moveTally(moves)}. Nothing has changed yet: to go ahead, add ${next}.`,
    `To be sure that it does just this, add --expect ${token} too.`,
    ...(falls && !flags.keepPoints ? ["To let no grade fall, add --keep-points."] : []),
  ];
}
