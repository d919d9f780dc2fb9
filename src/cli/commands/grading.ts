import type { Command } from "commander";
import { readSchemeFile } from "../../course/grades/scheme/scheme-file.js";
import { schemeText } from "../../course/grades/scheme/scheme.js";
import { previewScheme, setScheme } from "../../course/grades/scheme/set-scheme.js";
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
  courseMoveLines,
  courseMoveTally,
  dryRunLine,
  previewOptions,
  type PreviewFlags,
} from "../previewing.js";

interface Flags extends CourseOptions, PreviewFlags {
  readonly overwrite?: boolean;
}

export function define(command: Command): void {
  command
    .description("set how the assignments add up to a course grade")
    .argument("<file>", "a YAML file of categories and their weights")
    .option("--overwrite", "let the file undo what was changed in the browser")
    .action(run);
  example(
    courseOptions(previewOptions(command)),
    "gradeflux grading grading.yaml --dry-run",
    "gradeflux grading grading.yaml",
  );
}

function run(file: string, flags: Flags): Promise<void> {
  const scheme = readSchemeFile(file);
  const fromFile = { overwrite: flags.overwrite };
  return withCourse(flags, async (course) => {
    let { expect } = flags;
    if (flags.dryRun || asksFirst(flags)) {
      const preview = await previewScheme(course, scheme, Date.now(), { fromFile });
      const lines = [...courseMoveLines(preview.moves), ...preview.notices];
      if (flags.dryRun) return console.log([...lines, dryRunLine(preview.token)].join("\n"));
      if (preview.moves.length > 0) await confirm(lines);
      expect = preview.token;
    }
    const change = await setScheme(course, scheme, commandLineAct(), { fromFile, expect });
    for (const notice of change.notices) console.error(notice);
    console.log(
      `The grading scheme is: ${schemeText(change.after)}. ${courseMoveTally(change.moves)}`,
    );
  });
}
