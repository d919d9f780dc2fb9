import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { InputError } from "../../errors/input-error.js";
import { PAGE_SIZES } from "../pages/page.js";
import { paperPages } from "../pages/paper-pages.js";
import { slipPages } from "../pages/slips.js";
import type { Paper, Slips } from "../paper.js";
import { shape } from "../text/shape.js";
import { Binder } from "./bind/binder.js";
import { missingLetters } from "./paint/missing-letters.js";
import { paintPages } from "./paint/painter.js";
import type { Painted } from "./painted.js";

export interface RenderOptions {
  /** Told of what cannot be printed, such as letters that no font has. By default Node warns. */
  readonly onWarning?: (message: string) => void;
}

/** One paper as a tagged PDF. The same paper always gives the same bytes. */
export async function renderPdf(paper: Paper, options: RenderOptions = {}): Promise<Buffer> {
  return Promise.resolve(bindAlone(paint(paper), options));
}

/**
 * Writes papers as one file for a duplex printer, and ends `out`. A paper is asked for only when
 * `out` has taken the one before.
 */
export async function writePrintFile(
  papers: Iterable<Paper> | AsyncIterable<Paper>,
  out: Writable,
  options: RenderOptions = {},
): Promise<void> {
  async function* chunks(): AsyncGenerator<Buffer> {
    const file = new PrintFile(options);
    for await (const paper of papers) yield file.add(paint(paper));
    yield file.end();
  }
  await pipeline(chunks(), out);
}

/** Sign-in slips, several to a page. */
export async function renderSlips(slips: Slips, options: RenderOptions = {}): Promise<Buffer> {
  const name = "Sign-in slips";
  const about = { title: name, course: slips.course, holder: [] };
  const painted = paintPages(slipPages(slips), { name, about, size: PAGE_SIZES[slips.size] });
  // One warning for all the slips would not say whose name has the boxes.
  const texts = [slips.course, ...slips.slips.map((slip) => `${slip.name} (${slip.studentId})`)];
  const warnings = texts.flatMap((text) =>
    missingLetters(shape(text, "bold")).map((warning) => `${text}: ${warning}`),
  );
  return Promise.resolve(bindAlone(warnings.length ? { ...painted, warnings } : painted, options));
}

export function paint(paper: Paper): Painted {
  const { title, course, language, student, code } = paper;
  return paintPages(paperPages(paper), {
    name: student ? `${student.name} (${student.id})` : (code ?? title),
    about: { title, course, language, holder: [student?.name, code] },
    size: PAGE_SIZES[paper.size],
  });
}

export function bindAlone(painted: Painted, { onWarning = warnByNode }: RenderOptions): Buffer {
  const binder = new Binder(painted.about, onWarning);
  binder.add(painted);
  binder.end();
  return binder.take();
}

/** Papers for a duplex printer, each starting on a new sheet. Each call gives the next bytes. */
export class PrintFile {
  private binder: Binder | undefined;

  constructor(private readonly options: RenderOptions) {}

  add(painted: Painted): Buffer {
    const { onWarning = warnByNode } = this.options;
    this.binder ??= new Binder({ ...painted.about, holder: [] }, onWarning);
    this.binder.add(painted, { inPrintFile: true });
    return this.binder.take();
  }

  end(): Buffer {
    if (!this.binder)
      throw new InputError("there are no papers to print", "Enrol a student first.");
    this.binder.end();
    return this.binder.take();
  }
}

function warnByNode(message: string): void {
  process.emitWarning(message);
}
