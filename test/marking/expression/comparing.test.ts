import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { all, asking, verdictsOf } from "./sample.js";

const xy = { x: 0.6, y: 1.3 };

describe("expressions are compared as functions", () => {
  it.each([
    [
      "m*c^2/sqrt(1-v^2/c^2)",
      { m: "1 kg", v: "3 m/s", c: "3e8 m/s" },
      ["m c³/√(c²-v²)"],
      ["mc²", "mc² + 0.5mv²", "mc²/√(1+v²/c²)"],
    ],
    ["0.5*a+b", { a: 1e9, b: 1e-3 }, ["a/2+b"], ["0.5a", "0.5a+1.1b", "0.5a-b"]],
    ["x*(1+1e-7*sin(y))", xy, ["x + x sin(y)/10^7"], ["x"]],
    [
      "sin(x)",
      { x: 1e-4 },
      ["2 sin(x/2) cos(x/2)", "cos(π/2 - x)"],
      ["x", "tan x", "x - x³/6", "sinh x"],
    ],
    [
      "tanh(x)",
      { x: 400 },
      ["(e^x - e^-x)/(e^x + e^-x)", "1 - 2/(exp(2x) + 1)"],
      ["1", "erf x", "coth x"],
    ],
    ["1-cos(x)", { x: 1e-6 }, ["2 sin²(x/2)"], ["x²/2", "0"]],
    [
      "cosh(m*(L-x))/cosh(m*L)",
      { m: 20, L: 1, x: 0.5 },
      ["cosh(mx) - tanh(mL) sinh(mx)"],
      ["exp(-mx)"],
    ],
    ["min(x,y)", { x: 1e-4, y: 1e5 }, ["(x + y - |x - y|)/2"], ["x", "xy/(x+y)"]],
    ["x*abs(x)", xy, ["x√(x²)"], ["x²"]],
    [
      "x-(y-x/(y/2))",
      xy,
      ["2x/y - y + x"],
      ["x - y - x/(y/2)", "x - (y - x/y/2)", "y - (x - x/(y/2))"],
    ],
    ["abs(x-y)", xy, ["√((x-y)²)"], ["y - x", "√(y-x)^2"]],
    ["ln((a-c)/(b-c))", { a: 5, b: 3, c: 1 }, ["ln(a-c) - ln(b-c)"], ["ln(a/b)"]],
    ["sqrt(1-x^2)", xy, ["√(1-x) √(1+x)", "cos(asin x)"], ["1 - x²/2"]],
    ["cos(t)", { t: "30 deg" }, ["√(1 - sin²t)"], ["1 - t²/2"]],
    ["abs(cos(t))", { t: "30 deg" }, ["√(1 - sin²t)"], ["cos t"]],
    ["x-x", xy, ["0", "sin²x + cos²x - 1"], ["x/10^9"]],
    ["x*ln(2)", xy, ["0.693x", "0.6931x", "x/1.443"], ["0.69x", "0.7x", "0.696x"]],
    ["3*x/e", xy, ["1.10x", "1.1x"], ["1.11x", "1.09x"]],
    ["50/((x+2)^2+50^2)", xy, ["50/(x^2+4x+2504)"], ["50/(x^2+4x+2500)"]],
    ["10000/(3*x)", xy, ["3330/x", "3333/x"], ["3300/x"]],
    ["0.693*x", xy, ["x ln 2"], ["0.7x"]],
    ["0.332*x", xy, ["0.332x"], ["0.333x", "x/3"]],
    [
      "4/3*pi*x^3",
      xy,
      ["4.19x³", "4.187x³", "4/3*3.14x³", "4/3*22/7*x³", "1.33πx³"],
      ["4.2x³", "4x³"],
    ],
    ["4000*pi*x", xy, ["12600x", "12566x", "1.26e4x", "1.26×10^4x"], ["12500x", "1.27×10^4x"]],
    ["1296*x", xy, ["6^4*x"], ["1295x"]],
    ["x^(1/3)", xy, ["x^0.333", "∛x"], ["x^0.3", "x^0.34"]],
    ["(x-y)^2/3", xy, ["0.333x² - 0.667xy + 0.333y²"], ["0.333x² + 0.333y²"]],
    ["2^(-x)", { x: 50 }, ["exp(-0.693x)", "0.5^x"], ["exp(-0.7x)", "0"]],
    ["x+273.15", xy, ["x + 273"], ["x + 272"]],
    [
      "T+d",
      { T: 300, d: 1e-3 },
      ["d + T"],
      ["T*(1 + (1e30 - 1e30))", "T*(1 + 10.5 - 10.5)", "T + 0/0", "T*exp(1e9)"],
    ],
  ])("%s", (answer, given, right, wrong) =>
    expect(verdictsOf(asking(answer, given), [...right, ...wrong])).toEqual({
      ...all(right, "correct"),
      ...all(wrong, "wrong"),
    }),
  );

  it("only in the order that the question requires", () => {
    const given = { a: 5, b: 3 };
    expect(asking("a-b", given, { require: ["a > b"] }).verdict("|a-b|")).toBe("correct");
    expect(asking("a-b", given).verdict("|a-b|")).toBe("wrong");
  });

  it("with both signs of a given that can be drawn with either", () =>
    expect(asking("sqrt(c^2)", { c: { from: -1, to: 90, step: 1 } }).verdict("c")).toBe("wrong"));

  it("and the wrong sign is named", () =>
    expect(asking("x-y", xy).mark("y-x").diagnosis).toBe("sign"));
});

describe("a variable keeps to its domain", () => {
  it.each([
    ["L - x", "L", ["|L - x|"], ["L"]],
    ["L - x", { from: "L", to: "2 * L" }, ["-|L - x|"], ["|L - x|"]],
    ["x", { from: 1, to: 2, unit: "m" }, ["|x|"], ["L"]],
    ["x", { from: "-L", to: 0 }, ["-|x|"], ["|x|"]],
    ["abs(x)", { to: "L", negative: true }, ["√(x²)"], ["x"]],
    ["ln(abs(x))", { negative: true }, ["ln(x²)/2"], ["ln x"]],
    ["x^2", { from: -2, to: 2 }, ["|x|²"], ["x|x|", "exp(2 ln x)"]],
    ["cos(pi*x)", { whole: true }, ["(-1)^x"], ["1", "-1", "(-1)^(x+1)"]],
    ["sin(pi*x)", { whole: true, to: 9 }, ["0"], ["1"]],
    ["floor(x/2)", { from: 0, to: 20, whole: true }, ["(x - mod(x, 2))/2"], ["x/2", "ceil(x/2)"]],
  ])("%s with x: %j", (answer, x, right, wrong) => {
    const asked = asking(answer, { L: "2 m" }, { part: { variables: { x } } });
    expect(verdictsOf(asked, [...right, ...wrong])).toEqual({
      ...all(right, "correct"),
      ...all(wrong, "wrong"),
    });
  });
});

describe("a rounded constant excuses no other term", () => {
  const within = (answer, from, to) =>
    asking(answer, { k: 1 }, { part: { symbols: [], variables: { x: { from, to } } } });

  it.each([
    ["(x+20)^3", -2, 2, "x^3+60x^2+1200x+8000", ["60x^2+1200x+8000", "x^3+61x^2+1200x+8000"]],
    ["3/sqrt(6*x+1000)", 0, 2, "1.22/sqrt(x+167)", ["3/sqrt(4x+1000)", "0.0949-0.0003x"]],
    ["570+3.5*x-4.905*x^2", 0, 2, "570+3.5x-4.9x^2", ["570+3.5x-5x^2", "570.5+3x-4.905x^2"]],
    ["12*x+650", 0, 10, "2(6x+325)", ["11.9x+650"]],
  ])("in %s from %s to %s", (answer, from, to, right, wrong) =>
    expect(verdictsOf(within(answer, from, to), [right, ...wrong])).toEqual({
      [right]: "correct",
      ...all(wrong, "wrong"),
    }),
  );

  it("and any constant may be rounded to three or four figures", () => {
    // None has terms that nearly cancel: rounding those changes the function itself.
    const shapes = [
      (a, b, c) => `${a}*x^2+${b}*x+${c}`,
      (a, b, c) => `${a}+${b}*exp(-x/${c})`,
      (a, b, c) => `${a}*${b}*sin(x/${c})`,
      (a, b, c) => `${a}/sqrt(${b}*x+${c})`,
      (a, b, c) => `${a}*(${b}-x)^2/(${c}+x)`,
      (a, b, c) => `${a}*ln(1+x/${b})+${c}*x`,
    ];
    const constant = fc.integer({ min: 1000, max: 9999999 }).map((n) => (n * Math.PI) / 1e4);
    const constants = fc.tuple(constant, constant, constant);
    const cases = [
      fc.constantFrom(...shapes),
      constants,
      fc.constantFrom(3, 4),
      fc.constantFrom(0.1, 1, 10),
    ];
    fc.assert(
      fc.property(...cases, (shape, exact, figures, span) => {
        const to = span * exact[2];
        const typed = shape(...exact.map((value) => value.toPrecision(figures)));
        expect(within(shape(...exact), 0, to).verdict(typed), typed).toBe("correct");
      }),
      { seed: 1, numRuns: Number(process.env.EXPRESSION_FORMS ?? 300) },
    );
  });
});

it("sends back a round angle that may be in degrees", () =>
  expect(
    verdictsOf(asking("sin(t)", { t: "20 deg" }), ["cos(90-t)", "cos(90°-t)", "cos(90.0-t)"]),
  ).toEqual({ "cos(90-t)": "unreadable", "cos(90°-t)": "correct", "cos(90.0-t)": "wrong" }));

it("takes a label before =, and sends back any other left side", () => {
  const labelled = ["y=2x", "f'(x) = 2x", "dy/dx=2x", "d²y/dx² = 2x", "T_max = 2x", "ΔT=2x", "=2x"];
  const equations = [
    "y-5=2x",
    "2y=2x",
    "-y=2x",
    "y^2=2x",
    "1/y=2x",
    "ln y=2x",
    "ln(y)=2x",
    "2x-y=0",
  ];
  expect(verdictsOf(asking("2*x", xy), [...labelled, ...equations])).toEqual({
    ...all(labelled, "correct"),
    ...all(equations, "unreadable"),
  });
});

it("sends back an e that may stand for ε", () =>
  expect(verdictsOf(asking("epsilon*x", { epsilon: 0.8, x: 2 }), ["e*x", "εx", "e^x"])).toEqual({
    "e*x": "unreadable",
    εx: "correct",
    "e^x": "wrong",
  }));
