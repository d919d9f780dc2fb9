import { readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../../errors/input-error.js";
import { idAsFileName } from "../../../exchange/sheets/student-id.js";
import type { Assignment } from "../../assignments/assignment.js";
import { someOf } from "../../counted.js";
import type { Course } from "../../course.js";
import { groupBy } from "../../group-by.js";
import { eachWork, listPapers } from "../load-work.js";
import { paperOf } from "../printed-paper.js";
import type { HeldPaper } from "../work.js";
import type { PdfJob } from "./pdf-worker.js";
import { isFilledIn, keySheet, responseSheet, writeSheet } from "./spreadsheets.js";
import { writeWhole } from "./staged-folder.js";
import { writePdfs } from "./write-pdfs.js";

export interface GenerateOptions {
  /** Only the separate papers, or only the files for the printer. */
  readonly only?: "papers" | "all";
  readonly solutions?: boolean;
  readonly bySection?: boolean;
  readonly answerSheet?: boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Generated {
  readonly students: number;
  readonly spares: number;
  /** What is new in the folder. A folder's name ends in a slash. */
  readonly files: readonly string[];
  readonly notices: readonly string[];
}

/** A folder with a PDF for each of the papers, or one PDF of them all. */
interface Output {
  readonly name: string;
  readonly papers: readonly HeldPaper[];
  readonly solutions?: boolean;
}

/** Writes a published assignment's PDFs, key and response sheet into `out`: all of them, or none. */
export async function generate(
  course: Course,
  assignment: Assignment,
  out: string,
  options: GenerateOptions = {},
): Promise<Generated> {
  const all = await listPapers(course, assignment, { spares: true });
  const named = all.filter(({ student }) => student);
  const spares = all.filter(
    ({ student, paper }) => !student && paper.spare !== null && paper.emptiedAt === null,
  );
  const papers = [...named, ...spares];
  if (papers.length === 0) {
    const remedy = "Give a roster with --roster FILE, or ask for unnamed papers with --spares N.";
    throw new InputError("the course has no students", remedy);
  }

  const notices = new Set<string>();
  const filledIn = isFilledIn(join(out, "responses.csv"));
  const responses = filledIn ? "responses-blank.csv" : "responses.csv";
  if (filledIn) notices.add(`responses.csv has answers in it, so the new sheet is ${responses}.`);

  const outputs = outputsFor(named, spares, options);
  const total = papers.length * (options.solutions ? 2 : 1);
  let done = 0;
  await writeWhole(out, async (folder) => {
    const pdfs = writePdfs(pdfJobs(course, assignment, papers, outputs, { ...options, folder }), {
      total,
      onWritten: () => options.onProgress?.((done += 1), total),
      onWarning: (warning) => notices.add(warning),
    });
    // The sheets are written while the other threads start.
    await allStopped([
      pdfs,
      writeSheet(join(folder, "key.csv"), keySheet(course, assignment, papers)),
      writeSheet(join(folder, responses), responseSheet(course, assignment, papers)),
    ]);
  });
  const stale = outputs.flatMap((output) => stalePdfs(out, output));
  if (stale.length > 0)
    notices.add(`Left from an earlier run, and no longer anyone's paper: ${someOf(stale)}.`);
  const files = [...outputs.map(({ name }) => name), "key.csv", responses];
  return { students: named.length, spares: spares.length, files, notices: [...notices] };
}

/** A corrected id, a merge or a drop leaves a file behind. It is not ours to delete. */
function stalePdfs(out: string, { name, papers }: Output): string[] {
  if (!isFolder(name)) return [];
  const own = new Set(
    papers.map(({ student, paper }) =>
      `${idAsFileName(student?.studentId ?? paper.code)}.pdf`.normalize(),
    ),
  );
  return readdirSync(join(out, name))
    .filter((file) => file.endsWith(".pdf") && !own.has(file.normalize()))
    .map((file) => name + file);
}

function outputsFor(
  named: readonly HeldPaper[],
  spares: readonly HeldPaper[],
  { only, solutions, bySection }: GenerateOptions,
): Output[] {
  const separate = [
    { name: "papers/", papers: named },
    { name: "spares/", papers: spares },
  ];
  const forPrinter = [
    { name: "all.pdf", papers: [...named, ...spares] },
    ...(bySection ? sectionFiles(named, spares) : []),
  ];
  return [
    ...(only === "all" ? [] : separate),
    ...(only === "papers" ? [] : forPrinter),
    ...(solutions ? [{ name: "solutions/", papers: [...named, ...spares], solutions }] : []),
  ].filter(({ papers }) => papers.length > 0);
}

function sectionFiles(named: readonly HeldPaper[], spares: readonly HeldPaper[]): Output[] {
  const sections = groupBy(named, ({ student }) => student?.section ?? "no section");
  const taken = new Set<string>();
  const outputs = [...sections].map(([section, papers]) => {
    const plain = (section.match(/[\p{L}\p{N}]+/gu) ?? []).join("-").slice(0, 60);
    let name = plain;
    for (let copy = 2; taken.has(name.toLowerCase()); copy += 1) name = `${plain}-${copy}`;
    taken.add(name.toLowerCase());
    return { name: `sections/section-${name}.pdf`, papers };
  });
  return [...outputs, { name: "sections/spares.pdf", papers: spares }];
}

/** A paper is typeset once, however many of the outputs have it. */
async function* pdfJobs(
  course: Course,
  assignment: Assignment,
  papers: readonly HeldPaper[],
  outputs: readonly Output[],
  { folder, answerSheet }: { folder: string; answerSheet?: boolean },
): AsyncGenerator<PdfJob> {
  const places = outputs.flatMap((output) => output.papers.map(({ paper }) => ({ paper, output })));
  const placesOf = groupBy(places, ({ paper }) => paper.id);
  for await (const work of eachWork(course, papers)) {
    const wanted = (placesOf.get(work.paper.id) ?? []).map(({ output }) => output);
    for (const [solutions, each] of groupBy(wanted, (output) => output.solutions)) {
      const paper = paperOf(course, assignment, work, solutions ? { solutions } : { answerSheet });
      const names = each.map(({ name }) => name);
      const within = names.find(isFolder);
      yield {
        paper,
        file:
          within &&
          join(folder, within, `${idAsFileName(paper.student?.id ?? paper.code ?? "")}.pdf`),
        printFiles: names.filter((name) => !isFolder(name)).map((name) => join(folder, name)),
      };
    }
  }
}

/** Waits for every writer even if one fails, as a failure removes the folder that they write to. */
async function allStopped(writers: readonly Promise<void>[]): Promise<void> {
  await Promise.allSettled(writers);
  await Promise.all(writers);
}

function isFolder(name: string): boolean {
  return name.endsWith("/");
}
