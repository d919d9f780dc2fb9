import type { Slips } from "../../src/document/paper.js";
import { renderSlips } from "../../src/document/pdf/render.js";

/** This does not run as a job, because a job's files are stored and the database must hold no code. */
export default async function slipsPdf(
  slips: Slips,
): Promise<{ pdf: Uint8Array; warnings: string[] }> {
  const warnings: string[] = [];
  const pdf = await renderSlips(slips, { onWarning: (warning) => warnings.push(warning) });
  return { pdf, warnings };
}
