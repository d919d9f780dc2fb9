import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Paper } from "../../../document/paper.js";
import type { Painted } from "../../../document/pdf/painted.js";
import { bindAlone, paint } from "../../../document/pdf/render.js";

export interface PdfJob {
  readonly paper: Paper;
  /** Where the paper is written by itself. */
  readonly file?: string;
  /** The print files that it also goes into. */
  readonly printFiles?: readonly string[];
}

export interface PdfResult {
  readonly warnings: readonly string[];
  /** For the print files, which one thread binds. */
  readonly painted?: Painted;
}

/** It is the default export because the thread pool calls it. */
export default function writePdf({ paper, file, printFiles = [] }: PdfJob): PdfResult {
  const warnings: string[] = [];
  const painted = paint(paper);
  if (file) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, bindAlone(painted, { onWarning: (warning) => warnings.push(warning) }));
  }
  return { warnings, painted: printFiles.length > 0 ? painted : undefined };
}
