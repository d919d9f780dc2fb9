import { findCourse, type Act, type Course, type Location } from "../../src/course/course.js";
import type { FileContent } from "../../src/course/file-pieces.js";
import { saveJobFile } from "../../src/course/jobs/job-files.js";
import { openData } from "../../src/course/open-data.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import type { Progress } from "../worker.js";

/** What a job's task is given, on its own thread. */
export interface JobContext {
  readonly course: Course;
  readonly act: Act;
  readonly onProgress: Progress;
  /** For scratch files. It is removed however the job ends. */
  readonly folder: string;
  /** Keeps a file with the result. Call it outside any transaction. */
  readonly saveFile: (name: string, content: FileContent) => Promise<void>;
}

/** What the job's own page shows of a result, beside its files. */
export interface JobReport {
  readonly summary?: string;
  readonly notices?: readonly string[];
  /** A page that shows this result, where the job was not started with one. */
  readonly resultPage?: string;
}

export interface JobOrder<Input> {
  readonly id: string;
  readonly location: Location;
  readonly course: number;
  readonly act: Act;
  readonly folder: string;
  readonly input: Input;
}

export type JobTask<Input = never, Result = unknown> = (
  order: JobOrder<Input>,
  onProgress: Progress,
) => Promise<Result>;

/** Makes the default export of a `-task.ts` file. The result is kept as JSON. */
export function jobTask<Input, Result>(
  work: (job: JobContext, input: Input) => Promise<Result>,
): JobTask<Input, Result> {
  return async ({ id, location, act, folder, input, ...order }, onProgress) => {
    const db = await openData(location);
    try {
      const course = await findCourse(db, order.course);
      if (!course) throw new NotFoundError("The course no longer exists.");
      const saveFile: JobContext["saveFile"] = (name, content) =>
        saveJobFile(db, id, name, content);
      return await work({ course, act, onProgress, folder, saveFile }, input);
    } finally {
      await db.destroy();
    }
  };
}
