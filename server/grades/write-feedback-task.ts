import { createReadStream, createWriteStream } from "node:fs";
import { join } from "node:path";
import { recordHandingBack } from "../../src/course/answering/showing.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { feedbackPapers, writeFeedback } from "../../src/course/grades/feedback.js";
import { hasRecord } from "../../src/course/grades/standing.js";
import { eachWork, listPapers } from "../../src/course/papers/load-work.js";
import type { PaperWork } from "../../src/course/papers/work.js";
import { writePrintFile } from "../../src/document/pdf/render.js";
import { InputError } from "../../src/errors/input-error.js";
import { jobTask } from "../jobs/job-task.js";
import { zipFolder } from "../jobs/zip-folder.js";

interface Input {
  readonly slug: string;
  /** One file for printing on both sides, in place of a file for each student. */
  readonly forPrinter: boolean;
}

export default jobTask(async ({ course, act, folder, onProgress, saveFile }, input: Input) => {
  const assignment = await getAssignment(course, input.slug);
  const papers = await listPapers(course, assignment);
  if (!(await anyHandedIn(eachWork(course, papers)))) {
    throw new InputError("nobody has handed anything in yet", "Enter or upload answers first.");
  }

  const warnings = new Set<string>();
  const onWarning = (text: string): void => void warnings.add(text);
  const name = `${input.slug}-feedback`;
  if (input.forPrinter) {
    const file = join(folder, "feedback.pdf");
    const all = feedbackPapers(course, assignment, papers, onProgress);
    await writePrintFile(all, createWriteStream(file), { onWarning });
    await saveFile(`${name}.pdf`, createReadStream(file));
  } else {
    await writeFeedback(course, assignment, folder, { onProgress, onWarning });
    await saveFile(`${name}.zip`, zipFolder(folder));
  }
  const summary = "Each student who handed something in has their marks and their worked solution.";
  return {
    summary,
    notices: [...warnings, ...(await recordHandingBack(course, assignment, act.now))],
  };
});

async function anyHandedIn(papers: AsyncIterable<PaperWork>): Promise<boolean> {
  for await (const work of papers) if (hasRecord(work)) return true;
  return false;
}
