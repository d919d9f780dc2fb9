import { listAssignments } from "../../src/course/assignments/assignment.js";
import { InputError } from "../../src/errors/input-error.js";
import {
  GRADEBOOK_FORMATS,
  type GradebookFormat,
} from "../../src/exchange/sheets/gradebook/grade-sheet.js";
import { startJob } from "../jobs/start-job.js";
import { coursePath } from "../pages/frame.js";
import { chosenReading } from "../pages/sheet-form.js";
import { encodingOptions } from "../pages/sheet-wording.js";
import { get, post, type VisitBy } from "../route.js";
import type exportTask from "./export-gradebook-task.js";

const FORMAT_NAMES: Record<GradebookFormat, string> = {
  canvas: "Canvas",
  moodle: "Moodle",
  blackboard: "Blackboard",
  brightspace: "Brightspace",
  csv: "A spreadsheet (CSV)",
  xlsx: "Excel (XLSX)",
};

interface ExportPage {
  readonly assignments: readonly { slug: string; title: string; ticked: boolean; column: string }[];
  readonly formats: readonly { value: GradebookFormat; label: string }[];
  readonly encodings: typeof encodingOptions;
  readonly idColumn: string;
  readonly hadFile: boolean;
}

async function exportPage(visit: VisitBy<"staff">): Promise<void> {
  const chosen = visit.problem ? visit.fields("assignment") : undefined;
  const only = visit.query("assignment");
  const assignments = (await listAssignments(visit.course))
    .filter(({ kind }) => kind !== "practice")
    .map(({ slug, title }) => ({
      ...{ slug, title },
      ticked: chosen?.includes(slug) ?? (!only || only === slug),
      column: visit.field(`column.${slug}`),
    }));
  visit.page("grades/gradebook-export", {
    assignments,
    formats: GRADEBOOK_FORMATS.map((value) => ({ value, label: FORMAT_NAMES[value] })),
    encodings: [{ value: "", label: "Guess" }, ...encodingOptions],
    idColumn: visit.field("column.student_id"),
    hadFile: visit.uploads.length > 0,
  } satisfies ExportPage);
}

async function startExport(visit: VisitBy<"staff">): Promise<void> {
  const format = GRADEBOOK_FORMATS.find((each) => each === visit.field("format"));
  if (!format) throw new InputError("no format is chosen", "Say who will read the file.");
  const assignments = visit.fields("assignment");
  if (assignments.length === 0)
    throw new InputError("no assignment is chosen", "Tick one or more.");
  const [upload] = visit.uploads;
  const options = {
    ...{ ...chosenReading(visit), format, assignments },
    into: upload && { file: upload.name, bytes: upload.bytes },
    scale: visit.field("scale") !== "",
  };
  await startJob<typeof exportTask>(visit, "grades/export-gradebook", options, {
    title: `Grades for ${FORMAT_NAMES[format].replace(/^A /, "a ")}`,
    back: coursePath(visit.course, "gradebook", "export"),
    next: coursePath(visit.course, "gradebook"),
  });
}

const PATH = "/courses/:course/gradebook/export";

export const routes = [
  get(PATH, "staff", exportPage),
  post(PATH, "staff", startExport, { upload: true, retry: exportPage }),
];
