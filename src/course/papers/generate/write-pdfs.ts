import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { PrintFile } from "../../../document/pdf/render.js";
import type { PdfJob } from "./pdf-worker.js";
import { runJobs } from "./run-jobs.js";

export interface WritingOptions {
  /** About how many there will be, which decides how many threads help. */
  readonly total: number;
  readonly onWritten?: () => void;
  readonly onWarning?: (warning: string) => void;
}

/** Typesets each job's paper once, and writes it to all of the job's files. */
export async function writePdfs(
  jobs: Iterable<PdfJob> | AsyncIterable<PdfJob>,
  { total, onWritten, onWarning }: WritingOptions,
): Promise<void> {
  const begun = new Map<string, PrintFile>();
  const printFile = (file: string): PrintFile => {
    const known = begun.get(file);
    if (known) return known;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, "");
    const print = new PrintFile({ onWarning });
    begun.set(file, print);
    return print;
  };

  for await (const [{ printFiles = [] }, { warnings, painted }] of runJobs(jobs, total)) {
    for (const warning of warnings) onWarning?.(warning);
    if (painted) for (const file of printFiles) appendFileSync(file, printFile(file).add(painted));
    onWritten?.();
  }
  for (const [file, print] of begun) appendFileSync(file, print.end());
}
