import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { findQuestion } from "../../src/course/questions/question-files.js";
import { parseUnit } from "../../src/quantity/unit.js";
import { drawVariant } from "../../src/question/draw/draw.js";
import { convert, splitQuantity } from "../../src/question/read/givens.js";
import { loadQuestion } from "../../src/question/read/load.js";

export const { examples } = JSON.parse(
  readFileSync(new URL("../fixtures/bank/worked-examples.json", import.meta.url), "utf8"),
);

/** `number` counts the examples from 1, and `parts` names the part for each of its answers. */
export function expectExample(number, id, parts) {
  const { given, answers } = examples[number - 1];
  const question = loadQuestion(findQuestion(id));
  expect(Object.keys(parts).sort()).toEqual(Object.keys(answers).sort());
  for (const seed of ["1", "2", "3"]) {
    const { keys } = drawVariant(question, seed, { set: given });
    for (const [name, partId] of Object.entries(parts)) {
      const [value, unit] = splitQuantity(answers[name]);
      const part = question.parts.find((one) => one.id === partId);
      const answer = convert(keys[partId].answer, part.unit, parseUnit(unit));
      expect(Math.abs(answer / value - 1), `${name} is ${answer}`).toBeLessThan(5e-4);
    }
  }
}
