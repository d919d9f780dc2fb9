import { describe, expect, it } from "vitest";
import { presentQuestion } from "../../src/question/present/present.js";
import { answer, datasets, importOne, question } from "./sample.js";

const units = (listed: Record<string, number>) =>
  `<units>${Object.entries(listed)
    .map(
      ([name, by]) => `<unit><multiplier>${by}</multiplier><unit_name>${name}</unit_name></unit>`,
    )
    .join("")}</units>`;
const numerical = (html: string, rest: string) =>
  importOne(question("numerical", "One", html, rest));
const inCelsius = (html: string, others = {}) =>
  html.includes("{1:")
    ? importOne(question("cloze", "One", html))
    : numerical(html, answer("45", 0.5) + units({ "°C": 1, ...others }));
const GAP = "{1:NM:=45:0.5} °C";

describe("45 °C", () => {
  it.each([
    "Water at 20 °C is heated to 65 °C. What is the rise?",
    "Find the temperature difference. Give your answer in °C.",
    "By how much does the temperature of the water go up?",
    "Wie groß ist die Temperaturerhöhung?",
    "Quelle est la différence de température ?",
    `The water warms by ${GAP}.`,
    String.raw`\(\Delta T\) = ${GAP}`,
  ])("is 45 K in: %s", (html) => {
    const one = inCelsius(html);
    expect(["45 K", "81 °F", "318.15 K"].map((typed) => one.mark(typed).verdict)).toEqual([
      "correct",
      "correct",
      "wrong",
    ]);
    expect(one.notices).toContain("write `degC` for its `delta_degC`");
  });

  it.each([{ K: 1 }, { "°F": 1.8 }])("is 45 K where the multipliers are %j", (others) => {
    expect(inCelsius("Find it.", others).mark("45 K").verdict).toBe("correct");
  });

  it.each([
    ["What is the temperature of the wall?", false],
    [`T = ${GAP}`, false],
    ["It warms by 25 K. What is the final temperature?", true],
    ["What is the temperature after a rise of 25 K?", true],
    ["To what value does the temperature rise?", true],
    [`The temperature rises to ${GAP}`, true],
    ["Find it.", true],
  ])("is 318.15 K in: %s", (html, isInDoubt) => {
    const one = inCelsius(html);
    expect(one.mark("318.15 K").verdict).toBe("correct");
    expect(one.notices.includes("write `delta_degC`")).toBe(isInDoubt);
  });
});

it("reads a unit as the marker does, and names each multiplier that is not ours", () => {
  const listed = units({ kNm: 1, Nm: 1000, Ncm: 10, Dings: 2 });
  const one = numerical("Moment?", answer("3", 0.05) + listed);
  expect(one.mark("3000 Nm").verdict).toBe("correct");
  expect(one.notices.split("\n")).toEqual([
    expect.stringContaining("Moodle took 10 Ncm for 1 kNm, and here it is 1×10⁻⁴ kNm"),
    expect.stringContaining("in Dings can no longer be given"),
  ]);
});

describe("a further answer", () => {
  it("does not take the first one's width, and its own is stated", () => {
    const one = numerical("A root?", answer("10000", 100) + answer("0.5", 0.001));
    const verdicts = ["10099", "0.5", "0.6", "50"].map((typed) => one.mark(typed).verdict);
    expect(verdicts).toEqual(["correct", "correct", "wrong", "wrong"]);
    expect(one.notices).toContain("0.5 is matched within ±0.005, and in Moodle within ±0.001");
  });

  it("may be 0", () => {
    const one = numerical("A root?", answer("10000", 100) + answer("0", 0.001));
    expect([one.mark("0").verdict, one.mark("50").verdict]).toEqual(["correct", "wrong"]);
  });

  it.each([
    [
      answer("3", 0.05) + answer("3", 0.3, { fraction: 50 }),
      /3 ± 0.3 .* earned 50%, and now earns 0/,
    ],
    [
      answer("2.98", 0.005, { fraction: 0 }) + answer("3", 0.05),
      /earned 0% in Moodle, and is now marked right/,
    ],
    [answer("3", 0.05) + answer("2.98", 0.005, { fraction: 0 }), /Moodle never used it/],
  ])("that overlaps the right one is described as it is (%#)", (answers, notice) => {
    expect(numerical("How much?", answers).notices).toMatch(notice);
  });
});

it("rounds a formula where Moodle does, which is in an answer's feedback alone", () => {
  const wrong = answer("{a}", 0.01, { fraction: 0, say: "Start from {={a}/3}." }).replace(
    "<tolerance>",
    "<correctanswerformat>1</correctanswerformat><correctanswerlength>2</correctanswerlength>$&",
  );
  const rest = answer("{a}*7", 0.01) + wrong + datasets({ a: [10] });
  const one = importOne(question("calculated", "One", "{={a}/3}", rest));
  expect(presentQuestion(one.loaded, one.rows[0]!).text).toBe("3.33333333333");
  expect(one.mark("10").feedback).toBe("Start from 3.33.");
  expect(one.notices).toContain("lower the `figures` of x_1");
});
