import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { markAnswers } from "../../src/marking/mark.js";
import { drawVariant } from "../../src/question/draw/draw.js";
import { drawn, pipe, pipeGivens, question } from "../question/sample.js";

function marker(written, options = {}) {
  const { question, variant } = drawn(written, options);
  return (typed, marking = {}) => markAnswers(question, variant, typed, marking);
}
const verdicts = ({ parts }) => parts.map(({ verdict }) => verdict).join(" ");
const single = (answer, unit, rest = {}, given = {}) => {
  const mark = marker({ given, parts: [{ answer: `${answer} [${unit}]`, unit, ...rest }] });
  return (typed) => mark({ a: typed }).parts[0];
};

describe("what students type", () => {
  const { cases } = JSON.parse(
    readFileSync(new URL("../fixtures/quantity/typed-answers.json", import.meta.url), "utf8"),
  );
  it.each(cases)("$typed for $key $unit is $verdict", ({ key, unit, typed, verdict }) => {
    expect(single(key, unit)(typed).verdict).toBe(verdict);
  });
});

describe("tolerances", () => {
  const span = { T_1: "20 degC", T_2: "520 degC" };
  it.each([
    ["2% by default", [100, "W"], ["98", "102"], ["97.99", "102.01"]],
    ["with the bounds", [1, "1", { tolerance: "5%" }], ["0.95", "1.05", "105%"], ["1.0501"]],
    ["of a negative answer", [-100, "W"], ["-98", "-0.102 kW"], ["-103", "100"]],
    ["as a difference", [50, "degF", { tolerance: "1 degC" }], ["51.8", "9 °C"], ["51.9"]],
    [
      "in figures",
      [1.2345, "kW", { tolerance: "3 figures" }],
      ["1.23", "1.225", "1234 W"],
      ["1.235", "1.2"],
    ],
    [
      "in figures at a power of ten",
      [9.996, "m", { tolerance: "3 figures" }],
      ["10", "10.04"],
      ["9.99", "10.05"],
    ],
    ["of 1% of the span", [270, "degC", {}, span], ["265", "548.15 K"], ["264.9", "275.1"]],
    ["of the span with the answer", [1020, "degC", {}, span], ["1030"], ["1030.1"]],
    ["of a tenth of the way to a given", [40, "degC", {}, span], ["42"], ["42.1"]],
    ["of at least 0.5 K", [22, "degC", {}, span], ["22.5"], ["22.6"]],
    ["that the scale does not change", [518, "degF", {}, span], ["527", "265 °C"], ["527.2"]],
    ["of 1% where no temperature is given", [26.85, "degC"], ["303 K"], ["303.1 K"]],
    ["round an answer of 0 °C", [0, "degC", {}, span], ["0", "-2"], ["2.1"]],
    ["round each method", [100, "W", { also: ["110 [W]"] }], ["101", "109"], ["105"]],
  ])("%s", (_, part, right, wrong) => {
    const mark = single(...part);
    expect(right.map((typed) => mark(typed).verdict)).toEqual(right.map(() => "correct"));
    expect(wrong.map((typed) => mark(typed).verdict)).toEqual(wrong.map(() => "wrong"));
  });

  it("refuses a relative one on an answer of 0", () => {
    expect(() => single(0, "W")).toThrow("absolute tolerance");
  });
});

describe("a wrong answer", () => {
  it.each([
    [500, "W", "-500", "sign"],
    [500, "W", "0.5", "factor 1000"],
    [500, "W", "500 kW", "factor 1000"],
    [0.85, "1", "85", "factor 100"],
    [60, "degC", "333.15", "scale"],
    [60, "degC", "60 K", "scale"],
    [20, "delta_K", "293.15", "scale"],
    [36, "delta_degF", "68", "scale"],
    [200, "delta_K", "218", undefined],
    [500, "W", "123", undefined],
  ])("to %s %s, typed %s, is diagnosed as %s", (key, unit, typed, diagnosis) => {
    const mark = single(key, unit)(typed);
    expect([mark.verdict, mark.points, mark.diagnosis]).toEqual(["wrong", 0, diagnosis]);
  });
});

describe("errors are carried forward", () => {
  const mark = marker(pipe, { set: pipeGivens });

  it("from the typed value", () => {
    // 20 °C + 2000 W × 0.015915 K/W
    expect(mark({ a: "2 kW", b: "51.8" })).toMatchObject({
      score: 1,
      max: 3,
      parts: [{ verdict: "wrong" }, { verdict: "carried" }],
    });
    expect(mark({ a: "2 kW", b: "51.8" }, { carriedCredit: 0.5 }).score).toBe(0.5);
    expect(verdicts(mark({ a: "2 kW", b: "33.5" }))).toBe("wrong correct");
    expect(verdicts(mark({ a: "2 kW", b: "45" }))).toBe("wrong wrong");
  });

  it("with the mistake that an earlier part matched", () => {
    // 20 °C + 1432 W × 0.010610 K/W
    const marks = mark({ a: "1432", b: "35.2" });
    expect(marks.parts[0]).toMatchObject({
      verdict: "wrong",
      points: 1,
      feedback: "You used the diameter where the radius belongs.",
    });
    expect(marks.parts[1].verdict).toBe("carried");
  });

  it("from a right answer's rounding", () => {
    const steep = marker({ steps: { x: "2" }, parts: [{ answer: "x" }, { answer: "x^10" }] });
    expect(verdicts(steep({ a: "2.03", b: "1188" }))).toBe("correct carried");
  });

  it.each([
    ["a blank", { b: "51.8" }, "blank wrong"],
    ["an unreadable answer", { a: "2 kg", b: "51.8" }, "unreadable wrong"],
    ["zero", { a: "0", b: "20" }, "wrong wrong"],
    ["a value that leaves a given", { a: "1", b: "20" }, "wrong wrong"],
    ["a value that leaves 0", { a: "-1257", b: "0" }, "wrong wrong"],
    ["a value that leaves less than 0 K", { a: "-1e5", b: "-1571.5" }, "wrong wrong"],
  ])("but not from %s", (_, typed, expected) => expect(verdicts(mark(typed))).toBe(expected));

  it("from a slip of sign, but not from what cannot exist", () => {
    const chain = (unit) =>
      marker({
        steps: { x: `400 [${unit}]` },
        parts: [{ answer: "x", unit }, { answer: `x / 8 [${unit}]` }],
      });
    expect(verdicts(chain("W")({ a: "-400", b: "-50" }))).toBe("wrong carried");
    expect(verdicts(chain("m^2")({ a: "-400", b: "-50" }))).toBe("wrong wrong");
    expect(verdicts(chain("K")({ a: "-400", b: "-50" }))).toBe("wrong wrong");
  });
});

describe("other parts", () => {
  const mark = marker({
    given: { T_s: "300 K", q_gen: "1e4 W/m^3", L: "0.1 m", k: "2 W/(m K)" },
    steps: { Bi: "0.05" },
    parts: [
      { answer: "Bi" },
      {
        options: [
          { text: "Lumped", right: "Bi < 0.1" },
          { text: "Not lumped", right: "Bi >= 0.1" },
        ],
      },
      {
        type: "expression",
        symbols: ["T_s", "q_gen", "L", "k"],
        variables: { x: "L" },
        answer: "T_s + q_gen * (L^2 - x^2) / (2 * k)",
      },
      { type: "written" },
    ],
  });

  it.each([
    [{ b: "A" }, "correct"],
    [{ b: "(a)" }, "correct"],
    [{ b: "lumped." }, "correct"],
    [{ b: "B" }, "wrong"],
    [{ a: "0.3", b: "B" }, "carried"],
    [{ b: "C" }, "unreadable"],
    [{ b: "A or B" }, "unreadable"],
  ])("a choice of %o is %s", (typed, verdict) =>
    expect(mark(typed).parts[1].verdict).toBe(verdict),
  );

  it.each([
    ["T_s + q_gen*L^2/(2*k)*(1 - (x/L)^2)", "correct"],
    ["T(x) = Ts + qgen (L - x)(L + x)/(2k)", "correct"],
    ["0.5 q_gen [L² − x²]/k + T_s", "correct"],
    ["T_s + q_gen*(L^2 - x^2)/k", "wrong"],
    ["T_s + q_gen*(L^2 - x*L)/(2*k)", "wrong"],
    ["T_s", "wrong"],
    ["T_s + q_gen*(L^2 - x^2)/2k", "unreadable"],
    ["q_gen * L / k", "unreadable"],
    ["T_s + Bi", "unreadable"],
  ])("the expression %s is %s", (c, verdict) => expect(mark({ c }).parts[2].verdict).toBe(verdict));

  it("an expression is compared by what varies in it, however large its constant term", () => {
    const faint = marker({
      given: { T_s: "300 K", dT: "0.01 delta_K" },
      parts: [{ type: "expression", symbols: ["T_s", "dT"], answer: "T_s + dT / 3" }],
    });
    expect(["T_s + 0.3333 dT", "T_s + dT/2", "T_s"].map((a) => verdicts(faint({ a })))).toEqual([
      "correct",
      "wrong",
      "wrong",
    ]);
  });

  it("a written answer waits for a person", () => {
    expect(mark({ d: "Because." }).parts[3]).toMatchObject({ verdict: "pending", points: 0 });
  });

  it("any text at all gets a verdict, and a score within bounds", () => {
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.double().map(String),
      fc.stringMatching(/^[-+*/^()xLk12 .]{1,15}$/),
    );
    const property = fc.property(fc.record({ a: text, b: text, c: text, d: text }), (typed) => {
      const { score, max } = mark(typed);
      expect(score).toBeGreaterThanOrEqual(0);
      expect(score).toBeLessThanOrEqual(max);
    });
    fc.assert(property, { seed: 2, numRuns: 1500 });
  });
});

it("marks by the size of the error alone, in any unit", () => {
  const loaded = question(pipe);
  const units = fc.constantFrom(["W", 1], ["kW", 1e3], ["Btu/h", 0.29307107], ["kJ/min", 1e3 / 60]);
  const property = fc.property(
    fc.nat(),
    fc.integer({ min: -400, max: 400 }),
    units,
    (seed, error, [unit, watts]) => {
      fc.pre(Math.abs(error) !== 200);
      const variant = drawVariant(loaded, String(seed));
      const a = `${(variant.keys.a.answer * (1 + error / 1e4)) / watts} ${unit}`;
      expect(markAnswers(loaded, variant, { a }).parts[0].verdict).toBe(
        Math.abs(error) < 200 ? "correct" : "wrong",
      );
    },
  );
  fc.assert(property, { seed: 3, numRuns: 500 });
});
