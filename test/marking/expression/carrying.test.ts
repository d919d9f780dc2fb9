import { describe, expect, it } from "vitest";
import { findQuestion } from "../../../src/course/questions/question-files.js";
import { markAnswers } from "../../../src/marking/mark.js";
import { drawVariant } from "../../../src/question/draw/draw.js";
import { loadQuestion } from "../../../src/question/read/load.js";
import { drawn } from "../../question/sample.js";

function marker({ question, variant }) {
  return (...texts) => {
    const typed = Object.fromEntries(texts.map((text, i) => [question.parts[i].id, String(text)]));
    const { parts } = markAnswers(question, variant, typed);
    return parts
      .slice(0, texts.length)
      .map(({ verdict }) => verdict)
      .join();
  };
}

function fromBank(id) {
  const question = loadQuestion(findQuestion(id));
  const variant = drawVariant(question, "1");
  return {
    mark: marker({ question, variant }),
    given: variant.given,
    key: (part) => variant.keys[part].answer,
  };
}

describe("a wrong expression is carried", () => {
  // By hand: R = 0.1 + 0.05 = 0.15 m² K/W and q = 200 W/m². With L/(2k), R = 0.125 and q = 240.
  const wall = marker(
    drawn({
      given: { h: "10 W/(m^2 K)", L: "0.1 m", k: "2 W/(m K)", dT: "30 delta_K" },
      steps: { R: "(k + h * L) / (h * k)" },
      parts: [
        { type: "expression", symbols: ["h", "L", "k"], answer: "1 / h + L / k" },
        { answer: "R", unit: "m^2 K/W" },
        { answer: "dT / (L / k + 1 / h)", unit: "W/m^2" },
        { type: "expression", symbols: ["h", "L", "k", "dT"], answer: "dT / R" },
        {
          options: [
            { text: "Yes", right: "dT / R > 220 [W/m^2]" },
            { text: "No", right: "dT / R <= 220 [W/m^2]" },
          ],
        },
      ],
    }),
  );

  it("into steps, answers, expressions and choices, however the author wrote them", () =>
    expect(wall("1/h + L/(2k)", 0.125, 240, "dT/(1/h + L/(2k))", "A")).toBe(
      "wrong,carried,carried,carried,carried",
    ));

  it("but not into answers that do not follow from it", () =>
    expect(wall("1/h + L/(2k)", 0.11, 260, "dT h")).toBe("wrong,wrong,wrong,wrong"));

  it("and the right answers stay right", () =>
    expect(wall("1/h + L/(2k)", 0.15, 200)).toBe("wrong,correct,correct"));

  it("with few of the symbols, only into a part that has givens of its own", () => {
    expect(wall("1/h", 0.1)).toBe("wrong,wrong");
    expect(wall("1/h + 0 L/k", 0.1)).toBe("wrong,wrong");
    expect(wall("1/h", "", 300)).toBe("wrong,blank,carried");
  });

  it("but not from an absurd value", () => {
    expect(wall("777/h + L/k", 77.75, 0.3859)).toBe("wrong,wrong,wrong");
    expect(wall("777/h + L/k", "", 0.3859)).toBe("wrong,blank,wrong");
    expect(wall("L/k - 1/h", -0.05, -600)).toBe("wrong,wrong,wrong");
  });

  it("to where the question applies it to another value", () => {
    const { mark, given, key } = fromBank("external-flow/drying-oven-tray");
    const share = (1 - given.n) / (1 + given.n);
    expect(mark("h_L/(1+n)", key("b") * share, key("c") * share)).toBe("wrong,carried,carried");
    expect(mark("h_L/(1+n)", "", key("c") * share)).toBe("wrong,blank,carried");
  });

  it("but not from a bare symbol", () => {
    const { mark, given, key } = fromBank("external-flow/drying-oven-tray");
    expect(mark("h_L", key("b") * (1 - given.n))).toBe("wrong,wrong");
    expect(mark("h_L n/n", key("b") * (1 - given.n))).toBe("wrong,wrong");
  });

  it("to the end of its variable's range, as a rise", () => {
    // With y²/(3b²) the rise at y = b is 2/3 of μU²/k, where the key's is a half.
    const { mark, key } = fromBank("coupled-transport/rheometer-self-heating");
    const typed = "T_0 + mu U^2/k*(y/b - y^2/(3b^2))";
    expect(mark(typed, (key("b") * 4) / 3, key("c") * Math.sqrt(3 / 4))).toBe(
      "wrong,carried,carried",
    );
  });

  it("but not into a step that agrees with the key by chance", () => {
    const chance = marker(
      drawn({
        given: { a: 2, b: 2 },
        parts: [
          { type: "expression", symbols: ["a", "b"], answer: "a + b" },
          { answer: "5 * (a * b)" },
        ],
      }),
    );
    expect(chance("a + 2b", 30)).toBe("wrong,wrong");
  });
});

it("a wrong number is carried into an expression in which it stands", () => {
  const line = marker(
    drawn({
      given: { rise: 6, run: 2 },
      steps: { slope: "rise / run" },
      parts: [
        { answer: "slope" },
        { type: "expression", variables: { x: 1 }, answer: "slope * x + rise" },
      ],
    }),
  );
  expect([line(4, "4x + 6"), line(4, "5x + 6"), line(1e6, "1e6*x + 6")]).toEqual([
    "wrong,carried",
    "wrong,wrong",
    "wrong,wrong",
  ]);
});
