import { existsSync, readFileSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Command } from "commander";
import { writeWhole } from "../../course/papers/generate/staged-folder.js";
import { importMoodle, importSummary } from "../../course/questions/import-questions.js";
import { readUserFile } from "../../course/text-file.js";
import type { QuestionSource } from "../../question/question.js";
import { example } from "../example.js";

export function define(command: Command): void {
  command
    .description("turn the questions of a Moodle XML file into question files")
    .argument("<file>", "a question bank, exported from Moodle as XML")
    .requiredOption("--out <dir>", "the folder to write to; no file in it is replaced")
    .action(importQuestions);
  example(command, "gradeflux import questions.xml --out my-questions");
}

async function importQuestions(file: string, { out }: { out: string }): Promise<void> {
  const result = importMoodle(readUserFile(file), file, {
    existing: (id) => textAt(join(out, `${id}.yaml`)),
  });
  const files = new Map(result.questions.flatMap(({ source }) => filesOf(source)));
  await writeWhole(out, async (folder) => {
    for (const [name, content] of files) {
      if (!existsSync(join(out, name))) await writeFile(join(folder, name), content);
    }
  });

  for (const { source, names, notices, isKnown } of result.questions) {
    const from = names.length > 1 ? `${names.length} variants of "${names[0]}"` : `"${names[0]}"`;
    console.log(`${join(out, source.file)}  ${isKnown ? "unchanged, " : ""}from ${from}`);
    for (const notice of notices) console.error(`${source.file}: ${notice}.`);
  }
  for (const { name, reason } of result.leftOut) console.log(`Left out "${name}": ${reason}.`);
  console.log(importSummary(result));
}

function textAt(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  return statSync(path).isFile() ? readFileSync(path, "utf8") : "";
}

function filesOf({ file, text, images = {} }: QuestionSource): [string, Buffer][] {
  const pictures = Object.entries(images).map(([name, base64]): [string, Buffer] => [
    name,
    Buffer.from(base64, "base64"),
  ]);
  return [[file, Buffer.from(text)], ...pictures];
}
