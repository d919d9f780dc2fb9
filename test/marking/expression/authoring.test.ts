import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { checkSource } from "../../../src/course/questions/check-question.js";
import { markAnswers } from "../../../src/marking/mark.js";
import { solveVariant } from "../../../src/question/draw/solve.js";
import { plainText } from "../../../src/question/present/plain-text.js";
import { workOut } from "../../../src/question/present/work-out.js";
import { failure, question } from "../../question/sample.js";
import { asking } from "./sample.js";

const file = (name) => readFileSync(`test/fixtures/expression/${name}.yaml`, "utf8");
const problems = (text) =>
  checkSource({ id: "q", file: "q.yaml", text }, 20)
    .findings.filter(({ kind }) => kind !== "few-variants")
    .map(({ problem }) => problem);
const boxed = (loaded, variant) => plainText(workOut(loaded, variant).parts[0].answer);

function verdicts(text, given, ...texts) {
  const loaded = question(text);
  const variant = solveVariant(loaded, given);
  return texts.map((a) => markAnswers(loaded, variant, { a }).parts[0].verdict).join();
}

it("a small term counts", () => {
  const given = { L: 2, alpha: 1.2e-5, dT: 20 };
  expect(verdicts(file("small-term"), given, "L + LαΔT", "L")).toBe("correct,wrong");
  expect(problems(file("small-term"))).toEqual([]);
});

it("the exponent of a negative number is whole", () => {
  const texts = ["(-6)^n", "(-1)^n 6^n", "6^n", "-6^n"];
  expect(verdicts(file("integer-power"), { n: 2 }, ...texts)).toBe("correct,correct,wrong,wrong");
  expect(problems(file("integer-power"))).toEqual([]);
});

it("a variable may have a range", () =>
  expect(verdicts(file("variables-syntax"), {}, "2x", "x^2")).toBe("correct,wrong"));

describe("a given that is not among the symbols", () => {
  const listed = file("expression-random-coefficient");
  const unlisted = listed.replace(/ *symbols.*\n/, "");

  it("stands for its value", () => {
    const texts = ["15x^2", "5*3*x^(3-1)", "c * n * x^(n - 1)", "15x^3", "16x^2"];
    expect(verdicts(unlisted, { c: 5, n: 3 }, ...texts)).toBe(
      "correct,correct,correct,wrong,wrong",
    );
    expect(problems(unlisted)).toEqual([]);
  });

  it("is worked into the boxed answer", () => {
    const loaded = question(unlisted);
    expect(boxed(loaded, solveVariant(loaded, { c: 5, n: 3 }))).toBe("15 x²");
  });

  it("is in SI where it has a unit", () => {
    const part = { symbols: [], variables: { x: "1 [m]" } };
    const asked = asking("k * x + 3 [N]", { k: "2 kN/m" }, { part, text: "{{k}}" });
    const texts = ["2000x + 3", "2 [kN/m] x + 3 [N]", "k * x + 3 [N]", "2x + 3"];
    expect(texts.map((typed) => asked.verdict(typed)).join()).toBe("correct,correct,correct,wrong");
    expect(boxed(asked.question, asked.variant)).toBe("2000 x + 3");
    expect(problems(asked.question.source.text)).toEqual([
      expect.stringContaining("`k` is printed in kN/m"),
    ]);
  });

  it("may be a cell of a row", () => {
    const given = { metal: { one_of: [{ name: "tin", k: 67 }] } };
    const { verdict } = asking("metal.k * x", given, {
      part: { symbols: [], variables: { x: 1 } },
    });
    expect([verdict("67x"), verdict("metal.k * x")]).toEqual(["correct", "correct"]);
  });

  it("must be printed", () =>
    expect(problems(unlisted.replace("{{c}}", "5"))).toEqual([
      "an answer needs the given `c`, but it is never printed",
    ]));

  it("and one that is among them must be named", () =>
    expect(problems(listed)).toEqual([
      "`c` and `n` are never shown: students see only their values",
    ]));
});

it("a step that rests on the symbols is written out in them", () => {
  const steps = { r: "D / 2", A: "pi * r^2" };
  const { verdict } = asking("2 * A", { D: "2 m" }, { steps });
  expect([verdict("πD²/2"), verdict("πD²")]).toEqual(["correct", "wrong"]);
});

it("check finds an answer that cannot be typed as it is printed", () => {
  const { question: twins } = asking("a - b", { a: 2, b: 3 }, { symbols: { a: "c", b: "c" } });
  expect(problems(twins.source.text)).toEqual([expect.stringContaining("printed as c - c")]);
});

it.each([
  [{ from: 1 }, "the range has no end"],
  [{ from: 2, to: 1 }, "the range is empty"],
  [{ from: 1, to: "L" }, "the range runs from a pure number to a length"],
  [{ to: "L", whole: true }, "`x` is a length, so it cannot be whole"],
  [{ to: "L", unit: "m" }, "with `unit`, this must be a number"],
  [{ from: 1, to: 2, negative: true }, "`from` already says"],
  [{ to: 2, hole: true }, "unknown key `hole`"],
  [{ from: 0.2, to: 0.8, whole: true }, "the answer has no value"],
])("the variable %j is refused", (x, problem) =>
  expect(
    failure(() => asking("x", { L: "1 m" }, { part: { variables: { x } } })).problem,
  ).toContain(problem),
);

it("an author who writes cos^2(x) is told how to", () =>
  expect(failure(() => asking("cos^2(x)", { x: 1 })).remedy).toContain("cos(x)^2"));
