import { setTimeout as pause } from "node:timers/promises";
import { createJob, getJob, type Job, type JobLinks } from "../../src/course/jobs/job.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import { coursePath } from "../pages/frame.js";
import type { VisitBy } from "../route.js";
import type { JobTask } from "./job-task.js";

/** A job that ends this soon needs no progress bar, and its refusal can be shown on its form. */
const PATIENCE_MS = 3000;
const DEFAULT_SECONDS = 600;

interface JobOptions extends JobLinks {
  readonly title: string;
  readonly seconds?: number;
}

/** Starts `server/TASK-task.ts`, whose type is `T`, and sends the person to the job's page. */
export async function startJob<T extends JobTask>(
  visit: VisitBy<"staff">,
  task: string,
  input: Parameters<T>[0]["input"],
  { title, seconds = DEFAULT_SECONDS, ...links }: JobOptions,
): Promise<void> {
  const { course, act, site } = visit;
  const id = await createJob(visit, { task, title, links });
  const order = { id, location: site.location, course: course.id, act, input };
  const running = site.jobs.run(task, order, seconds);
  await Promise.race([running, pause(PATIENCE_MS, undefined, { ref: false })]);
  visit.redirect(coursePath(course, "jobs", id));
}

export function ownJob(visit: VisitBy<"staff">, id: string): Promise<Job> {
  return getJob(visit, id, visit.site.jobs.progressOf(id));
}

/** The result of a job that this person started, of this task. */
export async function jobResult<T extends JobTask>(
  visit: VisitBy<"staff">,
  task: string,
  id: string,
): Promise<Awaited<ReturnType<T>>> {
  const job = await ownJob(visit, id);
  if (job.task !== task || job.state !== "done")
    throw new NotFoundError("There is no result to show. Go back, and start it again.");
  return job.result as Awaited<ReturnType<T>>;
}
