import { pipeline } from "node:stream/promises";
import { listJobFiles, readJobFile } from "../../src/course/jobs/job-files.js";
import type { Job } from "../../src/course/jobs/job.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import { get, type VisitBy } from "../route.js";
import type { JobReport } from "./job-task.js";
import { ownJob } from "./start-job.js";

interface JobPage extends JobReport {
  readonly job: Job;
  readonly files?: readonly { name: string; size: string }[];
  readonly next?: string;
}

function sizeText(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

async function jobPage(visit: VisitBy<"staff">): Promise<void> {
  const job = await ownJob(visit, visit.param("job"));
  const { id, state, done, total, back, next = back } = job;
  if (visit.wantsJson) return void visit.res.json({ state, done, total });
  if (state !== "done") return visit.page("jobs/job", { job } satisfies JobPage);
  const { summary, notices = [], resultPage = job.resultPage } = job.result as JobReport;
  if (resultPage)
    return visit.redirect(`${resultPage}${resultPage.includes("?") ? "&" : "?"}job=${id}`);

  const stored = await listJobFiles(visit.db, id);
  if (stored.length + notices.length === 0) return visit.redirect(next, summary);
  const files = stored.map(({ name, size }) => ({ name, size: sizeText(size) }));
  visit.page("jobs/job", { job, summary, notices, files, next } satisfies JobPage);
}

async function sendFile(visit: VisitBy<"staff">): Promise<void> {
  const { id, state } = await ownJob(visit, visit.param("job"));
  const files = state === "done" ? await listJobFiles(visit.db, id) : [];
  const file = files.find(({ name }) => name === visit.param("file"));
  if (!file) throw new NotFoundError("There is no such file among these results.");
  visit.res.attachment(file.name.replace(/[\p{Cc}\\/]/gu, "_"));
  visit.res.set("Content-Length", String(file.size));
  await pipeline(readJobFile(visit.db, id, file.name), visit.res);
}

export const routes = [
  get("/courses/:course/jobs/:job", "staff", jobPage),
  get("/courses/:course/jobs/:job/files/:file", "staff", sendFile),
];
