import type { Slips } from "../../src/document/paper.js";
import { renderSlips } from "../../src/document/pdf/render.js";

/** Not a job, whose files are stored: the database never holds a code. */
export default async function slipsPdf(
  slips: Slips,
): Promise<{ pdf: Uint8Array; warnings: string[] }> {
  const warnings: string[] = [];
  const pdf = await renderSlips(slips, { onWarning: (warning) => warnings.push(warning) });
  return { pdf, warnings };
}
