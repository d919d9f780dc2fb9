import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Option, type Command } from "commander";
import { proofOf } from "../../course/assignments/trial.js";
import { counted } from "../../course/counted.js";
import { writeCatalogue } from "../../course/papers/generate/catalogue.js";
import { generate, type GenerateOptions } from "../../course/papers/generate/generate.js";
import { InputError } from "../../errors/input-error.js";
import { commandLineAct, withData } from "../course-options.js";
import { example } from "../example.js";
import { progress } from "../progress.js";
import { publishFile, publishOptions, warn, type PublishFlags } from "../publishing.js";

const PROOF_ONLY =
  "This is a draft, so only one sample paper is written, for proofreading. Publish it to get the students' papers.";

interface Flags extends PublishFlags, GenerateOptions {
  readonly out: string;
  readonly catalogue?: boolean;
  readonly topic?: string;
}

export function define(command: Command): void {
  const only = new Option("--only <pdfs>", "only the separate papers, or only the print file");
  command
    .description("publish an assignment, then write its papers, key and response sheet")
    .argument("[assignment]", "the assignment's YAML file")
    .requiredOption("--out <dir>", "the folder to write to")
    .option("--solutions", "also write each student's worked solution")
    .addOption(only.choices(["papers", "all"]))
    .option("--by-section", "also write a print file for each section")
    .option("--answer-sheet", "gather the answer boxes on a sheet of their own")
    .option("--catalogue", "write the question bank with its solutions, in place of an assignment")
    .option("--topic <topic>", "limit the catalogue to one topic")
    .action(run);
  example(
    publishOptions(command),
    "gradeflux generate midterm.yaml --roster roster.csv --out midterm --solutions",
    "gradeflux generate --catalogue --topic fins --out bank",
  );
}

function run(file: string | undefined, flags: Flags): Promise<void> {
  if (file === undefined && flags.catalogue) return catalogue(flags);
  if (file !== undefined && !flags.catalogue && !flags.topic) return papers(file, flags);
  throw new InputError(
    "generate needs either an assignment or --catalogue",
    "Name the assignment's YAML file. For the bank, leave it out and use --catalogue [--topic T].",
  );
}

function papers(file: string, flags: Flags): Promise<void> {
  // Left to itself, V8 lets each thread's garbage grow to several times its live memory.
  setFlagsFromString("--heap-growing-percent=50");
  // Typesetting is spread over hundreds of functions, and inlining them costs more than it saves.
  setFlagsFromString("--no-turbo-inlining");
  return withData(flags, async (db) => {
    const publication = await publishFile(db, file, flags);
    if (!publication) return;
    const isDraft = publication.assignment.stage === "draft";
    if (isDraft) warn([PROOF_ONLY]);
    const { course, assignment } = isDraft
      ? await proofOf(publication.course, publication.assignment, commandLineAct())
      : publication;
    const options = { ...flags, onProgress: progress("Typesetting") };
    const { students, spares, files, notices } = await generate(
      course,
      assignment,
      flags.out,
      options,
    );
    warn(notices);
    const reserve = spares > 0 ? ` and ${counted(spares, "spare")}` : "";
    console.log(`Wrote ${assignment.title} for ${counted(students, "student")}${reserve}:`);
    for (const name of files) console.log(`  ${join(flags.out, name)}`);
  });
}

async function catalogue(flags: Flags): Promise<void> {
  const { questions, notices } = await writeCatalogue(flags.out, flags);
  warn(notices);
  console.log(`Wrote ${counted(questions, "question")} to ${join(flags.out, "catalogue.pdf")}.`);
}
