import { describe, expect, it } from "vitest";
import { checkSource } from "../../src/course/questions/check-question.js";
import { pipe } from "./sample.js";

const check = (text) => checkSource({ id: "sample", file: "sample.yaml", text }, 400);

describe("check", () => {
  it("passes a sound question, and reports its figures", () => {
    const { findings, parts, kept, neighbour } = check(pipe);
    expect(findings).toEqual([]);
    expect(parts[1]).toMatchObject({ id: "b", unit: "degC" });
    expect(parts[1].min).toBeGreaterThan(5);
    expect(parts[1].max).toBeLessThan(60);
    expect(kept).toBeGreaterThan(0.8);
    expect(neighbour).toBeGreaterThan(0);
  });

  const figure =
    "figure:\n  kind: plot\n  x: { label: x, from: 0, to: 1 }\n  y: { label: '{{q}}' }\n  curves: [{ is: x }]\nparts:";
  it.each([
    ["invalid", "error", "r_1 + t", "r_1 + k", 12],
    ["invalid", "error", "{{D}}", "{{d}}", 22],
    ["tex", "error", "$h = ", "$\\hh = ", 23],
    ["tex", "error", "{{h}}$", "{{h}}", 23],
    ["tex", "error", "a cylindrical shell", "$\\frac{1$", 15],
    ["unprinted-given", "error", "{{t}} of", "some", 4],
    ["shown-answer", "error", "The room", "It loses {{q}}. The room", 23],
    ["shown-answer", "error", "parts:", figure, 27],
    ["shown-answer", "error", "You used", "It is {{q}}. You used", 31],
    ["few-draws", "error", "60 [degC]", "6 [degC]", 20],
    [
      "ill-conditioned",
      "warning",
      "q: (T_s - T_inf) /",
      "big: 30 * (T_s - T_inf) / 7\n  q: (big - 29.8 * (T_s - T_inf) / 7) * 35 /",
      27,
    ],
    ["idle-mistake", "warning", "{ r_1: D }", "{ r_2: -t }", 30],
    ["copied-given", "warning", "answer: T_o", "answer: T_inf + q * R_air / 100", 34],
    ["indistinct-mistake", "warning", "{ r_1: D }", "{ h: h * 1.2 }", 30],
    [
      "neighbour",
      "warning",
      "answer: T_o\n    unit: degC\n    tolerance: 1 K",
      "answer: q / L\n    unit: W/m",
      34,
    ],
  ])("finds a planted fault: %s", (kind, severity, right, wrong, line) => {
    expect(check(pipe.replace(right, wrong)).findings).toContainEqual(
      expect.objectContaining({ kind, severity, file: "sample.yaml", line }),
    );
  });

  const small = (text, answer) => `title: Small
given: { x: { from: 10, to: 990, step: 10, unit: m } }
text: ${text}
parts: [{ ask: Find it., answer: "${answer}", unit: m }]`;

  it("finds a part that an absurd number answers", () => {
    const { findings, absurd } = check(
      small("It is {{x}}.", "3 * x").replace(
        "unit: m }]",
        "unit: m, tolerance: 5000 m, may_equal_given: true }]",
      ),
    );
    expect(findings).toContainEqual(expect.objectContaining({ kind: "absurd-answer" }));
    // 1e-9 is one of the five numbers.
    expect(absurd).toBeCloseTo(0.2);
  });

  it("finds a slip that must cost two parts", () => {
    const { findings, slips } = check(`title: Twice
given: { x: { from: 10, to: 990, step: 1, unit: m } }
steps: { y: 3 * x }
text: It is {{x}}.
parts: [{ ask: Find it., answer: y, unit: m }, { ask: Again., answer: y, unit: m }]`);
    expect(slips).toEqual({ tried: 4, costly: 4 });
    expect(findings).toContainEqual(expect.objectContaining({ kind: "costly-slip", line: 3 }));
  });

  it("counts the variants", () => {
    const { findings, variants } = check(small("It is {{x}}.", "3 * x"));
    expect(variants).toBe(99);
    expect(findings).toMatchObject([{ kind: "few-variants", severity: "warning", line: 2 }]);
  });

  it("finds an answer that is written out", () => {
    const { findings } = check(small("It is about 7.5 km, or so.", "7500 [m]"));
    expect(findings).toContainEqual(expect.objectContaining({ kind: "shown-answer", line: 3 }));
  });

  it("lets students look a value up", () => {
    expect(check(`look_up: [t]\n${pipe.replace("{{t}} of", "some")}`).findings).toEqual([]);
  });
});
