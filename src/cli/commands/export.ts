import { writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { Option, type Command } from "commander";
import { readAssignmentFile } from "../../course/assignments/assignment-file.js";
import { pinSlots } from "../../course/assignments/pins.js";
import { exportNotices, withWorth } from "../../course/assignments/worth.js";
import { writeWhole } from "../../course/papers/generate/staged-folder.js";
import { InputError } from "../../errors/input-error.js";
import { EXPORT_FORMATS, exportQuiz, type ExportFormat } from "../../exchange/lms/export-quiz.js";
import { loadQuestion } from "../../question/read/load.js";
import { count } from "../arguments.js";
import { example } from "../example.js";

interface Options {
  readonly format: ExportFormat;
  readonly variants: number;
  readonly out: string;
  readonly seed?: string;
}

export function define(command: Command): void {
  command
    .description("write an assignment's questions in a file for Moodle or Canvas")
    .argument("<assignment>", "the assignment's YAML file")
    .addOption(
      new Option("--format <format>", "Moodle XML, or a QTI 1.2 package for Canvas")
        .choices(EXPORT_FORMATS)
        .makeOptionMandatory(),
    )
    .option("--variants <n>", "how many of each question", count, 20)
    .option("--seed <text>", "another seed gives other numbers (default: the assignment's id)")
    .requiredOption("--out <file>", "the file to write")
    .action(exportAssignment);
  example(
    command,
    "gradeflux export homework-1.yaml --format moodle --variants 30 --out homework-1.xml",
    "gradeflux export homework-1.yaml --format qti --variants 30 --out homework-1.zip",
  );
}

async function exportAssignment(file: string, options: Options): Promise<void> {
  const { format, variants, out } = options;
  if (resolve(out) === resolve(file)) {
    throw new InputError("this is the assignment itself", "Give --out another name.", { file });
  }
  // No dates are exported, so any time zone will do.
  const { slug, title, slots } = readAssignmentFile(file, "UTC");
  const pinned = pinSlots(slots);
  const quiz = {
    title,
    slots: pinned.map(({ pick, from, points }) => ({
      pick,
      from: from.map(({ id, source, grade }) => ({
        id,
        question: withWorth(loadQuestion(source), { points, grade }),
      })),
    })),
  };
  const { bytes, notices } = exportQuiz(quiz, format, { variants, seed: options.seed ?? slug });
  await writeWhole(dirname(out), (folder) => writeFile(join(folder, basename(out)), bytes));
  for (const notice of [...notices, ...exportNotices(pinned)]) console.error(notice);
  console.log(`Wrote ${out}.`);
}
