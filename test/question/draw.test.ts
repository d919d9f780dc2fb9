import { describe, expect, it } from "vitest";
import { drawVariant } from "../../src/question/draw/draw.js";
import { solveVariant } from "../../src/question/draw/solve.js";
import { drawn, pipe, pipeGivens, question } from "./sample.js";

const many = (written, count = 200) => {
  const loaded = question(written);
  return Array.from({ length: count }, (_, seed) => drawVariant(loaded, String(seed)));
};
const valuesOf = (written, name) =>
  [...new Set(many(written).map(({ given }) => given[name]))].sort((a, b) => a - b);
const oneToFive = { x: { from: 1, to: 5, step: 1, unit: "m" } };
const doubled = { answer: "2 * x", unit: "m" };

describe("a draw", () => {
  it("gives the answers worked by hand", () => {
    const { keys } = drawn(pipe, { set: pipeGivens }).variant;
    expect(keys.a.answer).toBeCloseTo(845.48, 2);
    expect(keys.b.answer).toBeCloseTo(33.456, 3);
    expect(keys.b.high - keys.b.low).toBeCloseTo(2, 9);
  });

  it("depends on the seed alone", () => {
    expect(many(pipe, 20)).toEqual(many(pipe, 20));
    expect(new Set(many(pipe, 20).map((variant) => JSON.stringify(variant))).size).toBe(20);
  });

  it("reaches both ends of a range, without binary noise", () => {
    const given = { x: { from: -0.3, to: 0.3, step: 0.1, unit: "m" } };
    const parts = [{ answer: "x + 9 [m]", unit: "m" }];
    expect(valuesOf({ given, parts }, "x")).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  });

  it("keeps a row's values together", () => {
    const metal = {
      one_of: [
        { name: "copper", k: "401 W/(m K)" },
        { name: "304 steel", k: "0.0149 kW/(m K)" },
      ],
    };
    const variants = many({
      given: { metal },
      parts: [{ answer: "2 * metal.k", unit: "W/(m K)" }],
    });
    expect(
      new Set(variants.map(({ given, keys }) => `${given["metal.name"]} ${keys.a.answer}`)),
    ).toEqual(new Set(["copper 802", "304 steel 29.8"]));
  });

  it("lets a given shadow a constant", () => {
    expect(
      drawn({ given: { g: "1.62 m/s^2" }, parts: [{ answer: "2 * g", unit: "m/s^2" }] }).variant
        .keys.a.answer,
    ).toBe(3.24);
  });

  it("rounds a printed step before the key uses it, and freezes it", () => {
    const written = {
      steps: { z: { is: "2 / 3", figures: 2 } },
      text: "{{z}}",
      parts: [{ answer: "300 * z" }],
    };
    const { variant } = drawn(written);
    expect(variant.keys.a.answer).toBe(201);
    const edited = question({ ...written, steps: { z: "3 / 4" } });
    expect(solveVariant(edited, variant.given).keys.a.answer).toBe(201);
  });
});

describe("a draw is thrown away", () => {
  it.each([
    ["a requirement fails", { require: ["x != 3 [m]"], parts: [doubled] }, [1, 2, 4, 5]],
    ["a value is not finite", { steps: { y: "sqrt(x / 1 [m] - 3)" }, parts: [doubled] }, [3, 4, 5]],
    [
      "a temperature is below 0 K",
      { steps: { T: "-270 [degC] - x * 1 [K/m]" }, parts: [doubled] },
      [1, 2, 3],
    ],
    ["the answer is 0", { parts: [{ answer: "(x - 2 [m]) * 7", unit: "m" }] }, [1, 3, 4, 5]],
    [
      "a mistake is marked right",
      { parts: [{ ...doubled, mistakes: [{ answer: "x + 4 [m]", say: "No." }] }] },
      [1, 2, 3, 5],
    ],
    ["a given is the answer", { parts: [{ answer: "6 [m] - x", unit: "m" }] }, [1, 2, 4, 5]],
    // 10/3 is rounded to 3.33, which leaves 0.03 in place of 0.0333.
    [
      "rounding fails a careful student",
      { steps: { y: "10 [m] / x" }, parts: [{ answer: "y - 3.3" }] },
      [1, 2, 4, 5],
    ],
  ])("where %s", (_, rest, kept) =>
    expect(valuesOf({ given: oneToFive, ...rest }, "x")).toEqual(kept),
  );

  it("outside a relation's range, unless that is waived", () => {
    const written = {
      given: { Re: { one_of: [5000, 20000] } },
      parts: [{ answer: "dittus_boelter(Re, Pr = 1, heating = true)" }],
    };
    expect(valuesOf(written, "Re")).toEqual([20000]);
    expect(valuesOf({ ...written, waive: ["dittus_boelter.Re"] }, "Re")).toEqual([5000, 20000]);
  });

  it("but not for a copied given where the part opts out", () => {
    const parts = [{ answer: "x", unit: "m", may_equal_given: true }];
    expect(valuesOf({ given: oneToFive, parts }, "x")).toEqual([1, 2, 3, 4, 5]);
  });

  it("nor for rounding, where a tight tolerance asks for more figures", () => {
    const written = {
      given: oneToFive,
      steps: { y: "10 [m] / x" },
      parts: [{ answer: "7 * y", tolerance: "0.01%" }],
    };
    expect(valuesOf(written, "x")).toEqual([1, 2, 3, 4, 5]);
  });

  it("until the error names the rule that failed most", () => {
    const written = { given: oneToFive, require: ["x > 1 [m]", "x > 9 [m]"], parts: [doubled] };
    expect(() => drawn(written)).toThrow(/sample.yaml:\d+:\d+ .*`x > 9 \[m\]` does not hold/);
  });
});

describe("fixed givens", () => {
  it("only warn of unfairness", () => {
    const warnings = [];
    const options = { set: { x: "300 cm" }, onWarning: (warning) => warnings.push(warning) };
    const { variant } = drawn(
      { given: oneToFive, parts: [{ answer: "6 [m] - x", unit: "m" }] },
      options,
    );
    expect(variant.given).toEqual({ x: 3 });
    expect(warnings).toEqual([expect.stringContaining("copying the given `x`")]);
  });

  it.each([
    [{ d: "1 m" }, "Did you mean `D`?"],
    [{ D: "1 kg" }, "must be a length"],
    [{ D: "wide" }, "not a number"],
    [{ T_s: "2000 degC" }, "does not hold"],
  ])("are refused as %o", (set, words) => expect(() => drawn(pipe, { set })).toThrow(words));
});
