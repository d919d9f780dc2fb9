import { expect, it } from "vitest";
import { markAnswers } from "../../src/marking/mark.js";
import { readQuantity } from "../../src/quantity/read-quantity.js";
import { parseUnit } from "../../src/quantity/unit.js";
import { solveVariant } from "../../src/question/draw/solve.js";
import { loadQuestion } from "../../src/question/read/load.js";

it.each([
  ["6 dB", "dB", 6],
  ["6", "dB", 6],
  ["-3db", "dB", -3],
  ["6 decibels", "dB", 6],
  ["0.002 dB/m", "dB/km", 2],
])("%s in %s is %d", (typed, unit, value) => {
  expect(readQuantity(typed, parseUnit(unit))).toMatchObject({ value });
});

it.each([
  ["600%", "dB"],
  ["6 rad", "dB"],
  ["6 dBm", "dB"],
  ["6 W", "dB"],
  ["6 dB", "1"],
  ["6 dB", "%"],
  ["6 dB", "rad"],
  ["6 1/m", "dB/m"],
])("%s does not convert to %s", (typed, unit) => {
  expect(readQuantity(typed, parseUnit(unit))).toHaveProperty("problem");
});

const gain = (tolerance: string) =>
  loadQuestion({
    id: "gain",
    file: "gain.yaml",
    text: `title: Gain
text: The power is four times as high.
parts:
  - { ask: What is the gain?, answer: 10 * log10(4), unit: dB, tolerance: ${tolerance} }`,
  });

it("takes a logarithm for the answer of a part in dB", () => {
  const question = gain("0.1 dB");
  const verdict = (a: string) =>
    markAnswers(question, solveVariant(question, {}), { a }, {}).parts[0]!.verdict;
  expect(["6 dB", "6", "4 dB"].map(verdict)).toEqual(["correct", "correct", "wrong"]);
});

it("converts no author's unit to dB", () => {
  expect(() => gain("1 deg")).toThrow("tolerance");
});
