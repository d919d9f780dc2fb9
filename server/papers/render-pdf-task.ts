import type { Paper } from "../../src/document/paper.js";
import { renderPdf } from "../../src/document/pdf/render.js";

export default async function renderPaper(
  paper: Paper,
): Promise<{ pdf: Uint8Array; warnings: string[] }> {
  const warnings: string[] = [];
  const pdf = await renderPdf(paper, { onWarning: (warning) => warnings.push(warning) });
  return { pdf, warnings };
}
