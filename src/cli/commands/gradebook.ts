import { writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { Option, type Command } from "commander";
import { assignmentSlug } from "../../course/assignments/assignment-file.js";
import { exportGradebook } from "../../course/grades/export-gradebook.js";
import { writeWhole } from "../../course/papers/generate/staged-folder.js";
import { readUserFile } from "../../course/text-file.js";
import { isArchive } from "../../exchange/sheets/archive.js";
import {
  GRADEBOOK_FORMATS,
  type GradebookFormat,
} from "../../exchange/sheets/gradebook/grade-sheet.js";
import { courseOptions, withCourse, type CourseOptions } from "../course-options.js";
import { example } from "../example.js";
import { addSheetOptions, sheetOptions, type SheetFlags } from "../sheet-options.js";

interface Options extends CourseOptions, SheetFlags {
  readonly format: GradebookFormat;
  readonly out: string;
  readonly into?: string;
  readonly assignment?: string[];
  readonly scale?: boolean;
}

export function define(command: Command): void {
  command
    .description("write the grades in a file that an LMS or a spreadsheet reads")
    .addOption(
      new Option("--format <format>", "who will read it")
        .choices(GRADEBOOK_FORMATS)
        .makeOptionMandatory(),
    )
    .requiredOption("--out <file>", "the file to write")
    .option("--into <file>", "your own downloaded gradebook, to fill in")
    .option("--assignment <id...>", "only these assignments")
    .option("--scale", "with --into, convert scores to the points of the gradebook's columns")
    .action(writeGrades);
  courseOptions(addSheetOptions(command));
  example(
    command,
    "gradeflux gradebook --format xlsx --out grades.xlsx",
    "gradeflux gradebook --format canvas --into download.csv --out upload.csv",
  );
}

async function writeGrades(options: Options): Promise<void> {
  const { format, out, into, scale } = options;
  const request = {
    ...sheetOptions(options),
    format,
    scale,
    into: into === undefined ? undefined : { file: into, bytes: readUserFile(into) },
    assignments: options.assignment?.map((name) =>
      /\.ya?ml$/i.test(name) ? assignmentSlug(name) : name,
    ),
  };
  const { bytes, notices } = await withCourse(options, (course) =>
    exportGradebook(course, request),
  );
  await writeWhole(dirname(out), (folder) => writeFile(join(folder, basename(out)), bytes));
  for (const notice of [...notices, ...misfits(options, bytes)]) console.error(notice);
  console.log(`Wrote ${out}.`);
}

/** Options that did not do what they seem to ask. */
function misfits({ out, into, scale }: Options, bytes: Uint8Array): string[] {
  const [kind, otherEnding] = isArchive(bytes)
    ? ["xlsx", /\.(csv|tsv|txt|xls|ods)$/i]
    : ["csv", /\.(xlsx|ods)$/i];
  return [
    scale && into === undefined && "--scale changes nothing without --into.",
    otherEnding.test(out) && `${out} is in fact a .${kind} file. Rename it, so that it opens.`,
  ].filter((notice) => typeof notice === "string");
}
