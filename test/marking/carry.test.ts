import { describe, expect, it } from "vitest";
import { parse, stringify } from "yaml";
import { findQuestion } from "../../src/course/questions/question-files.js";
import { markAnswers } from "../../src/marking/mark.js";
import { drawVariant } from "../../src/question/draw/draw.js";
import { solveVariant } from "../../src/question/draw/solve.js";
import { loadQuestion } from "../../src/question/read/load.js";
import { drawn, question } from "../question/sample.js";

const verdicts = ({ parts }) => parts.map(({ verdict }) => verdict).join(" ");
function marker(written) {
  const { question, variant } = drawn(written);
  return (typed) => markAnswers(question, variant, typed, { decimalMark: "." });
}

describe("in the bank, with seed 1", () => {
  const mark = (id, typed) => {
    const loaded = loadQuestion(findQuestion(id));
    return markAnswers(loaded, drawVariant(loaded, "1"), typed, { decimalMark: "." });
  };

  it.each([
    ["radiation/flue-probe", { a: "1e6", b: "1e6", c: "1e6" }],
    ["external-flow/sunlit-coach-roof", { b: "1e6", c: "4280" }],
    ["external-flow/sunlit-coach-roof", { b: "500", c: "4280" }],
  ])("%s gives nothing for %o", (id, typed) => expect(mark(id, typed).score).toBe(0));

  it.each([
    ["external-flow/sunlit-coach-roof", { a: "2.03", b: "4.66" }, "wrong carried blank"],
    ["natural-convection/camera-housing-globe", { a: "23.3", b: "43.6" }, "wrong carried"],
    [
      "coupled-transport/clutch-drag-heating",
      { a: "3", b: "71.6", c: "7.5", d: "1.5" },
      "wrong carried carried carried",
    ],
  ])("%s carries %o", (id, typed, expected) => expect(verdicts(mark(id, typed))).toBe(expected));

  it.each(["conduction/heater-rod", "conduction/induction-heated-slab", "transient/veneer-log"])(
    "a wrong formula in any step of %s costs one part",
    (id) => {
      const source = findQuestion(id);
      const right = loadQuestion(source);
      const variant = drawVariant(right, "1");
      const lost = right.steps.flatMap(({ name, formula }) =>
        [2, 0.87].map((factor) => {
          const written = parse(source.text);
          const [step, is] = [written.steps[name], `(${formula.text}) * ${factor}`];
          written.steps[name] = typeof step === "object" ? { ...step, is } : is;
          const planted = loadQuestion({ ...source, text: stringify(written) });
          const typed = Object.entries(solveVariant(planted, variant.given).keys).flatMap(
            ([part, key]) => (key.type === "number" ? [[part, key.answer.toPrecision(4)]] : []),
          );
          const { parts } = markAnswers(right, variant, Object.fromEntries(typed), {
            decimalMark: ".",
          });
          return parts.filter(({ verdict }) => verdict === "wrong").length;
        }),
      );
      expect(Math.max(...lost)).toBe(1);
    },
  );
});

describe("a slip in a step that parts share", () => {
  // The area is 0.031416 m², so the answers are 314.16 W and 1.5708 kg.
  const mark = marker({
    given: { D: "200 mm", flux: "10000 W/m^2", load: "50 kg/m^2" },
    steps: { A: "pi * D^2 / 4" },
    parts: [
      { answer: "flux * A", unit: "W" },
      { answer: "load * A", unit: "kg" },
      {
        options: [
          { text: "Small", right: "A < 0.04 [m^2]" },
          { text: "Large", right: "A >= 0.04 [m^2]" },
        ],
      },
    ],
  });

  it.each([
    ["is carried", { a: "430", b: "2.15", c: "B" }, "wrong carried carried"],
    ["is carried in any unit", { a: "0.43 kW", b: "2150 g" }, "wrong carried blank"],
    ["must fit more tightly than 2%", { a: "430.0", b: "2.170" }, "wrong wrong blank"],
    ["allows for the figures typed", { a: "201", b: "1.01" }, "wrong carried blank"],
    ["counts zeros at the end", { a: "201.0", b: "1.010" }, "wrong wrong blank"],
    ["carries no option that it does not lead to", { a: "350", c: "B" }, "wrong blank wrong"],
    ["is not carried from an absurd value", { a: "7e7", b: "3.5e5", c: "B" }, "wrong wrong wrong"],
    ["may be huge if it is a unit", { a: "3.14e8", b: "1.57e6" }, "wrong carried blank"],
  ])("%s", (_, typed, expected) => expect(verdicts(mark(typed))).toBe(expected));

  it.each([
    ["3.142e8", "unit mm"],
    ["1257", "factor 2"],
    ["100", "factor pi"],
    ["430", undefined],
  ])("that gives %s is named %s", (a, diagnosis) => {
    const [first] = mark({ a }).parts;
    expect(first.diagnosis).toBe(diagnosis);
    expect(first.feedback).not.toMatch(/314/);
  });
});

it("names and carries °C taken for K", () => {
  const mark = marker({
    given: { T_1: "300 degC", T_2: "100 degC" },
    parts: [{ answer: "sigma * (T_1^4 - T_2^4)", unit: "W/m^2" }, { answer: "T_1^2 / T_2^2" }],
  });
  // 5.670e-8 × (300⁴ − 100⁴), and 300²/100².
  expect(mark({ a: "453.6", b: "9" }).parts).toMatchObject([
    { diagnosis: "scale" },
    { verdict: "carried" },
  ]);
});

it("carries a slip together with the student's own rounding of the answers between", () => {
  const mark = marker({
    given: { T_1: "23 degC", r: 6.5, c_p: "1.005 kJ/(kg K)", R: "0.287 kJ/(kg K)" },
    steps: { T_2: "1.09 * T_1 * r^(2/7)", ds: "c_p * ln(T_2 / T_1) - R * ln(r)" },
    parts: [
      { answer: "T_2", unit: "degC" },
      { answer: "ds", unit: "kJ/(kg K)" },
      { answer: "T_1 * ds", unit: "kJ/kg" },
    ],
  });
  // In °C, T₂ = 42.80. The student's Δs is 1.4% above the key's 0.08638, and 23 × 0.0876 = 2.015.
  expect(verdicts(mark({ a: "42.8", b: "0.0876", c: "2.015" }))).toBe("wrong correct carried");
});

it("carries from a value that was typed rounded, but worked on with all its figures", () => {
  const mark = marker({
    given: { Da: 5.04, C_0: "0.7 mol/L" },
    steps: { X: "Da / (1 + Da)" },
    parts: [{ answer: "X" }, { answer: "C_0 * (1 - X)", unit: "mol/L" }],
  });
  // 1 − exp(−5.04) = 0.99353, and 0.7 × 0.00647 = 0.00453. From 0.994 it would be 0.0042.
  expect(verdicts(mark({ a: "0.994", b: "0.00453" }))).toBe("wrong carried");
  expect(verdicts(mark({ a: "0.994", b: "0.0055" }))).toBe("wrong wrong");
});

it("carries a wrong value that is put into another listed formula", () => {
  const question = loadQuestion(findQuestion("conduction/carbon-conductor"));
  const given = { L: 90, k: 9.5, q_gen: 2.3, T_1: 180, T_2: 50 };
  // 180 − 130 × 51/90 + 2.3e6 × 0.051 × 0.039 / 19
  const { parts } = markAnswers(question, solveVariant(question, given), { a: "51", b: "347.1" });
  expect(parts[1].verdict).toBe("carried");
});

it("names and carries work done wholly in °C", () => {
  const mark = marker({
    given: { T: "14 degC", r: 9, p: "1 bar", R: "287 J/(kg K)" },
    parts: [
      { answer: "p / (R * T)", unit: "kg/m^3" },
      { answer: "T * r^0.4", unit: "degC" },
      { answer: "T * r^0.3", unit: "K" },
    ],
  });
  // 10⁵/(287 × 14), and 14 × 9^0.4.
  expect(mark({ b: "33.72" }).parts[1].diagnosis).toBe("scale");
  expect(verdicts(mark({ a: "24.89", b: "33.72" }))).toBe("wrong carried blank");
  expect(verdicts(mark({ b: "33.72", c: "27.06" }))).toBe("blank wrong carried");
});

it("names and carries horsepower taken for foot-pounds a second", () => {
  const mark = marker({
    given: { P: "34 hp", omega: "50 rad/s", r: "2 ft" },
    steps: { M: "P / omega" },
    parts: [
      { answer: "M", unit: "lbf ft" },
      { answer: "M / r", unit: "lbf" },
    ],
  });
  expect(mark({ a: "0.68", b: "0.34" }).parts).toMatchObject([
    { diagnosis: "unit hp" },
    { verdict: "carried" },
  ]);
});

it("names no slip for a given that was copied", () => {
  const mark = marker({
    given: { V: "15 V", R: "2 kohm", C: "500 uF", t: "1 s" },
    parts: [{ answer: "V * (1 - exp(-t / (R * C)))", unit: "V" }],
  });
  expect(mark({ a: "15" }).parts[0]).toMatchObject({ verdict: "wrong", diagnosis: undefined });
});

describe("a carried answer must show work", () => {
  const mark = marker({
    given: { x: "10 m", y: "5 m" },
    steps: { s: "3 * x" },
    parts: [
      { answer: "s", unit: "m" },
      { answer: "s + y", unit: "m" },
    ],
  });

  it.each([
    [{ a: "70", b: "75" }, "wrong carried"],
    [{ a: "400", b: "400" }, "wrong wrong"],
    [{ a: "2000", b: "2010" }, "wrong wrong"],
  ])("%o is %s", (typed, expected) => expect(verdicts(mark(typed))).toBe(expected));
});

it("marks a variant whose givens a relation has come to refuse", () => {
  const loaded = question({
    given: { h: "10 W/(m^2 K)", L: "1 m", k: "2 W/(m K)" },
    steps: { Bi: "biot(h, L, k)", twice: "2 * Bi" },
    parts: [{ answer: "Bi" }, { answer: "twice" }],
  });
  const { given, keys } = drawVariant(loaded, "1");
  const refused = { given: { ...given, k: -2 }, keys };
  expect(() => solveVariant(loaded, refused.given)).toThrow();
  expect(verdicts(markAnswers(loaded, refused, { a: "7", b: "14" }))).toBe("wrong carried");
});

it("gives up the search in a heavy question, and still carries what was typed", () => {
  const padding = " + 0 * u * v".repeat(40);
  const mark = marker({
    given: { x: "2" },
    steps: {
      heavy: `root(u^3 == root(v^3${padding} == u + x, v, 0, 100), u, 0, 100)`,
      last: "3 * heavy",
    },
    parts: [{ answer: "heavy" }, ...Array(30).fill({ answer: "last" })],
  });
  const [a, b, c] = mark({ a: "1.7", b: "5.1", c: "8.3" }).parts;
  expect([a, b, c].map(({ verdict }) => verdict)).toEqual(["wrong", "carried", "wrong"]);
});

it("a choice is carried far past its limit from a real slip, but not from a made-up value", () => {
  const { question, variant } = drawn({
    given: { F: "9 kN", d: "20 mm", limit: "25 MPa" },
    steps: { A: "pi * d^2 / 4", sigma: "F / A" },
    text: "{{F}}, {{d}}, {{limit}}",
    parts: [
      { answer: "A", unit: "mm^2" },
      { answer: "sigma", unit: "MPa" },
      {
        type: "choice",
        options: [
          { text: "Safe", right: "sigma <= limit" },
          { text: "Not safe", right: "sigma > limit" },
        ],
      },
    ],
  });
  const choice = (typed) => markAnswers(question, variant, { ...typed, c: "A" }).parts[2];
  // 9 kN on 5027 mm² is 1.79 MPa, where the right area of 314 mm² gives 28.6 MPa.
  expect(choice({ a: "5027", b: "1.790" }).verdict).toBe("carried");
  expect(choice({ a: "314.2", b: "0.02865" }).verdict).toBe("carried");
  expect(choice({ a: "314.2", b: "1.234" })).toMatchObject({
    verdict: "wrong",
    feedback: expect.stringContaining("follows from an earlier wrong answer"),
  });
});

it("names and carries a sine taken for a cosine", () => {
  const mark = marker({
    given: { v: "21 m/s", theta: "25 deg", t: "2 s" },
    parts: [
      { answer: "v * sin(theta)", unit: "m/s" },
      { answer: "v * cos(theta) * t", unit: "m" },
    ],
  });
  // 21 cos 25°, and 42 sin 25°.
  expect(mark({ a: "19.03", b: "17.75" }).parts).toMatchObject([
    { diagnosis: "sine for cosine" },
    { verdict: "carried" },
  ]);
});

it("carries a wrong temperature profile that is worked out in °C", () => {
  const mark = marker({
    given: { T_i: "350 degC", T_inf: "21 degC", tau: "184 s", t_1: "120 s" },
    text: "$T_i = {{T_i}}$, $T_\\infty = {{T_inf}}$, $\\tau = {{tau}}$, {{t_1}}",
    parts: [
      {
        type: "expression",
        symbols: ["T_i", "T_inf", "tau"],
        variables: { t: "t_1" },
        answer: "T_inf + (T_i - T_inf) * exp(-t / tau)",
      },
      { answer: "T_inf + (T_i - T_inf) * exp(-t_1 / tau)", unit: "degC" },
    ],
  });
  // e^(−120/184) = 0.5209, times 329 or 350.
  expect(verdicts(mark({ a: "(T_i - T_inf) exp(-t/tau)", b: "171.4" }))).toBe("wrong carried");
  expect(verdicts(mark({ a: "T_inf + T_i exp(-t/tau)", b: "203.3" }))).toBe("wrong carried");
  expect(verdicts(mark({ a: "T_inf + T_i exp(-t/tau)", b: "171.4" }))).toBe("wrong wrong");
});

it("carries past an absurd answer that the part does not use", () => {
  const mark = marker({
    given: { h: "3 m", A: "2 m^2", r: "0.7 m" },
    steps: { p: "h * 9810 [N/m^3]", F: "p * A", M: "F * r" },
    parts: [
      { answer: "p", unit: "kPa" },
      { answer: "F", unit: "kN" },
      { answer: "M", unit: "kN m" },
    ],
  });
  expect(verdicts(mark({ a: "4238", b: "65.1", c: "45.57" }))).toBe("wrong wrong carried");
});

it("carries from a number that fills two boxes whose keys are equal", () => {
  const mark = marker({
    given: { W: "16 kN", x: "3 m" },
    steps: { R_A: "W / 2", R_B: "W / 2" },
    parts: [
      { answer: "R_A", unit: "kN" },
      { answer: "R_B", unit: "kN" },
      { answer: "R_B * x", unit: "kN m" },
    ],
  });
  expect(mark({ a: "9.37", b: "9.37", c: "28.11" }).parts[2].verdict).toBe("carried");
});
