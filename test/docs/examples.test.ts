import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { checkSource } from "../../src/course/questions/check-question.js";
import { markAnswers } from "../../src/marking/mark.js";
import { drawn } from "../question/sample.js";

const page = (name) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), "utf8");
const yamlIn = (text) => [...text.matchAll(/```yaml\n(.*?)```/gs)].map(([, yaml]) => yaml);

it("the questions in the guide pass a strict check", () => {
  const reports = yamlIn(page("questions.md")).map((text) =>
    checkSource({ id: "example", file: "questions.md", text }),
  );
  expect(reports.map(({ findings }) => findings)).toEqual([[], [], []]);
});

it("the page on marking has the verdicts that the marker gives", () => {
  const text = page("marking.md");
  const { question, variant } = drawn(yamlIn(text)[0]);
  const rows = [...text.matchAll(/^\| `(.+?)` +\| `(.+?)` +\| (\w+), (\w+) +\| ([\d.]+)/gm)];
  expect(rows).toHaveLength(7);
  for (const [, a, b, ...expected] of rows) {
    const { parts, score } = markAnswers(question, variant, { a, b });
    expect([...parts.map(({ verdict }) => verdict), String(score)], `${a}, ${b}`).toEqual(expected);
  }
});
