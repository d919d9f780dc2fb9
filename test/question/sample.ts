import { stringify } from "yaml";
import { drawVariant } from "../../src/question/draw/draw.js";
import { loadQuestion } from "../../src/question/read/load.js";

/** Loads YAML, or an object as YAML. Parts need no `ask` here. */
export function question(written) {
  const text =
    typeof written === "string"
      ? written
      : stringify({
          title: "Sample",
          ...written,
          parts: written.parts.map((part) => ({ ask: "Find it.", ...part })),
        });
  return loadQuestion({ id: "sample", file: "sample.yaml", text });
}

export function drawn(written, options = {}) {
  const loaded = question(written);
  return { question: loaded, variant: drawVariant(loaded, "1", options) };
}

export function failure(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

export const pipe = `title: Steam pipe
given:
  D:     { from: 50, to: 150, step: 5, unit: mm }
  t:     { from: 20, to: 60, step: 5, unit: mm }
  k:     { from: 0.035, to: 0.08, step: 0.001, unit: W/(m K) }
  T_s:   { from: 120, to: 250, step: 5, unit: degC }
  T_inf: { from: 5, to: 30, step: 1, unit: degC }
  h:     { one_of: [8, 10, 12, 15], unit: W/(m^2 K) }
  L:     10 m
steps:
  r_1: D / 2
  r_2: r_1 + t
  R_ins:
    is: ln(r_2 / r_1) / (2 * pi * k * L)
    say: The insulation is a cylindrical shell.
  R_air: 1 / (h * 2 * pi * r_2 * L)
  q: (T_s - T_inf) / (R_ins + R_air)
  T_o: T_inf + q * R_air
require:
  - T_o < 60 [degC]
text: |
  A pipe, {{L}} long and {{D}} across, is at {{T_s}}. It has {{t}} of
  insulation with $k = {{k}}$. The room is at {{T_inf}}, and $h = {{h}}$.
parts:
  - ask: At what rate does it lose heat?
    answer: q
    unit: W
    points: 2
    mistakes:
      - if: { r_1: D }
        say: You used the diameter where the radius belongs.
        credit: 0.5
  - ask: How warm is the outside?
    answer: T_o
    unit: degC
    tolerance: 1 K
`;

/**
 * By hand: R_ins = ln 2/π = 0.220636 K/W and R_air = 1/(20π) = 0.015915 K/W, so q = 845.48 W and
 * T_o = 33.456 °C. With the diameter for the radius, R_air = 0.010610 K/W and q = 1431.9 W.
 */
export const pipeGivens = {
  D: "100 mm",
  t: "50 mm",
  k: "0.05",
  T_s: "220 degC",
  T_inf: "20",
  h: "10",
};
