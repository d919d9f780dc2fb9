import { pipeline } from "node:stream/promises";
import {
  MEGABYTE,
  openFile,
  UPLOAD_LIMITS,
  type StoredFile,
} from "../../src/course/answering/uploads/stored-files.js";
import {
  removeFile,
  uploadFile,
  type FilePlace,
} from "../../src/course/answering/uploads/upload.js";
import { InputError } from "../../src/errors/input-error.js";
import { attempt } from "../http/attempt.js";
import { changePolicy } from "../http/headers.js";
import type { Visit } from "../http/visit.js";
import { get, post, type VisitBy } from "../route.js";
import { namedQuestion, wholeNumber } from "./answer-form.js";
import { assignmentPath } from "./assignment-page.js";

/** What became of one file. */
interface FileReport {
  readonly message: string;
  readonly isRefused: boolean;
}

const OUTCOMES = {
  counts: "is handed in.",
  kept: "was sent in time, but cannot count as it arrived. It is kept, and the teaching staff will decide.",
};

function namedPart(visit: Visit): FilePlace {
  return { ...namedQuestion(visit), slug: visit.param("assignment"), part: visit.param("part") };
}

/** Each file is handed in or refused by itself. */
async function upload(visit: VisitBy<"student">): Promise<void> {
  const { course, student, site, now: began } = visit;
  const place = namedPart(visit);
  const times = { began, sentAt: wholeNumber(visit, "typedAt") ?? null, clock: site.clock };
  const reports: FileReport[] = [];
  for await (const file of visit.arriving) {
    const problem = await attempt(async () => {
      const outcome = await uploadFile(course, student, place, file, times);
      reports.push({ message: `“${file.name}” ${OUTCOMES[outcome]}`, isRefused: false });
    });
    if (!problem) continue;
    reports.push({ message: `“${file.name}” was not saved. ${problem.detail}`, isRefused: true });
    visit.res.status(problem.status);
  }
  if (reports.length === 0) throw new InputError("No file was sent.", "Choose one, and try again.");
  report(visit, reports);
}

async function remove(visit: VisitBy<"student">): Promise<void> {
  await removeFile(visit.course, visit.student, namedPart(visit), visit.field("file"), visit.now);
  report(visit, [{ message: "The file is removed.", isRefused: false }]);
}

/** Without the page's script this opens in a tab of its own, so that nothing typed is lost. */
function report(visit: Visit, reports: readonly FileReport[]): void {
  if (visit.wantsJson) return void visit.res.json({ reports });
  const path = assignmentPath(visit.param("assignment"), visit) + visit.courseQuery;
  visit.page("answering/files", { reports, back: `${path}#question-${visit.param("question")}` });
}

/**
 * The type is the one that we found, browsers may not guess another, and the sandbox would run no
 * script even if they did. A browser's PDF viewer refuses a sandbox, so a PDF is a download unless
 * it is `framed` for a marker.
 */
async function sendFile({ res }: Visit, file: StoredFile, framed = false): Promise<void> {
  const isPdf = file.type === "application/pdf";
  res.attachment(file.name).type(file.type).set("Content-Length", String(file.size));
  const disposition = String(res.get("Content-Disposition"));
  if (framed || !isPdf) res.set("Content-Disposition", disposition.replace("attachment", "inline"));
  if (framed && isPdf) changePolicy(res, { "script-src": "'none'", "frame-ancestors": "'self'" });
  else res.set("Content-Security-Policy", "sandbox; default-src 'none'; frame-ancestors 'none'");
  // A reader who moves on before the last byte is no fault of ours.
  await pipeline(file.content, res).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ERR_STREAM_PREMATURE_CLOSE") throw error;
  });
}

const PART = "/assignments/:assignment/questions/:question/parts/:part/files";
const streams = { bytes: UPLOAD_LIMITS.paperMB * MEGABYTE, fields: 10 };

export const routes = [
  post(PART, "student", upload, { streams }),
  post(`${PART}/remove`, "student", remove),
  get("/assignments/:assignment/files/:file", "student", async (visit) =>
    sendFile(visit, await openFile(visit.course, visit.param("file"), visit.student)),
  ),
  get("/courses/:course/files/:file", "staff", async (visit) => {
    const file = await openFile(visit.course, visit.param("file"));
    await sendFile(visit, file, visit.query("framed") !== "");
  }),
];
