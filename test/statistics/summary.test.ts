import { describe, expect, test } from "vitest";
import { distributionOf } from "../../src/course/grades/statistics/distribution.js";
import { questionStatistics } from "../../src/course/grades/statistics/parts.js";
import { loadQuestion } from "../../src/question/read/load.js";
import { rightAnswers, simulatedClass } from "./simulated-results.js";

test("scores are binned by tens, with a bound in the upper bin and 100% in the last", () => {
  // The textbook set 2 4 4 4 5 5 7 9 has a mean of 5 and a sum of squares of 32.
  const scores = [2, 4, 4, 4, 5, 5, 7, 9].map((score) => ({ score, max: 10 }));
  const { mean, median, standardDeviation, bins } = distributionOf(scores);
  expect([mean, median]).toEqual([50, 45]);
  expect(standardDeviation).toBeCloseTo(10 * Math.sqrt(32 / 7), 9);
  expect(bins.map(({ count }) => count)).toEqual([0, 0, 1, 0, 3, 2, 0, 1, 0, 1]);

  const edges = [0, 2.3 * 0.7, 2.3].map((score) => ({ score, max: 2.3 }));
  expect(
    distributionOf(edges)
      .bins.map(({ count }) => count)
      .join(""),
  ).toBe("1000000101");
  expect(distributionOf([]).mean).toBeUndefined();
});

describe("a part", () => {
  const parts = [..."abc"].map((id) => ({ id, type: "choice", options: [], points: 1 }));
  const statisticsOf = (rows) =>
    questionStatistics(
      rows.map((row) => ({
        questions: [
          {
            id: "q",
            number: 1,
            question: { parts },
            parts: parts.map((part, index) => ({ part, points: row[index], marks: [] })),
          },
        ],
      })),
    )[0].parts;

  test("has the point-biserial correlation with the rest of the paper", () => {
    const [a, , c] = statisticsOf([
      [1, 1, 1],
      [1, 1, 1],
      [1, 0, 1],
      [0, 1, 1],
      [0, 0, 1],
      [0, 0, 1],
    ]);
    // (M₁ − M₀) √(pq) / σ, with the rest 2 2 1 | 2 1 1: (5/3 − 4/3) × 0.5 / 0.5.
    expect(a.discrimination).toBeCloseTo(1 / 3, 9);
    expect(a.meanScore).toBe(0.5);
    expect(c).toMatchObject({ meanScore: 1, discrimination: undefined });
  });

  test("that waits for a person is not taken for a zero", () => {
    const [a] = statisticsOf([
      [1, 1, 1],
      [undefined, 0, 0],
    ]);
    expect(a).toMatchObject({ meanScore: 1, discrimination: undefined });
  });
});

describe("a factor that many share", () => {
  const text = `title: Tube
given: { D: { from: 11, to: 499, step: 1, unit: mm } }
steps: { r: D / 2, P: 2 * pi * r }
text: A tube is {{D}} across.
parts: [{ ask: Perimeter?, answer: P, unit: mm, mistakes: [{ if: { r: D }, say: Halve it. }] }]`;
  const questions = [loadQuestion({ id: "tube", file: "tube.yaml", text })];

  /** Each student's attempts, as multiples of their key. */
  function statisticsOf(factors) {
    const instead = (student, _, variantOf) =>
      [factors[student]].flat().map((factor) => rightAnswers(variantOf(student), factor));
    return questionStatistics(simulatedClass("factor", factors.length, { questions, instead }))[0]
      .parts[0];
  }
  const times = (count, factor) => Array(count).fill(factor);

  test.each([Math.PI, 1 / 3600, -1])("is reported when it is %d", (factor) => {
    const { sharedFactor } = statisticsOf([...times(8, factor), ...times(9, 1), 0.7, 5, 1.4]);
    expect(sharedFactor.students).toBe(8);
    expect(sharedFactor.factor / factor).toBeCloseTo(1, 2);
  });

  test("is not reported for scattered slips, a small minority, or one student's retries", () => {
    expect(statisticsOf([0.5, 0.6, 0.7, 0.8, 1.2, 1.4, 3, 4]).sharedFactor).toBeUndefined();
    expect(statisticsOf([...times(5, 3), ...times(30, 1)]).sharedFactor).toBeUndefined();
    expect(statisticsOf([times(6, 3), 1, 1]).sharedFactor).toBeUndefined();
  });

  test("is reported for a listed mistake only where it outnumbers the right answers", () => {
    expect(statisticsOf([...times(8, 2), ...times(12, 1)]).sharedFactor).toBeUndefined();
    expect(statisticsOf([...times(12, [2, 1]), ...times(8, 1)]).sharedFactor).toBeUndefined();
    expect(statisticsOf([...times(12, 2), ...times(8, 1)]).sharedFactor).toMatchObject({
      students: 12,
      listedAs: "Halve it.",
    });
  });

  test("mistakes count each student once, also where a later attempt was right", () => {
    const part = statisticsOf([[2, 2, 1], [2], [-1, 2], [1], [0.7]]);
    expect(part.mistakes.map(({ feedback, students }) => [feedback, students])).toEqual([
      ["Halve it.", 3],
      ["Check the sign.", 1],
    ]);
    expect(part).toMatchObject({ answered: 5, rightAtOnce: 0.2, meanScore: 0.4 });
  });
});

test("a wrong option is named by its letter", () => {
  const text = `title: Sky
text: Look up.
parts: [{ type: choice, ask: Colour?, options: [{ text: Blue, right: true }, { text: Green }] }]`;
  const questions = [loadQuestion({ id: "sky", file: "sky.yaml", text })];
  const results = simulatedClass("option", 3, { questions, instead: () => [{ a: "B" }] });
  expect(questionStatistics(results)[0].parts[0].mistakes).toMatchObject([
    { option: "B", students: 3 },
  ]);
});
