import { describe, expect, it } from "vitest";
import { unmarkValues } from "../../src/quantity/print-number.js";
import { plainTex } from "../../src/question/present/plain-text.js";
import { presentQuestion } from "../../src/question/present/present.js";
import { workOut } from "../../src/question/present/work-out.js";
import { drawn, pipe, pipeGivens } from "./sample.js";

function filled(text, options = {}) {
  const given = { a: 25, x: "1.5 m" };
  const { question, variant } = drawn({
    given,
    steps: { big: "a > 9" },
    text,
    parts: [{ answer: "3 * a" }],
  });
  return unmarkValues(presentQuestion(question, variant, options).text);
}

function lines(written, options = {}) {
  const { question, variant } = drawn(written, options);
  const steps = workOut(question, variant).parts.flatMap((part) => part.steps);
  return steps.map(({ symbol, equals }) => [symbol, ...equals].map(plainTex).join(" = "));
}

describe("text", () => {
  it.each([
    ["{{x}} long", "1.5\u00a0m long"],
    ["$\\frac{{{a}}}{2}$", "$\\frac{{25}}{2}$"],
    ["$\\frac{1}{{{a}} + 1}$", "$\\frac{1}{{25} + 1}$"],
    ["$e^{{a+b}}$ and $x_{\\text{in}}$", "$e^{{a+b}}$ and $x_{\\text{in}}$"],
    ["${{x}}^2$", "$\\left(1.5\\,\\mathrm{m}\\right)^2$"],
    ["$1\\,{{number x}}$", "$1\\,\\cdot {1.5}$"],
    ["{{#if big}}many{{else}}few{{/if}}{{! a note }}", "many"],
    ["{{#unless big}}few{{/unless}}", ""],
  ])("%s is filled as was meant", (text, expected) => expect(filled(text)).toBe(expected));

  it("follows the course's decimal mark", () => {
    expect(filled("{{x}}", { decimalMark: "," })).toBe("1,5\u00a0m");
  });

  it("holds neither an answer nor a bound", () => {
    const { question, variant } = drawn(pipe, { set: pipeGivens });
    expect(JSON.stringify(presentQuestion(question, variant))).not.toMatch(
      /845|828|862|33\.|32\.|34\./,
    );
  });
});

describe("a worked solution", () => {
  it("shows each step in symbols, in numbers and as a result", () => {
    const all = lines(pipe, { set: pipeGivens });
    expect(all[1]).toBe("r_2 = r_1 + t = 0.05 m + 0.05 m = 0.1 m");
    expect(all[4]).toBe(
      "q = (T_s - T∞)/(R_ins + R_air) = (220 °C - 20 °C)/(0.2206 K/W + 0.01592 K/W) = 845.5 W",
    );
    expect(all[5]).toMatch(/^T_o = .* = 33.46 °C$/);
  });

  it("puts temperatures in kelvins wherever the scale's zero would matter", () => {
    const given = { T_1: "100 degC", T_2: "0 degC" };
    const steps = { y: "(T_1 + T_2) * (T_1^2 + T_2^2) * (T_1 - T_2)" };
    expect(lines({ given, steps, parts: [{ answer: "y", unit: "K^4" }] })[0]).toContain(
      "(373.15 K + 273.15 K) ((373.15 K)² + (273.15 K)²) (100 °C - 0 °C)",
    );
  });

  it("names a relation with its equation and inputs", () => {
    const steps = { Nu: "dittus_boelter(Re = 1e5, Pr = 1, heating = true)" };
    const { question, variant } = drawn({ steps, parts: [{ answer: "Nu" }] });
    const [{ relations, equals }] = workOut(question, variant).parts[0].steps;
    expect(relations).toEqual([
      {
        title: expect.stringContaining("Dittus"),
        tex: expect.stringContaining("0.023"),
        inputs: expect.stringContaining("heating"),
      },
    ]);
    expect(equals.map(plainTex)).toEqual(["230"]);
  });

  it("shows only the branch taken, and no step that nothing needs", () => {
    const written = {
      given: { x: 4 },
      steps: { unused: "x + 1", y: "if(x > 1, 3 * x, 5 / x)" },
      parts: [{ answer: "y" }],
    };
    expect(lines(written)).toEqual(["y = 3 x = 3 × 4 = 12"]);
  });
});

it.each([
  [String.raw`\tau \ln\frac{a - b}{c}`, "τln((a - b)/c)"],
  [String.raw`{}^\circ R^4`, "°R⁴"],
])("writes %s on one line as %s", (tex, text) => expect(plainTex(tex)).toBe(text));

it("says that 2% of an answer in percent is not two points", () => {
  const { question, variant } = drawn({ parts: [{ answer: "0.58", unit: "%" }] });
  expect(presentQuestion(question, variant).parts[0].tolerance).toBe("within 2% of its value");
});

it("substitutes a moment in N·m, and not in joules", () => {
  const given = { M: "2 kN m", r: "0.5 m" };
  const [step] = lines({ given, steps: { F: "M / r" }, parts: [{ answer: "F", unit: "N" }] });
  expect(step).toContain("2000 N·m");
});
