import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { typeset } from "../../../src/document/math/typeset.js";
import { markAnswers } from "../../../src/marking/mark.js";
import { readAnswer } from "../../../src/marking/read-answer.js";
import { drawn } from "../../question/sample.js";
import { all, asking, verdictsOf } from "./sample.js";

const tex = String.raw;
const xy = { x: 0.6, y: 1.3 };

const cases = JSON.parse(readFileSync("test/fixtures/expression/answers.json", "utf8"));
it.each(cases)(
  "$typed is $expect (model-labelled)",
  ({ question: text, typed, expect: verdict }) => {
    const { question, variant } = drawn(text);
    expect(markAnswers(question, variant, { a: typed }).parts[0].verdict).toBe(verdict);
  },
);

describe("ordinary spellings are read", () => {
  it.each([
    [
      "q*dT",
      { q: "2 W/K", dT: "5 delta_K" },
      ["qΔT", "q ∆T", "q Δ T", "q*DeltaT", "q Delta T", "q*delta_T", "q deltaT", tex`q\,\Delta T`],
    ],
    [
      "m_dot*c_p",
      { m_dot: 2, c_p: 3 },
      [
        "ṁcp",
        "m\u0307 cₚ",
        "mdot cp",
        "m dot c_p",
        "m˙ c_p",
        tex`$\dot{m} c_{p}$`,
        tex`\dot m\cdot c_\mathrm{p}`,
      ],
    ],
    [
      "T_1-T_inf",
      { T_1: "300 K", T_inf: "280 K" },
      [
        "T₁ − T∞",
        "T1-Tinf",
        "T_1 – T_∞",
        tex`T_{1}-T_\infty`,
        "T_(1) - T_(inf)",
        "t1 - tinfinity",
        "ΔT = T₁ - T∞.",
      ],
    ],
    [
      "eps*phi*mu",
      { eps: 0.8, phi: 2, mu: 3 },
      ["εφμ", "ϵ ϕ µ", "epsilon*varphi*mu", tex`\epsilon\varphi\mu`, "𝜀𝜑𝜇"],
    ],
    [
      "h_bar*theta_star",
      { h_bar: 2, theta_star: 3 },
      ["h̄ θ*", "θ* h̄", "θ**h̄", "θ^* hbar", tex`\bar h\theta^{*}`, "thetastar*h_bar"],
    ],
    ["T*T_star+x", { T: 2, T_star: 3, x: 1 }, ["T*T* + x", "x + T T*", "T*T_star+x", "x+T^* T"]],
    ["mu*du_dy", { mu: 2, du_dy: 3 }, ["μ du/dy", "μ(du/dy)", tex`\mu\frac{du}{dy}`]],
    [
      "atan(y/x)",
      xy,
      [
        "tan^-1(y/x)",
        "tan⁻¹(y/x)",
        "tan^(-1)(y/x)",
        tex`\tan^{-1}\frac{y}{x}`,
        "arctg(y/x)",
        "ArcTan(y/x)",
        "arccot(x/y)",
        "atan2(y,x)",
      ],
    ],
    ["asinh(x)", xy, ["arsinh x", "arcsinh(x)", "sinh^-1 x"]],
    ["1/sin(x)", xy, ["csc x", "cosec(x)", "sin(x)^-1", "cot x sec x"]],
    [
      "cos(x)^2",
      xy,
      [
        "cos²(x)",
        "cos²x",
        "cos^2 x",
        "(cos x)²",
        "1 - sin^2x",
        tex`\cos^{2}x`,
        "(1+cos2x)/2",
        "½ + ½ cos 2x",
      ],
    ],
    ["sin(2*x)", xy, ["sin 2x", "2 sin x cos x", "2sinxcosx", "SIN(2X)", "2 sin x / sec x"]],
    [
      "A*cos(omega*t)",
      { A: "2 m", omega: "3 1/s", t: "1 s" },
      ["A cos ωt", "Acos(ωt)", "A cos omega t", tex`A\cos\omega t`, "cos ωt A"],
    ],
    ["sin(pi*x/L)", { x: "1 m", L: "3 m" }, ["sin πx/L", "sin(πx/L)"]],
    [
      "W*sin(theta)/A",
      { W: "5 N", theta: "30 deg", A: "1 m^2" },
      ["W sin θ / A", "Wsinθ/A", "W cos(90° - θ)/A", "2 W sin 30° sin θ/A"],
    ],
    ["x*sin(30 [deg])", xy, ["x/2", "x sin(30°)"]],
    [
      "log10(x)",
      xy,
      ["log_10(x)", "log₁₀ x", tex`\log_{10} x`, "lg x", "log2(x)/log_2(10)", "log_e(x)/ln10"],
    ],
    [
      "ln(abs(x-y))",
      xy,
      ["ln|x-y|", "ln(|y − x|)", tex`\ln\left|x-y\right|`, "ln||x|-|y||", "ln|x-y|*2|x|/|2x|"],
    ],
    [
      "sqrt(2*x)",
      xy,
      [
        "√(2x)",
        "√2 √x",
        "√2·√x",
        "(2x)^½",
        tex`\sqrt{2x}`,
        tex`\sqrt[4]{4x^2}`,
        "∛(2x)^1.5",
        "sqrt 2 sqrt x",
      ],
    ],
    [
      "1.5*x",
      xy,
      [
        "1,5x",
        "1½x",
        "x·1,50",
        "3x÷2",
        "３ｘ／２",
        "15e-1*x",
        "1.5E+0x",
        "x + x ½",
        tex`\frac32 x`,
        tex`1{,}5x`,
        "0.015×10²x",
      ],
    ],
    ["max(x,0.5)", xy, ["max(x; 0,5)", "max(x, .5)", "max(2x,1)/2", "max(1,2x)/2"]],
    ["exp(-2*x)", xy, ["e^(-2x)", "e⁻²ˣ", "e^{-2x}", "exp[-2x]", "1/e**(2x)", "e^-x*e^-x"]],
    ["3*x^2*y", xy, ["3x²y", "3x^2y", "3 x^2 y", "3yx^2"]],
    ["m*v^2/2", { m: "2 kg", v: "3 m/s" }, ["1/2 m v^2", "1/2 mv²", "0,5mv²"]],
    ["e^x*(x+1)/x", xy, ["e^x(x+1)/x", "e^x/x + e^x"]],
    ["x^3/2", xy, ["x^3/2"]],
    ["sin(x)/x*ln(2)/y", xy, ["ln2/y * sin x / x"]],
    ["1000*dt", { dt: 2 }, ["1 000 Δt", "1'000dt"]],
    ["floor(x)", xy, ["⌊x⌋", tex`\lfloor x\rfloor`]],
    ["a*sin(x)", { a: 2, x: 0.5 }, ["a sin x", "a*sin(x)", tex`a\sin(x)`]],
    ["sqrt(l*g)", { l: "2 m", g: "9 m/s^2" }, ["sqrt(lg)", "√(gl)"]],
  ])("%s", (answer, given, texts) =>
    expect(verdictsOf(asking(answer, given), texts)).toEqual(all(texts, "correct")),
  );

  it.each([
    [tex`\dot q`, ["q̇", "qdot", "q_dot"]],
    ["q''_0", ["q''_0", "q″₀", "q_0''", 'q"0', "q′′_0"]],
    [tex`T_{\max}`, ["Tmax", "T_max"]],
    [tex`T_{2,\mathrm{off}}`, ["T_2,off", "T2off", "T_{2, off}"]],
    [tex`\overline{\mathrm{Nu}}_L`, ["Nū_L", "N̄u_L", "Nubar_L"]],
    [tex`\Delta T_\mathrm{dew}`, ["ΔT_dew", "dT_dew"]],
    [tex`\frac{dT}{dx}`, ["dT/dx", "(dT/dx)"]],
    [tex`\mu/\mu_s`, ["μ/μ_s", "(mu/mu_s)"]],
    ["|dp/dx|", ["|dp/dx|"]],
    [tex`\theta'(0)`, ["θ'(0)"]],
    [tex`\ell`, ["ℓ", "l"]],
    [tex`\mathcal{E}`, ["ℰ", "E"]],
  ])("an author's symbol %s", (shown, spellings) => {
    const texts = [...spellings, shown, "own"].map((symbol) => `2 ${symbol} + y`);
    const asked = asking("2*own + y", { own: 2, y: 3 }, { symbols: { own: shown } });
    expect(verdictsOf(asked, texts)).toEqual(all(texts, "correct"));
  });
});

describe("what has two readings is sent back", () => {
  it.each([
    [
      "exp(2*x)",
      xy,
      [
        "e^2x",
        "e^-2x",
        "e^2 x",
        "e**2x",
        "e^x/2",
        "e^-x/y",
        "2^3x",
        "10^2x",
        "e^2(x+y)",
        "x^1/2",
        "x^yx",
        "e^-x y",
      ],
    ],
    ["x^(2*y)", xy, ["x^2y", "e^x y", "x^y/2"]],
    ["x^(3/2)", xy, ["x^3/2"]],
    ["exp(-t/tau)", { t: "1 s", tau: "2 s" }, ["e^-t/tau"]],
    ["x/(2*y)", xy, ["x/2y", "x/2 y", "x/2(y)", "x2", "x 2", "(x)2", "1/x sin y"]],
    ["L/(2*k)", { L: "1 m", k: "2 W" }, ["L/2k", "L/2 k"]],
    [
      "sin(x*y)",
      xy,
      [
        "sin x y",
        "sin x/2",
        "sin x^2",
        "cos x²",
        "sin 2 x",
        "sin 2*x",
        "sin π/6",
        "sin2(x)",
        "ln 2 x",
        "√2x",
        "√xy",
        "√x/2",
        "log(x)",
        "log x",
        "ln^-1(x)",
      ],
    ],
    ["3*E+2*x", { E: 5, x: 2, E_1: 3 }, ["3E+2x", "3E-2*x", "2.5E+2", "3E1"]],
    ["3*e-2*x", xy, ["3e-2*x", "3e-2"]],
    ["0.03*x", xy, ["3e-2x", "2.5e+2(x)", "1,234x", "max(x,0,5)"]],
    ["a*cos(x)", { a: 2, x: 0.5 }, ["acos(x)", "2acosh(x)", "asinx", "acot(x)", "asec x"]],
    ["h*L", { h: 2, L: 3, h_L: 4 }, ["hL"]],
    ["l*g", { l: 2, g: 3 }, ["lg(l+g)"]],
    ["T*x", { T: 2, T_star: 3, x: 1 }, ["T* x"]],
  ])("for %s", (answer, given, texts) => {
    const { mark } = asking(answer, given);
    const told = texts.filter((typed) => /two ways|x2 is not/.test(mark(typed).feedback));
    expect(told).toEqual(texts);
    expect(mark(texts[0]).verdict).toBe("unreadable");
  });

  it("unless the course's decimal mark settles it", () => {
    const { verdict } = asking("1.234*x", xy);
    expect(verdict("1,234x", { decimalMark: "," })).toBe("correct");
    expect(verdict("1,234x", { decimalMark: "." })).toBe("wrong");
    expect(verdict("1.234x", { decimalMark: "," })).toBe("unreadable");
  });
});

it.each([
  ["x + z", "z is not one of the symbols. Use x, y and"],
  ["(x + y", ") is missing at the end"],
  ["x + * y", "a number or a symbol is missing before *"],
  ["x!", "! has no meaning"],
  ["cos^2", "a number or a symbol is missing at the end"],
])("%s is told what is wrong", (typed, message) =>
  expect(asking("x", xy).mark(typed).feedback).toContain(message),
);

describe("the formula as read", () => {
  const { question, mark } = asking("q*x", { q: 2, x: 3, T_inf: 4 }, { symbols: { q: "q''_0" } });
  const read = (typed) => readAnswer(question.parts[0], typed);

  it("is in the question's own symbols", () =>
    expect(read("q^2/Tinf").tex).toBe(tex`\frac{{q''_0}^{2}}{T_{\infty}}`));

  const pieces =
    tex`q x x T∞ e π 2 0.5 1e9 ½ + - * / / ^ ² ( ) ( ) | sin ln √ \frac { } $ \href <b> % # &`.split(
      " ",
    );
  const typing = fc
    .array(fc.constantFrom(...pieces, " "), { maxLength: 7, size: "max" })
    .map((list) => list.join(""));

  it("can be typeset, and reads back as the same, whatever was typed", () => {
    const long = [
      "x/".repeat(199) + "x",
      "q".repeat(400),
      "x^".repeat(28) + "x",
      "sin ".repeat(99) + "x",
      "sin x(".repeat(50),
    ];
    const readings = [...fc.sample(typing, { numRuns: 4000, seed: 1 }), ...long]
      .map(read)
      .filter(({ kind }) => kind === "expression");
    expect(readings.length).toBeGreaterThan(200);
    for (const one of new Set(readings.map(({ tex }) => tex))) typeset(one, false);
    const unread = readings.filter(
      ({ readAs }) => readAs.length < 400 && mark(readAs).verdict === "unreadable",
    );
    expect(unread.map(({ readAs }) => readAs)).toEqual([]);
  });
});
