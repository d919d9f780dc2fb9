import { buffer } from "node:stream/consumers";
import type { ImportOptions, Upload } from "../../src/course/hand-ins/sheets/import-responses.js";
import { sheetParts } from "../../src/course/hand-ins/sheets/sheet-parts.js";
import { readJobFile } from "../../src/course/jobs/job-files.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import { MAX_FILE_BYTES, megabytes } from "../../src/exchange/sheets/limits.js";
import { partLabel } from "../../src/exchange/sheets/responses/part-label.js";
import { jobResult, startJob } from "../jobs/start-job.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { chosenReading } from "../pages/sheet-form.js";
import { get, post, type VisitBy } from "../route.js";
import {
  readingFacts,
  readingForm,
  UPLOAD,
  type ImportResult,
  type ReadingFacts,
  type ReadingForm,
} from "./import-result.js";
import type importTask from "./import-responses-task.js";

const TASK = "hand-ins/import-responses";

interface UploadPage extends NamedAssignment {
  readonly labels: readonly string[];
  readonly limit: string;
}

interface ImportPage extends NamedAssignment, Omit<ImportResult, "problem"> {
  readonly job: string;
  readonly problem?: { detail: string } | "";
  readonly reading: ReadingFacts;
  readonly choices: ReadingForm;
}

async function uploadPage(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const parts = await sheetParts(visit.course, assignment);
  const labels = parts.map(({ question, id }) => partLabel(question, id));
  visit.page("hand-ins/upload", {
    assignment,
    path,
    labels,
    limit: megabytes(MAX_FILE_BYTES),
  } satisfies UploadPage);
}

async function resultOf(visit: VisitBy<"staff">, job: string): Promise<ImportResult> {
  const result = await jobResult<typeof importTask>(visit, TASK, job);
  if (result.slug === visit.param("assignment")) return result;
  throw new NotFoundError("That file was uploaded for another assignment.");
}

async function resultPage(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const job = visit.query("job");
  const result = await resultOf(visit, job);
  visit.page("hand-ins/import", {
    ...{ ...result, assignment, path, job },
    problem: result.problem && { detail: result.problem },
    reading: readingFacts(result),
    choices: readingForm(result, await sheetParts(visit.course, assignment)),
  } satisfies ImportPage);
}

/** The file of an earlier preview, and how it was read. */
async function previewed(visit: VisitBy<"staff">): Promise<Upload & { options: ImportOptions }> {
  const job = visit.field("job");
  const { file, options, isKept, outline } = await resultOf(visit, job);
  if (!isKept) throw new NotFoundError("That file is not kept. Upload it again.");
  return {
    file,
    options: { ...options, expect: outline?.token },
    bytes: await buffer(readJobFile(visit.db, job, UPLOAD)),
  };
}

function uploaded(visit: VisitBy<"staff">): Upload {
  const { name, bytes } = visit.file("file");
  return { file: name, bytes };
}

async function start(
  visit: VisitBy<"staff">,
  upload: Upload,
  options: ImportOptions,
): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const input = { slug: assignment.slug, file: upload.file, bytes: upload.bytes, options };
  await startJob<typeof importTask>(visit, TASK, input, {
    title: `${options.dryRun ? "Reading" : "Recording"} ${upload.file}`,
    back: `${path}/responses`,
    resultPage: `${path}/responses/result`,
  });
}

async function preview(visit: VisitBy<"staff">): Promise<void> {
  await start(visit, visit.field("job") ? await previewed(visit) : uploaded(visit), {
    ...chosenReading(visit),
    keep: visit.field("keep") === "first" ? "first" : "last",
    dateOrder: (["dmy", "mdy"] as const).find((order) => order === visit.field("dateOrder")),
    dryRun: true,
  });
}

async function record(visit: VisitBy<"staff">): Promise<void> {
  const upload = await previewed(visit);
  await start(visit, upload, { ...upload.options, dryRun: false });
}

const PATH = "/courses/:course/assignments/:assignment/responses";

export const routes = [
  get(PATH, "staff", uploadPage),
  post(PATH, "staff", preview, { upload: true, retry: uploadPage }),
  get(`${PATH}/result`, "staff", resultPage),
  post(`${PATH}/record`, "staff", record, { retry: uploadPage }),
];
