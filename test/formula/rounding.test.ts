import { describe, expect, it } from "vitest";
import { evaluate } from "../../src/formula/evaluate.js";
import { compileFormula } from "../../src/formula/formula.js";
import { numberType } from "../../src/formula/types.js";
import { calculate } from "../../src/question/draw/calculate.js";
import { failure } from "../question/sample.js";

const value = (text) => evaluate(compileFormula(text, new Map()).node, new Map());

describe("a rounding error", () => {
  it.each([
    ["ceil(2.1 [m] / 0.3 [m])", 7],
    ["floor(0.7 / 0.1)", 7],
    ["trunc(-0.7 / 0.1)", -7],
    ["floor(ln(1000) / ln(10))", 3],
    ["floor((20.3 [degC] - 20 [degC]) / 0.1 [delta_K])", 3],
    ["floor(0.3 - 0.1 - 0.2)", 0],
    ["round(1.005, 2)", 1.01],
    ["round((100.35 - 100) * 10)", 4],
    ["round(1250, -2)", 1300],
    ["mod(0.3, 0.1)", 0],
    ["wrap(-0.3, 0.1)", 0],
    ["0.3 - 0.1 - 0.2 < 0", false],
    ["0.1 + 0.2 == 0.3", true],
    ["cos(90 [deg]) > 0", false],
    ["sin(180 [deg])", 0],
    ["tan(180 [deg]) == 0", true],
  ])("does not decide %s", (text, expected) => expect(value(text)).toBe(expected));

  it.each([
    ["12 >= 12", true],
    ["12 == 12", true],
    ["floor(6.999999)", 6],
    ["ceil(7.000001)", 8],
    ["ceil(1e-12)", 1],
    ["2^53 - (2^53 - 1)", 1],
    ["2^53 - 1 == 2^53 - 2", false],
    ["floor((2^45 - 1) / 2)", 17592186044415],
    ["round(2^53 - 1)", 9007199254740991],
    ["mod(2^53 - 1, 10)", 1],
    ["50000000000.01 > 50000000000", true],
    ["mod(-30, 360)", -30],
    ["wrap(-30, 360)", 330],
    ["wrap(390, 360)", 30],
  ])("is not seen in %s", (text, expected) => expect(value(text)).toBe(expected));
});

it("a calculation warns where rpm are taken for hertz", () => {
  const warnings = [];
  expect(calculate("1800 [rpm] / 1 [rev]", "Hz", (one) => warnings.push(one))).toBe("30 Hz");
  expect(warnings).toEqual([]);
  calculate("1800 [rpm]", "Hz", (one) => warnings.push(one));
  expect(warnings).toEqual([expect.stringContaining("/ 1 [rev]")]);
});

it.each([
  ["[L, A][k]", /computed position is not supported/],
  ["[L, A][1 + k]", /computed position is not supported/],
  ["mean(L, A)", /not supported. Write it out/],
  ["sum(L, A)", /not supported/],
  ["L / kA", /`\(k \* A\)`/],
  ["k(L - A)", /k \* \(…\)/],
  ["log(L)", /ln\(x\).*log10\(x\)/],
  ["cos^2(L)", /cos\(x\)\^2/],
  ["sqr(L)", /Did you mean `sqrt`/],
  ["28 [USD]", /Currencies are not supported/],
  ["3 [dBm]", /Write dB, and name its reference/],
])("the remedy for %s names the way", (text, remedy) => {
  const scope = new Map(["L", "k", "A"].map((name) => [name, numberType()]));
  expect(failure(() => compileFormula(text, scope)).remedy).toMatch(remedy);
});
