import { z } from "zod";
import type { Assignment } from "../../src/course/assignments/assignment.js";
import type { ExportFormat } from "../../src/exchange/lms/export-quiz.js";
import { jobResult, startJob } from "../jobs/start-job.js";
import { coursePath } from "../pages/frame.js";
import { namedAssignment } from "../pages/named.js";
import type { SelectOption } from "../pages/select-option.js";
import { get, post, type VisitBy } from "../route.js";
import type exportTask from "./export-questions-task.js";
import type importTask from "./import-questions-task.js";

const FORMATS = [
  { value: "moodle", label: "Moodle (Moodle XML)" },
  { value: "qti", label: "Canvas (QTI 1.2)" },
] as const satisfies { value: ExportFormat; label: string }[];

const exportSchema = z.object({
  format: z.enum(FORMATS.map(({ value }) => value)),
  variants: z.coerce.number().int().min(1),
});

interface ExportPage {
  readonly assignment: Assignment;
  readonly path: string;
  readonly formats: readonly SelectOption[];
}

interface ImportPage {
  readonly result: Awaited<ReturnType<typeof importTask>> | "";
}

async function exportPage(visit: VisitBy<"instructor">): Promise<void> {
  visit.page("exchange/export", {
    ...(await namedAssignment(visit)),
    formats: FORMATS,
  } satisfies ExportPage);
}

async function startExport(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const input = { slug: assignment.slug, ...exportSchema.parse(visit.form) };
  await startJob<typeof exportTask>(visit, "exchange/export-questions", input, {
    title: `Export ${assignment.title}`,
    back: `${path}/export`,
    next: path,
  });
}

async function importPage(visit: VisitBy<"instructor">): Promise<void> {
  const job = visit.query("job");
  const result =
    job && (await jobResult<typeof importTask>(visit, "exchange/import-questions", job));
  visit.page("exchange/import", { result } satisfies ImportPage);
}

async function startImport(visit: VisitBy<"instructor">): Promise<void> {
  const { name, bytes } = visit.file("file");
  const page = coursePath(visit.course, "questions", "import");
  const links = { title: `Import ${name}`, back: page, resultPage: page };
  await startJob<typeof importTask>(visit, "exchange/import-questions", { name, bytes }, links);
}

const EXPORT = "/courses/:course/assignments/:assignment/export";
const IMPORT = "/courses/:course/questions/import";

export const routes = [
  get(EXPORT, "instructor", exportPage),
  post(EXPORT, "instructor", startExport, { retry: exportPage }),
  get(IMPORT, "instructor", importPage),
  post(IMPORT, "instructor", startImport, { upload: true, retry: importPage }),
];
