import { createReadStream } from "node:fs";
import { basename, join } from "node:path";
import { generate, type GenerateOptions } from "../../src/course/papers/generate/generate.js";
import { issueSpares } from "../../src/course/papers/issue-spares.js";
import { jobTask } from "../jobs/job-task.js";
import { zipFolder } from "../jobs/zip-folder.js";

interface Input extends Omit<GenerateOptions, "onProgress"> {
  readonly slug: string;
  readonly spares: number;
}

export default jobTask(async ({ course, folder, onProgress, saveFile }, input: Input) => {
  const assignment = await issueSpares(course, input.slug, input.spares);
  const written = await generate(course, assignment, folder, { ...input, onProgress });
  for (const file of written.files) {
    const [path, name] = [join(folder, file), `${input.slug}-${basename(file)}`];
    if (file.endsWith("/")) await saveFile(`${name}.zip`, zipFolder(path));
    else await saveFile(name, createReadStream(path));
  }
  const summary = `Papers for students: ${written.students}. Spares: ${written.spares}. The key has every answer, so keep it from students.`;
  return { summary, notices: written.notices };
});
