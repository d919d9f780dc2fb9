import { closeSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Option, type Command } from "commander";
import { recordHandingBack } from "../../course/answering/showing.js";
import type { Assignment } from "../../course/assignments/assignment.js";
import { publishedFrom } from "../../course/assignments/published.js";
import { someOf } from "../../course/counted.js";
import type { Course } from "../../course/course.js";
import {
  importResponses,
  type ImportOptions,
  type ImportReport,
} from "../../course/hand-ins/sheets/import-responses.js";
import { REPORT_FILES } from "../../course/hand-ins/sheets/report-files.js";
import { checkRoom, writeWhole } from "../../course/papers/generate/staged-folder.js";
import { readUserFile } from "../../course/text-file.js";
import { usedText } from "../../exchange/sheets/column-uses.js";
import { csvPieces } from "../../exchange/sheets/write-csv.js";
import {
  commandLineAct,
  courseOptions,
  withCourse,
  type CourseOptions,
} from "../course-options.js";
import { example } from "../example.js";
import { progress } from "../progress.js";
import { addSheetOptions, sheetOptions, type SheetFlags } from "../sheet-options.js";

interface Options
  extends CourseOptions, SheetFlags, Pick<ImportOptions, "keep" | "dateOrder" | "dryRun"> {
  readonly out: string;
  readonly feedback?: boolean;
}

export function define(command: Command): void {
  command
    .description("mark a spreadsheet of answers, and record it")
    .argument("<assignment>", "the assignment's YAML file")
    .argument("<responses>", "a CSV, TSV, XLSX or ODS file")
    .requiredOption("--out <dir>", "where to write grades.csv, marks.csv and review.csv")
    .option("--dry-run", "write the files, and record nothing")
    .addOption(
      new Option(
        "--feedback",
        "also write a PDF for each student, with marks and solution",
      ).conflicts("dryRun"),
    )
    .addOption(
      new Option("--keep <row>", "which of a student's rows counts")
        .choices(["last", "first"])
        .default("last"),
    )
    .addOption(new Option("--date-order <order>", "how to read 03/04/2027").choices(["dmy", "mdy"]))
    .action(grade);
  courseOptions(addSheetOptions(command));
  example(
    command,
    "gradeflux grade homework-1.yaml responses.csv --out marked",
    'gradeflux grade exam.yaml form.xlsx --column 1a="Heat loss, in kW" --out marked --dry-run',
  );
}

async function grade(assignmentFile: string, file: string, options: Options): Promise<void> {
  const upload = { file, bytes: readUserFile(file) };
  const { keep, dateOrder, dryRun, out } = options;
  const settings = {
    ...sheetOptions(options),
    keep,
    dateOrder,
    dryRun,
    onProgress: progress("Marking"),
  };
  await withCourse(options, async (course) => {
    const { assignment, notices } = await publishedFrom(course, assignmentFile);
    const report = await writeWhole(out, async (folder) => {
      let written: ImportReport | undefined;
      const write = (report: ImportReport): void => {
        if (report === written) return;
        for (const [name, rows] of Object.entries(REPORT_FILES))
          writePieces(join(folder, name), csvPieces(rows(report)));
        written = report;
      };
      // The files come first: where one cannot be written, nothing is recorded.
      const beforeSaving = (planned: ImportReport): void => {
        write(planned);
        checkRoom(folder, out);
      };
      const recorded = await importResponses(
        course,
        assignment,
        upload,
        { ...settings, beforeSaving },
        commandLineAct(),
      );
      write(recorded);
      return recorded;
    });
    console.log(`In ${file}, ${usedText(report.columns)}.`);
    for (const notice of [...notices, ...report.notices]) console.error(notice);
    console.log(summary(report, options));
    if (options.feedback) await addFeedback(course, assignment, join(out, "feedback"));
  });
}

function writePieces(file: string, pieces: Iterable<string>): void {
  const handle = openSync(file, "w");
  try {
    for (const piece of pieces) writeFileSync(handle, piece);
  } finally {
    closeSync(handle);
  }
}

function summary({ papers, changes, review }: ImportReport, { out, dryRun }: Options): string {
  const scores = papers.flatMap(({ score }) => score ?? []);
  const mean = Number((scores.reduce((sum, score) => sum + score, 0) / scores.length).toFixed(1));
  const moved = changes
    .filter(({ before, after }) => before !== null && before !== after)
    .map(({ student, before, after }) => `${student.studentId} ${before} → ${after ?? "none"}`);
  const recorded =
    changes.length === 0
      ? "Nothing differs from what was recorded before."
      : `Recorded new answers for ${changes.length}.`;
  return [
    `${scores.length} of ${papers.length} students have a grade${scores.length > 0 ? `; the mean is ${mean}` : ""}.`,
    dryRun ? `This was a dry run. It would record new answers for ${changes.length}.` : recorded,
    ...(moved.length > 0
      ? [`Earlier grades that ${dryRun ? "would change" : "changed"}: ${someOf(moved)}.`]
      : []),
    `Wrote ${Object.keys(REPORT_FILES).join(", ")} in ${out}.`,
    `${review.length} to review${review.length > 0 ? `: see ${join(out, "review.csv")}` : ""}.`,
  ].join("\n");
}

async function addFeedback(course: Course, assignment: Assignment, out: string): Promise<void> {
  // The typesetter is slow to load, and most runs do not need it.
  const { writeFeedback } = await import("../../course/grades/feedback.js");
  const warnings = new Set<string>();
  const options = {
    onProgress: progress("Feedback"),
    onWarning: (text: string) => warnings.add(text),
  };
  const count = await writeWhole(out, (folder) =>
    writeFeedback(course, assignment, folder, options),
  );
  for (const warning of [...warnings, ...(await recordHandingBack(course, assignment, Date.now()))])
    console.error(warning);
  console.log(`Wrote feedback for ${count} in ${out}.`);
}
