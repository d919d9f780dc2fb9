import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bankIds, findQuestion } from "../../src/course/questions/question-files.js";
import { markAnswers } from "../../src/marking/mark.js";
import { packagePath } from "../../src/package-path.js";
import { drawVariant } from "../../src/question/draw/draw.js";
import { solveVariant } from "../../src/question/draw/solve.js";
import { keyText } from "../../src/question/present/key-text.js";
import { plainText } from "../../src/question/present/plain-text.js";
import { presentQuestion } from "../../src/question/present/present.js";
import { workOut } from "../../src/question/present/work-out.js";
import { loadQuestion } from "../../src/question/read/load.js";
import { fixture } from "./key-fixtures.js";
import { drawn, question } from "./sample.js";
import * as library from "../../src/index.js";

const seeds = (count) => Array.from({ length: count }, (_, seed) => String(seed));
const verdictOf = ({ question, variant }, a) =>
  markAnswers(question, variant, { a }).parts[0].verdict;

/** Each printed form of a key that is not marked correct when typed back. */
function notReadBack(loaded, variant, decimalMark) {
  const { parts } = workOut(loaded, variant, { decimalMark });
  return loaded.parts.flatMap((part, index) => {
    if (part.type !== "number" && part.type !== "choice") return [];
    const key = variant.keys[part.id];
    const forms = [plainText(parts[index].answer), keyText(part, key, decimalMark)];
    if (decimalMark === ".") forms.push(String(key.answer));
    return forms.filter((typed) => {
      const marks = markAnswers(loaded, variant, { [part.id]: typed }, { decimalMark });
      return marks.parts[index].verdict !== "correct";
    });
  });
}

describe("typed numbers", () => {
  const { cases } = JSON.parse(
    readFileSync(packagePath("test/fixtures/keys/number-answers.json"), "utf8"),
  );
  it.each(cases)("$typed is $verdict", ({ question, typed, verdict }) => {
    expect(verdictOf(drawn(question), typed)).toBe(verdict);
  });

  it.each([
    ["3^33", 3n ** 33n],
    ["2^53", 2n ** 53n],
    ["2^53 - 1", 2n ** 53n - 1n],
    ["2^52 + 1", 2n ** 52n + 1n],
    ["12345677 * 87654321", 12345677n * 87654321n],
    ["-(2^45) - 1", -(2n ** 45n) - 1n],
  ])("must be %s to the last digit", (answer, exact) => {
    const one = drawn(
      { steps: { N: answer }, parts: [{ answer: "N", tolerance: 0.5 }] },
      {
        onWarning: (warning) => expect.fail(warning),
      },
    );
    const verdicts = [exact, exact - 1n, exact - 2n].map((typed) => verdictOf(one, String(typed)));
    expect(verdicts).toEqual(["correct", "wrong", "wrong"]);
    expect(keyText(one.question.parts[0], one.variant.keys.a)).toBe(
      String(exact).replace("-", "−"),
    );
  });

  it.each([
    ["955.4 [W]", "W", "1.28 hp", "correct"],
    ["955.4 [W]", "W", "1.29 hp", "wrong"],
    ["955.4 [W]", "W", "1.3 hp", "wrong"],
    ["955.4 [W]", "W", "0.954 kW", "wrong"],
    ["955.4 [W]", "W", "954", "wrong"],
    ["25 [degC]", "degC", "298 K", "correct"],
    ["25 [degC]", "degC", "299 K", "wrong"],
    ["99.4 [rad/s]", "rad/s", "15.8 Hz", "correct"],
  ])("to three figures of %s in %s, %s is %s", (answer, unit, typed, verdict) => {
    expect(verdictOf(drawn({ parts: [{ answer, unit, tolerance: "3 figures" }] }), typed)).toBe(
      verdict,
    );
  });

  it("follow the library's decimal mark, which is never guessed", () => {
    const one = drawn({ parts: [{ answer: 1.234 }] });
    const mark = (decimalMark) =>
      library.markAnswers(one.question, one.variant, { a: "1,234" }, { decimalMark });
    expect([mark("comma").score, mark("point").score]).toEqual([1, 0]);
    expect(() => mark("dot")).toThrow(library.InputError);
  });
});

describe("a key", () => {
  it.each([
    ["floor-float", (a, b) => a / b],
    ["ceil-float", (a, b) => (a + b - 1n) / b],
  ])("of %s is that of exact arithmetic", (name, divide) => {
    const loaded = fixture(name);
    const centimetres = (metres) => BigInt(Math.round(metres * 100));
    for (const seed of seeds(500)) {
      const { given, keys } = drawVariant(loaded, seed);
      expect(keys.a.answer).toBe(Number(divide(centimetres(given.L), centimetres(given.w))));
    }
  });

  it("can be in kVA", () => expect(drawVariant(fixture("kva"), "1").keys.a.answer).toBe(9.2));

  it("takes a hertz for a turn a second in a list, a setting and a tolerance", () => {
    const written = {
      given: { N: { one_of: ["50 Hz"], unit: "rpm" } },
      parts: [{ answer: "2 * N", unit: "rpm", tolerance: "1 Hz" }],
    };
    expect(drawn(written).variant.keys.a).toMatchObject({ answer: 6000, high: 6060 });
    expect(drawn(written, { set: { N: "30 Hz" } }).variant.given.N).toBe(1800);
  });

  it.each(["boxed-answer-wrong", "boxed-ignores-figures"])("is boxed to the cent in %s", (name) => {
    const loaded = fixture(name);
    // 25 000 × 1.05⁵ = 31 907.039
    const [part] = workOut(loaded, solveVariant(loaded, { P: 25000, r: 5 })).parts;
    expect(plainText(part.answer)).toBe("F = 31907.04");
    expect(part.steps[0].equals.at(-1)).toContain("31907.04");
  });
});

describe("a printed key, typed back, is correct", () => {
  const fixtures = ["big-integer", "boxed-answer-wrong", "boxed-ignores-figures"];

  it("in every question of the bank", () => {
    const questions = [
      ...bankIds().map((id) => loadQuestion(findQuestion(id))),
      ...fixtures.map(fixture),
    ];
    const refused = questions.flatMap((loaded) =>
      seeds(4).flatMap((seed) =>
        notReadBack(loaded, drawVariant(loaded, seed), seed % 2 ? "," : "."),
      ),
    );
    expect(refused).toEqual([]);
  }, 60_000);

  it("under any tolerance", () => {
    const answers = fc
      .tuple(
        fc.integer({ min: 1e8, max: 1e9 }),
        fc.integer({ min: 0, max: 1e6 }),
        fc.integer({ min: -17, max: 6 }),
      )
      .map(([head, tail, power]) => Number(`${head}.${tail}e${power}`));
    const halves = fc.integer({ min: 100, max: 999 }).map((head) => head + 0.49996);
    const tolerances = fc.oneof(
      fc.constant(undefined),
      fc.integer({ min: 1, max: 10 }).map((figures) => `${figures} figures`),
      fc
        .tuple(
          fc.integer({ min: 1, max: 9 }),
          fc.integer({ min: -10, max: 1 }),
          fc.constantFrom("", "%"),
        )
        .map(([digit, power, suffix]) => `${digit}e${power}${suffix}`),
    );
    const units = fc.constantFrom("1", "%", "kW", "degC", "degF", "deg", "rpm", "W/(m^2 K)", "1/K");
    const property = fc.property(
      fc.oneof(answers, halves),
      fc.boolean(),
      units,
      tolerances,
      fc.constantFrom(".", ","),
      (size, isNegative, unit, tolerance, decimalMark) => {
        const sign = isNegative && !/deg[CF]/.test(unit) ? "-" : "";
        const isWidth = /\d$/.test(tolerance ?? "") && !["1", "%"].includes(unit);
        const loaded = question({
          steps: { x: `${sign}${size} [${unit}]` },
          parts: [{ answer: "x", unit, tolerance: isWidth ? `${tolerance} ${unit}` : tolerance }],
        });
        expect(notReadBack(loaded, solveVariant(loaded, {}), decimalMark)).toEqual([]);
      },
    );
    fc.assert(property, { seed: 12, numRuns: 1000 });
  }, 60_000);

  it("with the values and the math of an option, but not with another option's words", () => {
    const options = [{ text: "Yes, as $x^2 = {{x}}$ is *small*", right: true }, "No: it is large"];
    const one = drawn({ given: { x: "-3 m" }, parts: [{ options }] });
    expect(notReadBack(one.question, one.variant, ".")).toEqual([]);
    expect(verdictOf(one, "(A) No: it is large")).toBe("unreadable");
  });
});

describe("the stated tolerance", () => {
  const stated = (loaded, variant, index = 0) =>
    presentQuestion(loaded, variant).parts[index].tolerance;
  const mean = (hot, unit = "degC") =>
    question({
      given: { T_1: "0 degC", T_2: { ...hot, unit: "degC" } },
      parts: [{ answer: "(T_1 + T_2) / 2", unit }],
    });

  it("is a round figure below the least that any variant allows", () => {
    // The width is 1% of the span: from 7 to 12 K, or 12.6 to 21.6 °F.
    const hot = { from: 700, to: 1200, step: 1 };
    const said = (loaded) => [
      ...new Set(seeds(30).map((seed) => stated(loaded, drawVariant(loaded, seed)))),
    ];
    expect(said(mean(hot))).toEqual(["within 5\u00a0°C"]);
    expect(said(mean(hot, "degF"))).toEqual(["within 10\u00a0°F"]);
    expect(said(mean({ from: 20, to: 900, step: 1 }))).toEqual(["within 0.5\u00a0°C"]);
  });

  it("still holds for a variant that is narrower than any drawn", () => {
    const loaded = mean({ from: 700, to: 1200, step: 1 });
    expect(stated(loaded, solveVariant(loaded, { T_1: 0, T_2: 150 }))).toBe("within 1\u00a0°C");
  });
});
