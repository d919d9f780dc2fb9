import { describe, expect, it } from "vitest";
import { readAssignment } from "../../src/course/assignments/assignment-file.js";
import { findQuestion } from "../../src/course/questions/question-files.js";
import { drawVariant } from "../../src/question/draw/draw.js";
import { solveVariant } from "../../src/question/draw/solve.js";
import { plainText } from "../../src/question/present/plain-text.js";
import { presentQuestion } from "../../src/question/present/present.js";
import { YamlFile } from "../../src/question/read/yaml-file.js";
import { findingsIn, fixture } from "./key-fixtures.js";
import { drawn, failure, question } from "./sample.js";

const kindsIn = (written) => findingsIn(question(written).source).map(({ kind }) => kind);

/** A question that prints all its givens, and asks for one formula. */
const asking = (given, answer, unit, steps = {}) => ({
  given,
  steps,
  text: Object.keys(given)
    .map((name) => `{{${name}}}`)
    .join(", "),
  parts: [{ answer, unit }],
});

it.each([
  ["rpm-to-hz", "error", /\/ 1 \[rev\]/],
  ["rpm-sync", "error", /\* 1 \[rev\]/],
  ["celsius-times", "warning", /T - 0 \[degC\].*unit: K/],
  ["alt-only", "error", /only in a figure's `alt`/],
  ["svg-placeholders", "error", /\{\{P\}\} is printed as it stands/],
  ["hash-in-text", "warning", /#2 in the figure\?.*quotes/],
  ["mod-negative", "warning", /wrap\(x, n\)/],
  ["mhchem", "error", /not supported.*\\mathrm/],
  ["select-all", "error", /not supported: ask a yes-or-no choice/],
  ["trailing-zeros", "warning", /not supported.*2\.50 g/],
  ["dependent-range", "error", /not supported.*require: \[a <=/],
])("check says what to write in %s", (name, severity, message) => {
  const said = findingsIn(name).filter((finding) => finding.severity === severity);
  expect(said.map(({ problem, remedy }) => `${problem} ${remedy}`)).toContainEqual(
    expect.stringMatching(message),
  );
});

describe("turns and radians", () => {
  const given = {
    N: "1800 rpm",
    w: "7 rad/s",
    f: "50 Hz",
    t: "3 s",
    D: "0.4 m",
    M: "9 N m",
    V: "2 L",
    v: "5 m/s",
    P: "900 W",
    omega: "4 Hz",
  };

  it.each([
    ["N / 60", "Hz"],
    ["w", "Hz"],
    ["f", "rad/s"],
    ["f * t", "rev"],
    ["1 - N / f", "1"],
    ["f - N", "1/s"],
    ["1 / N", "s"],
    ["floor(N * t)", "1"],
    ["N", "1/min"],
    ["V * N", "L/min"],
    ["2 * pi * N * M", "W"],
    ["pi * D * N", "m/s"],
    ["6.283 * N / 60", "rad/s"],
    ["1 / t", "rpm"],
    ["2 * D * N", "m/s"],
    ["D * sin(2 * pi * N * t + 1)", "m"],
    ["M * e^(-2 * pi * 0.001 * N * t)", "N m"],
    ["P / M", "Hz"],
    ["P / f", "N m"],
    ["M * f", "W"],
    ["omega^2 * D", "m/s^2"],
    ["v / (pi * D)", "rpm"],
  ])("are in doubt in %s as %s", (answer, unit) => {
    expect(kindsIn(asking(given, answer, unit))).toEqual(["turns"]);
  });

  // By hand, from 1800 rpm = 30 turns a second = 188.50 rad/s.
  it.each([
    ["N / 1 [rev]", "Hz", 30],
    ["N / (2 * pi)", "Hz", 30],
    ["f * 1 [rev]", "rpm", 3000],
    ["2 * pi * f", "rad/s", 314.16],
    ["N", "rad/s", 188.5],
    ["N * t", "rev", 90],
    ["2 * pi / N", "s", 1 / 30],
    ["M * N", "W", 1696.5],
    ["N * D / 2", "m/s", 37.7],
    ["pi * D * N / 1 [rev]", "m/s", 37.7],
    ["1 / t", "Hz", 1 / 3],
    ["1 / f", "s", 0.02],
    ["1 [rev] / t", "rpm", 20],
    ["2 * v / D", "rpm", 238.73],
    ["1 - N / (f * 1 [rev])", "1", 0.4],
    ["w * t", "1", 21],
    ["P / M / 1 [rev]", "Hz", 15.915],
    ["P / (2 * pi * M)", "Hz", 15.915],
    ["P / (f * 1 [rev])", "N m", 2.8648],
    ["P / f", "J", 18],
  ])("are plain in %s as %s", (answer, unit, key) => {
    const written = asking(given, answer, unit);
    expect(kindsIn(written)).toEqual([]);
    expect(drawn(written).variant.keys.a.answer / key).toBeCloseTo(1, 3);
  });
});

it.each(["2 * pi * f", "f * 1 [rev]"])(
  "a torque may come from an angular speed that is worked out as %s",
  (w) => {
    const written = asking({ P: "9 kW", f: "50 Hz" }, "P / w", "N m", { w });
    expect(kindsIn(written)).toEqual([]);
  },
);

it.each([
  [["N", "R"], "v", ["expression"]],
  [["omega", "R"], "v", []],
  [["N", "R"], "2 * pi * N / 60 * R", []],
])("a formula in %j, as %s, has these doubts about rpm: %j", (symbols, answer, kinds) => {
  const written = {
    given: { N: "300 rpm", R: "2 m" },
    steps: { omega: { is: "N", unit: "rad/s" }, v: "omega * R" },
    text: "$N = {{N}}$, $R = {{R}}$",
    parts: [{ type: "expression", symbols, answer }],
  };
  expect(kindsIn(written)).toEqual(kinds);
});

describe("a habit from working by hand", () => {
  const given = {
    ...{ F: "300 N", H: "400 N", theta: "30 deg", n: 40, D: "200 mm", eta: "80 %", t: "3 min" },
    ...{ T: "20 degC", Q: "900 kJ", m: "5 kg", c: "4 kJ/(kg K)", R: "287 J/(kg K)", V: "2 L" },
    ...{ k: "500 N/m", N: "1800 rpm", p: "9 bar", v: "72 km/h", P: "5 kW" },
    ...{ w: "7 rad/s", Phi: "20 mWb", f: "50 Hz" },
  };

  it.each([
    ["F * sin(theta * pi / 180)", "N", "conversion", "F * sin(theta)", 150],
    ["atan(F / H) * 57.3", "deg", "conversion", "atan(F / H)", 36.87],
    ["100 * F / H", "%", "conversion", "F / H", 75],
    ["F * eta / 100", "N", "conversion", "F * eta", 240],
    ["pi * (D / 1000)^2 / 4", "m^2", "conversion", "pi * D^2 / 4", 0.031416],
    ["Q / (t * 60)", "W", "conversion", "Q / t", 5000],
    ["v / 3.6 * t", "m", "conversion", "v * t", 3600],
    ["9550 * P / N", "N m", "conversion", "P / N", 26.526],
    ["sqrt(k / m) * 9.55", "rpm", "conversion", "sqrt(k / m)", 95.493],
    ["F * v / 550", "hp", "conversion", "F * v", 8.0461],
    ["Q / P * 60", "min", "conversion", "Q / P", 3],
    ["V * p / 36000", "kWh", "conversion", "V * p", 0.0005],
    ["F * 10^6 / D^2", "Pa", "conversion", "F / D^2", 7500],
    ["theta / 360 * 2 * pi * D", "mm", "conversion", "theta * D", 104.72],
    ["F * sin(360 * n / 480)", "N", "degrees", "F * sin(360 [deg] * n / 480)", 150],
    ["F * cos(90 - theta)", "N", "degrees", "F * cos(90 [deg] - theta)", 150],
    ["100 - 100 * eta", "%", "conversion", "1 - eta", 20],
    ["F * (0.2 + 0.11 * theta)", "N", "degrees", "F * (0.2 + 0.11 * theta / 1 [deg])", 1050],
    ["5 * m * N^3 * D^2", "kW", "turns", "5 * m * (N / 1 [rev])^3 * D^2", 27],
    ["n * m * N^2 * D", "kN", "turns", "n * m * (N / 1 [rev])^2 * D", 36],
    ["abs(100 * (F - H) / H)", "%", "conversion", "abs((F - H) / H)", 25],
    ["F * (100 - eta) / 100", "N", "conversion", "F * (1 - eta)", 60],
    ["(v * 5 / 18)^2 / D", "m/s^2", "conversion", "v^2 / D", 2000],
    ["D / 10", "cm", "conversion", "D", 20],
    ["P / 0.746", "hp", "conversion", "P", 6.7051],
    ["Q / 4.184", "kcal", "conversion", "Q", 215.11],
    ["F * theta / 90", "N", "conversion", "F * theta / 90 [deg]", 100],
    ["w * t / (2 * pi)", "rev", "turns", "w * t", 200.54],
    ["90 - theta / 2", "deg", "degrees", "90 [deg] - theta / 2", 75],
    ["F * sin(5)", "N", "degrees", "F * sin(5 [deg])", 26.147],
    ["if(theta > 20, F, H)", "N", "degrees", "if(theta > 20 [deg], F, H)", 300],
    ["F * sin(min(theta, 5))", "N", "degrees", "F * sin(min(theta, 5 [deg]))", 26.147],
    ["if(eta > 75, F, H)", "N", "degrees", "if(eta > 75 [%], F, H)", 300],
    ["F * sin(30)", "N", "degrees", "F * sin(30 [deg])", 150],
    ["F * cos(n)", "N", "degrees", "F * cos(n * pi)", 300],
    ["Q / (m * c)", "degC", "celsius", "T + Q / (m * c)", 65],
    ["m * R * (T + 273.15 [K]) / V", "MPa", "celsius", "m * R * T / V", 210.34],
    ["sqrt(k / m)", "Hz", "turns", "sqrt(k / m) / (2 * pi)", 1.5915],
    ["30 * w / pi", "rpm", "turns", "w", 66.845],
    ["w * 60 / (2 * pi)", "rpm", "turns", "w", 66.845],
    ["Phi * n * N / 60", "V", "conversion", "Phi * n * N / 1 [rev]", 24],
    ["Phi * n * N / 1 [rev] / 60", "V", "conversion", "Phi * n * N / 1 [rev]", 24],
    ["120 * f * 1 [rev] / n", "rpm", "conversion", "2 * f * 1 [rev] / n", 150],
    ["n * N / 1 [rev] / 120", "Hz", "conversion", "n * N / 2 [rev]", 600],
    ["F * sin(90 - atan(F / H))", "N", "degrees", "F * sin(90 [deg] - atan(F / H))", 240],
    ["p * V * N / 2", "kW", "turns", "p * V * N / 2 [rev]", 27],
  ])("is found in %s", (habit, unit, kind, plain, key) => {
    expect(kindsIn(asking(given, habit, unit))).toEqual([kind]);
    expect(kindsIn(asking(given, "y", unit, { y: habit }))).toEqual([kind]);
    expect(kindsIn(asking(given, plain, unit))).toEqual([]);
    expect(drawn(asking(given, plain, unit)).variant.keys.a.answer / key).toBeCloseTo(1, 3);
  });

  it("is found in a step between the one unit and the other", () => {
    const steps = { x: "n * N", y: "x / 60", z: "Phi * y" };
    expect(kindsIn(asking(given, "z", "V", steps))).toEqual(["conversion"]);
  });

  it("is found in a comparison with a step that holds an angle", () => {
    const written = asking(given, "if(phi > 30, F, H)", "N", { phi: "atan(F / H)" });
    expect(kindsIn(written)).toEqual(["degrees"]);
  });

  it("is found in a small given that only the text calls degrees", () => {
    const written = { ...asking({ a: 4 }, "9 * sin(a)"), text: "A slope of {{a}}°." };
    expect(kindsIn(written)).toEqual(["degrees"]);
  });

  it("is found in degrees that are worked out from bare numbers", () => {
    expect(kindsIn(asking({ t: 15 }, "15 * (t - 12)", "deg"))).toEqual(["degrees"]);
    expect(kindsIn(asking({ t: 15 }, "15 [deg] * (t - 12)", "deg"))).toEqual([]);
  });

  it.each([
    ["p * V / (m * R)", "degC", {}],
    ["y", "degC", { y: { is: "Q / (m * c)", unit: "K" } }],
    ["F * exp(0.3 * theta)", "N", {}],
    ["m * N^2 * D / 2", "N", {}],
    ["m * D^2 / 12", "kg m^2", {}],
    ["10 * D", "m", {}],
    ["0.01 * y", "m", { y: "D * n" }],
    ["share * D", "m", { share: "0.001" }],
  ])("is not suspected in %s", (answer, unit, steps) =>
    expect(kindsIn(asking(given, answer, unit, steps))).toEqual([]),
  );

  it.each([
    ["By how much does it warm?", "Q / (m * c)", "K", ["unit"]],
    ["By how much does it warm?", "Q / (m * c)", "delta_K", []],
    ["How warm is the gas?", "300 * p * V / (m * R)", "K", []],
    ["At what angle does it act?", "atan(F / H)", undefined, ["unit"]],
    ["What share is it, in percent?", "100 * F / H", undefined, ["unit"]],
  ])("may be in the unit for: %s", (ask, answer, unit, kinds) =>
    expect(kindsIn({ ...asking(given, answer, unit), parts: [{ ask, answer, unit }] })).toEqual(
      kinds,
    ),
  );

  it.each([
    ["F * (1 + n)", ["misprint"]],
    ["F * (1 + n / 100)", []],
  ])("may be a bare percentage, in %s", (answer, kinds) =>
    expect(kindsIn({ ...asking({ F: "5 N", n: 40 }, answer, "N"), text: "{{F}}, {{n}}%" })).toEqual(
      kinds,
    ),
  );

  it.each([
    ["{{m}} rises {{number h}} cm.", ["misprint"]],
    ["{{m}} rises {{number h}} m.", []],
    ["{{m}} rises {{h}}. Take $g = 10$ m/s².", ["misprint"]],
    ["{{m}} rises {{h}}. Take $g = 9.8$ m/s².", []],
  ])("may be in the text: %s", (text, kinds) =>
    expect(kindsIn({ ...asking({ m: "5 kg", h: "3 m" }, "m * g * h", "J"), text })).toEqual(kinds),
  );
});

describe("a Celsius temperature", () => {
  const given = {
    T: "29 degC",
    T_2: "80 degC",
    c: "1 kJ/(kg K)",
    R: "287 J/(kg K)",
    alpha: "0.004 1/K",
    m: "2 kg",
    m_2: "5 kg",
    p: "1 bar",
    rise: "10 degC",
    X: 0.6,
    C: "233.4 delta_degC",
  };

  it.each([
    ["p * 2^((T_2 - T) / 10 [degC])", "bar"],
    ["p * 2^((T_2 - T) / rise)", "bar"],
    ["T + rise * X", "degC"],
    ["rise / cosh(X)", "degC"],
    ["T_2 * (1 - X^2)", "degC"],
    ["m * c * (T_2 - rise - T)", "kJ"],
    ["1 / ((T + T_2) / 2 + 273 [K])", "1/K"],
    ["1 / (T + 273.15 [delta_K])", "1/K"],
    ["p * 10^(5 - 1730 [delta_K] / (C + T))", "bar"],
    ["c * (T_2 - T) + c * alpha / 2 * (T_2^2 - T^2)", "kJ/kg"],
    ["c * T", "kJ/kg"],
    ["p * (1 + alpha * T)", "bar"],
    ["c * (T + T_2) / 2", "kJ/kg"],
    ["-T * m * c", "kJ"],
  ])("is in doubt in %s", (answer, unit) =>
    expect(kindsIn(asking(given, answer, unit))).toEqual(["celsius"]),
  );

  it.each([
    ["c * (T - 0 [degC])", "kJ/kg", {}],
    ["c * T_abs", "kJ/kg", { T_abs: { is: "T", unit: "K" } }],
    ["p / (R * T)", "kg/m^3", {}],
    ["sqrt(1.4 * R * T)", "m/s", {}],
    ["sigma * T^4", "W/m^2", {}],
    ["p * T_2 / T", "bar", {}],
    ["T * 2^0.286", "degC", {}],
    ["p * 2^((T_2 - T) / 10 [delta_degC])", "bar", {}],
    ["(T_2 - T) / T_2", "1", {}],
    ["2 / (T + T_2)", "1/K", {}],
    ["T + (T_2 - T) * exp(-X)", "degC", {}],
    ["(T - 0 [degC]) * X", "delta_K", {}],
    ["T + X * gain", "degC", { gain: { is: "9 [delta_K]", unit: "delta_K" } }],
    ["T * p / 2 [bar]", "K", {}],
    ["X * T + (1 - X) * T_2", "degC", {}],
    ["T + (T * 2^0.286 - T) / X", "degC", {}],
    ["sigma * (T^2 + T_2^2) * (T + T_2)", "W/(m^2 K)", {}],
    ["(m * T + m_2 * T_2) / (m + m_2)", "degC", {}],
    ["h_2 - h_1", "kJ/kg", { h_1: "c * T", h_2: "c * T_2" }],
  ])("is plain in %s", (answer, unit, steps) => {
    expect(kindsIn(asking(given, answer, unit, steps))).not.toContain("celsius");
  });
});

it.each([
  ["floor((b - a) / 0.1)", ["rounding"]],
  ["if(b - a == 0.3, 5, 7)", ["rounding"]],
  ["floor(round(b - a, 6) / 0.1)", []],
  ["mod(mod(-a, 7) + 7, 7)", []],
])("a rounding error too large to take off: %s", (answer, kinds) => {
  expect(kindsIn(asking({ a: 1000000, b: 1000000.3 }, answer))).toEqual(kinds);
});

describe("printed text", () => {
  const printed = (text) => {
    const one = drawn({ given: { c: 0.6, b: -3, n: 52, s: 2e-9 }, text, parts: [{ answer: 7 }] });
    return plainText(presentQuestion(one.question, one.variant).text).replaceAll(" ", "");
  };

  it.each([
    ["$3{{c}}$", "3·0.6"],
    ["$3\\,{{b}}$", "3·(-3)"],
    ["${{c}}{{n}}$", "0.6·52"],
    ["${{c}} 10^3$", "0.6·10³"],
    ["$x + {{b}}$", "x+(-3)"],
    ["$x - {{c}}$", "x-0.6"],
    ["$-{{b}}$", "-(-3)"],
    ["$x{{b}}$", "x(-3)"],
    ["$x^{2}{{b}}$", "x²(-3)"],
    ["$x = {{b}}$", "x=-3"],
    ["${{number b}}^2$", "(-3)²"],
    ["${{number s}}^2$", "(2×10⁻⁹)²"],
    ["${{number b}}^\\circ$", "-3°"],
    ["$\\frac{{c}}{{n}}$", "0.6/52"],
    ["$\\frac{{{c}}}{{{n}}}$", "0.6/52"],
    ["$\\frac{1}{{n}}$", "1/52"],
    ["$0.{{n}}$", "0.52"],
    ["x + {{b}}", "x+(−3)"],
    ["${{n}} or ${{b}}, and $x$", "$52or$−3,andx"],
    ["${{c}}-${{n}}", "$0.6-$52"],
    ["${{n}} x$ and ${{c}} y$", "52xand0.6y"],
  ])("sets %s as %s", (text, expected) => expect(printed(text)).toBe(expected));

  it("has two prices", () => {
    const loaded = fixture("two-dollars");
    const { text } = presentQuestion(loaded, solveVariant(loaded, { a: 52, b: 190 }));
    expect(text).toBe("A plan costs \\$52 a month and a fee of \\$190 at the start.");
    expect(findingsIn("two-dollars")).toEqual([]);
  });

  it("keeps values apart", () => {
    const loaded = fixture("run-together");
    const { text } = presentQuestion(loaded, drawVariant(loaded, "1"));
    expect(plainText(text)).toBe("Take p = 3· 0.6 and y = x + (-3).");
  });

  it.each(["{{n}}$ a month and {{n}}$ to start", "US$ {{n}} or US$ {{n}}", "It is 3{{n}}."])(
    "is in doubt in %s",
    (text) =>
      expect(kindsIn({ given: { n: 52 }, text, parts: [{ answer: "2 * n" }] })).toEqual([
        "misprint",
      ]),
  );
});

it.each([
  ["Homework #3", 1],
  ["Homework # 3", 1],
  ["Set #B", 1],
  ["'Homework #3'", 0],
  ["Homework 3 # shown to students", 0],
  ["Homework 3   # 2 weeks", 0],
])("an assignment with the title %s has %i notices", (title, count) => {
  const yaml = new YamlFile("a.yaml", `title: ${title}\nquestions: [conduction/brick-wall] #1\n`);
  expect(readAssignment("a", yaml, "UTC", findQuestion).notices ?? []).toHaveLength(count);
});

it.each([
  [{ given: { m: { from: 1, to: 2, step: 1, decimals: 2 } } }, {}],
  [{ tables: {} }, {}],
  [{}, { tolerance: "2 decimals" }],
  [{}, { modulo: 360 }],
  [{}, { answer: undefined, select: "many", options: ["a", "b"] }],
])("what is not supported is called so: %j %j", (written, part) => {
  const { problem } = failure(() => question({ ...written, parts: [{ answer: 1, ...part }] }));
  expect(problem).toMatch(/is not supported/);
});
