import { describe, expect, test } from "vitest";
import { odds } from "../../server/statistics/statistics-page.js";
import { findMatches } from "../../src/course/grades/statistics/matches.js";
import { loadQuestion } from "../../src/question/read/load.js";
import { sweepsInFull } from "../sweep.js";
import { moreKeys, rightAnswers, simulatedClass } from "./simulated-results.js";

const pairsIn = (results, options = {}) =>
  findMatches(results, { moreKeys, ...options }).map(
    ({ student, other }) => `${student.studentId} from ${other.studentId}`,
  );

/** Student 3 hands in student 7's answers to these questions, rounded to three figures. */
const copying = (numbers) => (student, number, variantOf) =>
  student === 3 && numbers.includes(number) ? [rightAnswers(variantOf(7))] : undefined;

describe("an honest class", () => {
  test.each([
    [8, 10],
    [30, 6],
    [200, 2],
  ])("of %i has nobody listed, in %i simulations", (size, seeds) => {
    for (let seed = 0; seed < seeds; seed++) {
      expect(pairsIn(simulatedClass(`honest ${size} ${seed}`, size))).toEqual([]);
    }
  });

  test("is simulated with listed mistakes, other slips and carried errors", () => {
    const marks = simulatedClass("kinds", 30).flatMap(({ questions }) =>
      questions.flatMap(({ parts }) => parts.flatMap((part) => part.marks)),
    );
    const kinds = new Set(marks.map(({ verdict, diagnosis }) => diagnosis ?? verdict));
    expect([...kinds]).toEqual(
      expect.arrayContaining(["correct", "carried", "wrong", "mistake 1", "sign"]),
    );
  });

  test("has nobody listed where the commonest mistake always gives another's key", () => {
    const text = `title: Few variants
given: { D: { one_of: [1, 2, 4, 8], unit: m } }
steps: { r: D / 2 }
text: A pipe is {{D}} across.
parts: [{ ask: Radius?, answer: r * 3, unit: m, mistakes: [{ if: { r: D }, say: Halve it. }] }]`;
    const questions = [..."abcdef"].map((id) => loadQuestion({ id, file: id, text }));
    const instead = (student, _, variantOf) => [rightAnswers(variantOf(student), 2)];
    expect(pairsIn(simulatedClass("few", 150, { questions, instead }))).toEqual([]);
  });
});

describe("a copier", () => {
  test.each([12, 150])("of three questions in four is found in a class of %i", (size) => {
    const results = simulatedClass(`copier ${size}`, size, { instead: copying([1, 2, 4]) });
    expect(pairsIn(results)).toEqual(["s3 from s7"]);
  });

  test.runIf(sweepsInFull)("is the only one listed among 1000 students", () => {
    const results = simulatedClass("large", 1000, { instead: copying([1, 2, 3, 4]) });
    expect(pairsIn(results)).toEqual(["s3 from s7"]);
  });

  test("of a single question is not listed, however lax the threshold", () => {
    const instead = (student, number, variantOf) =>
      copying([1])(student, number, variantOf) ?? [rightAnswers(variantOf(student))];
    expect(pairsIn(simulatedClass("one", 12, { instead }), { falseAlarms: 1 })).toEqual([]);
  });
});

describe("the odds", () => {
  // Keys are powers of two, so an answer fits one variant alone.
  const key = (power) => ({
    type: "number",
    answer: 2 ** power,
    low: 0.98 * 2 ** power,
    high: 1.02 * 2 ** power,
  });
  const part = { id: "a", type: "number", unit: { text: "W" } };
  const paper = (student, typed = []) => ({
    student: { studentId: `s${student}` },
    questions: [1, 2, 3].map((number) => {
      const value = typed[number - 1];
      const marks = value ? [{ verdict: "wrong", value }] : [];
      return { id: `q${number}`, number, parts: [{ part, key: key(student), marks }] };
    }),
  });
  const undealt = () => Array.from({ length: 497 }, (_, index) => [key(4 + index)]);
  const matchOf = (typed) =>
    findMatches([paper(0, typed), paper(1), paper(2), paper(3)], { moreKeys: undealt })[0];

  test("are those of dealing both fitting variants, of 500, to one of 4 × 3 pairs", () => {
    const match = matchOf([2, 2]);
    expect(match.pairChance * 500 ** 2).toBeCloseTo(1, 9);
    expect(match.classChance * 500 ** 2).toBeCloseTo(12, 9);
    expect(match.answers[0]).toMatchObject({ number: 1, value: 2, ownKey: 1, otherKey: 2 });
  });

  test("allow for a third wrong answer that might have fitted", () => {
    const p = 1 / 500;
    const twoOfThree = 3 * p ** 2 * (1 - p) + p ** 3;
    expect(matchOf([2, 2, 2 ** 50]).pairChance / twoOfThree).toBeCloseTo(1, 9);
  });

  test.each([
    [1e-3, "1 in 1 000"],
    [1 / 28_900, "1 in 20 000"],
    [1 / 3.9e7, "1 in 30 million"],
    [1e-30, "1 in 1 trillion"],
  ])("of %d are stated as %s", (chance, words) => {
    expect(odds(chance).replace("\u00A0", " ")).toBe(words);
  });
});
