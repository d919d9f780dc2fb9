import { readFileSync } from "node:fs";
import { DOMParser, onErrorStopParsing } from "@xmldom/xmldom";
import { expect } from "vitest";
import { importMoodle } from "../../src/course/questions/import-questions.js";
import { findQuestion } from "../../src/course/questions/question-files.js";
import { exportQuiz, type ExportFormat } from "../../src/exchange/lms/export-quiz.js";
import { markAnswers } from "../../src/marking/mark.js";
import { solveVariant } from "../../src/question/draw/solve.js";
import type { Question } from "../../src/question/question.js";
import { optionAt } from "../../src/question/read/givens.js";
import { loadQuestion } from "../../src/question/read/load.js";

export const WALL = "./test/fixtures/exchange/wall.yaml";
export const PNG = readFileSync("test/fixtures/exchange/ramp.png");

export function quizOf(...slots: (string | { pick: number; from: string[] })[]) {
  const entry = (id: string) => ({ id, question: loadQuestion(findQuestion(id)) });
  return {
    title: "Homework 1",
    slots: slots.map((slot) =>
      typeof slot === "string"
        ? { pick: 1, from: [entry(slot)] }
        : { pick: slot.pick, from: slot.from.map(entry) },
    ),
  };
}

export function exported(
  format: ExportFormat,
  variants: number,
  ...slots: Parameters<typeof quizOf>
) {
  return exportQuiz(quizOf(...slots), format, { variants, seed: "test" });
}

export function parseXml(bytes: Uint8Array) {
  const parser = new DOMParser({ onError: onErrorStopParsing });
  return parser.parseFromString(Buffer.from(bytes).toString(), "text/xml");
}

export const quiz = (...questions: string[]) => `<quiz>${questions.join("\n")}</quiz>`;

export function question(type: string, name: string, html: string, rest = "", files = "") {
  return `<question type="${type}"><name><text>${name}</text></name>
    <questiontext format="html"><text><![CDATA[${html}]]></text>${files}</questiontext>${rest}</question>`;
}

export function answer(
  text: string,
  tolerance: number,
  { fraction = 100, type = 1, say = "" } = {},
) {
  return `<answer fraction="${fraction}"><text><![CDATA[${text}]]></text><tolerance>${tolerance}</tolerance>
    <tolerancetype>${type}</tolerancetype><feedback format="html"><text>${say}</text></feedback></answer>`;
}

export function datasets(columns: Record<string, number[]>) {
  const definitions = Object.entries(columns).map(([name, values]) => {
    const items = values.map(
      (value, n) => `<dataset_item><number>${n + 1}</number><value>${value}</value></dataset_item>`,
    );
    return `<dataset_definition><name><text>${name}</text></name><itemcount>${values.length}</itemcount>
      <dataset_items>${items.join("")}</dataset_items></dataset_definition>`;
  });
  return `<dataset_definitions>${definitions.join("")}</dataset_definitions>`;
}

export function imported(xml: string | Buffer) {
  return importMoodle(Buffer.from(xml), "bank.xml", { existing: () => undefined });
}

/** The variant of each stored row, in order. */
export function rowsOf(loaded: Question) {
  const [given] = loaded.givens;
  const length = given?.options.length ?? 1;
  return Array.from({ length }, (_, n) => solveVariant(loaded, given ? optionAt(given, n) : {}));
}

/** Imports what must come to one question. */
export function importOne(...questions: string[]) {
  const result = imported(quiz(...questions));
  expect(result.leftOut).toEqual([]);
  expect(result.questions).toHaveLength(1);
  const { source, notices } = result.questions[0]!;
  const loaded = loadQuestion(source);
  const rows = rowsOf(loaded);
  const mark = (typed: string, row = 0) =>
    markAnswers(loaded, rows[row]!, { a: typed }, {}).parts[0]!;
  return { source, notices: notices.join("\n"), loaded, rows, mark };
}
