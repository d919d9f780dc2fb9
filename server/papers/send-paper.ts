import type { Paper } from "../../src/document/paper.js";
import type { Visit } from "../http/visit.js";
import type renderPaper from "./render-pdf-task.js";

export async function sendPaper(visit: Visit, paper: Paper, fileName: string): Promise<void> {
  const { workers, log } = visit.site;
  const { pdf, warnings } = await workers.run<typeof renderPaper>("papers/render-pdf", paper);
  for (const warning of warnings) log.warn(warning);
  visit.download(fileName, pdf, "inline");
}
