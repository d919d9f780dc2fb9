import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../src/errors/input-error.js";
import { FormulaError } from "../../src/formula/formula-error.js";
import { compileFormula } from "../../src/formula/formula.js";
import { parse } from "../../src/formula/parse.js";
import { symbolTex } from "../../src/formula/symbol.js";
import { atom, formulaTex } from "../../src/formula/tex.js";
import { tokenize } from "../../src/formula/tokens.js";
import { calculate } from "../../src/question/draw/calculate.js";

const calc = (text, unit = undefined) => calculate(text, unit, () => {});

describe("a formula", () => {
  it.each([
    ["-2^2", "-4"],
    ["(-2)^2", "4"],
    ["2^3^2", "512"],
    ["2^-1", "0.5"],
    ["8 / 4 / 2", "1"],
    ["1 - 2 - 3", "-4"],
    ["2 + 3 * 4", "14"],
    ["sqrt(9 [m^2])", "3 m"],
    ["(8 [m^3])^(1/3)", "2 m"],
    ["max(0, -3 [W], 2 [kW])", "2000 W"],
    ["if(1 < 2 < 3 and not 2 > 3, 1 [m], 2 [m])", "1 m"],
    ["0.1 [m] + 0.2 [m] == 300 [mm]", "true"],
    ["100 [degC] - 20 [degC]", "80 K"],
    ["-12.5 [degC]", "260.65 K"],
    ["sin(30 [deg])", "0.5"],
    ["erf(1)", "0.84270079"],
    ["round(-2.5) + round(1.005, 2)", "-1.99"],
    ["root(x^2 == 2, x, 0, 10)", "1.4142136"],
    ["root(sigma * T^4 == 56703.74419 [W/m^2], T, 1 [K], 5000 [K])", "1000 K"],
    ["air(300 [K]).k", "0.0263845 W/(m·K)"],
    ["{a = [1, 2 [m]], b = 3}.a[2]", "2 m"],
    ["dittus_boelter(Pr = 1, Re = 1e5, heating = true)", "230"],
  ])("%s is %s", (text, value) => expect(calc(text)).toBe(value));

  it("converts a difference without the offset", () => {
    expect(calc("100 [degC] - 20 [degC]", "delta_degF")).toBe("144 °F");
    expect(calc("(100 [degC] + 20 [degC]) / 2", "degF")).toBe("140 °F");
    expect(() => calc("100 [degC] - 20 [degC]", "degC")).toThrow("is a temperature difference");
  });

  it("computes outside a relation's range, and says so", () => {
    const warnings = [];
    const text = "dittus_boelter(Re = 32, Pr = 1, heating = true)";
    expect(calculate(text, undefined, (warning) => warnings.push(warning))).toBe("0.368");
    expect(warnings).toEqual([expect.stringContaining("dittus_boelter.Re is 32")]);
  });

  it.each([
    ["1 [m] + 1 [m^2]", "cannot add a length to an area"],
    ["1 [m] < 1 [s]", "cannot compare a length with a time"],
    ["exp(2 [m])", "must be a pure number"],
    ["2 [m]^sin(1)", "needs a fixed exponent"],
    ["30 [degC] - 20 [degC] > 5 [degC]", "delta_degC"],
    ["log(2)", "ln or log10"],
    ["sqr(2)", "Did you mean `sqrt`?"],
    ["2 pi", "Multiply with `*`"],
    ["(1 + 2", "expected `)`"],
    ["3 [W/mK]", "W/(m K)"],
    ["constructor", "unknown name"],
    ["air(300 [K]).constructor", "there is no `.constructor`"],
    ["air(300 [K]) * 2", "Pick one"],
    ["air(3 [m])", "must be a temperature"],
    ["air(30 [K])", "air"],
    ["dittus_boelter(Re = 1e4, Pr = 1)", "needs `heating`"],
    ["dittus_boelter(1e4, 1, true)", "needs a name"],
    ["1 / 0", "not a finite number"],
    ["(".repeat(200) + "1" + ")".repeat(200), "nested too deeply"],
    ["1+".repeat(3000) + "1", "too long"],
  ])("%#: is refused with its cause", (text, cause) => expect(() => calc(text)).toThrow(cause));

  it("is computed at the greatest length allowed", () => {
    expect(calc("1+".repeat(399) + "1")).toBe("400");
  });

  it("never crashes, whatever is written", () => {
    const pieces =
      '1 2.5 1e308 - + * / ^ ( ) [ ] { } , . = == < and not if root x pi air sqrt max [m] [degC] "a" true'.split(
        " ",
      );
    const texts = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(" ")),
    );
    const property = fc.property(texts, (text) => {
      try {
        expect(calc(text)).not.toContain("NaN");
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });

  it("points at the operands that do not fit", () => {
    const compile = () => compileFormula("2 * (1 [m] + 1 [s])", new Map());
    expect(compile).toThrow(FormulaError);
    expect(compile).toThrow(expect.objectContaining({ span: { start: 5, end: 18 } }));
  });
});

describe("TeX", () => {
  it.each([
    ["T_inf", "T_{\\infty}"],
    ["dT_lm", "\\Delta T_{\\mathrm{lm}}"],
    ["m_dot_h", "\\dot{m}_{h}"],
    ["Re_D", "\\mathrm{Re}_{D}"],
    ["eps1", "\\varepsilon_{1}"],
    ["delta", "\\delta"],
    ["theta_0_star", "\\theta_{0}^{*}"],
  ])("sets %s as a textbook would", (name, tex) => expect(symbolTex(name)).toBe(tex));

  it.each([
    ["a - (b - c)", "a - (b - c)"],
    ["a - b * c", "a - b\\,c"],
    ["(a + b) * c", "(a + b)\\,c"],
    ["a * -b", "a (-b)"],
    ["(a * b)^2", "(a\\,b)^{2}"],
    ["-a^2 * b", "-a^{2}\\,b"],
    ["(-a)^2", "(-a)^{2}"],
    ["(a / b)^(1/3)", "(\\frac{a}{b})^{1/3}"],
    ["a^(b / (c * d))", "a^{b/(c\\,d)}"],
    ["2 * 3", "2 \\times 3"],
    ["2 * (1 / 3)", "2 \\times \\frac{1}{3}"],
  ])("keeps the meaning of %s", (text, tex) => {
    const replace = (node) => (node.kind === "name" ? atom(node.name) : undefined);
    expect(formulaTex(parse(tokenize(text)), { replace }).replace(/\\left|\\right/g, "")).toBe(tex);
  });
});
