import { readFileSync } from "node:fs";
import { parse, stringify } from "yaml";
import { solveVariant } from "../../src/question/draw/solve.js";
import { presentQuestion } from "../../src/question/present/present.js";
import { loadQuestion } from "../../src/question/read/load.js";

const GIVENS = {
  L_1: [120, "mm"],
  L_2: [50, "mm"],
  t: [6, "mm"],
  r: [40, "mm"],
  D: [80, "mm"],
  L: [1.5, "m"],
  k: [0.045, "W/(m K)"],
  T_s: [180, "degC"],
  T_inf: [25, "degC"],
  V: [12, "m/s"],
  theta: [30, "deg"],
};

export const usualNumbers = Object.fromEntries(
  Object.entries(GIVENS).map(([name, [value]]) => [name, value]),
);

export const fixture = (name) =>
  readFileSync(new URL(`../fixtures/figure/${name}`, import.meta.url));

const manual = readFileSync(new URL("../../docs/figures.md", import.meta.url), "utf8");
export const manualExamples = [...manual.matchAll(/```yaml\n(.*?)```/gs)].map(
  ([, yaml]) => Object.values(parse(yaml))[0],
);
export const crowdedExamples = parse(fixture("crowded.yaml").toString());

/** Loads a question that opens with this figure, and gives the figure for any numbers. */
export function loadFigure(figure, image = fixture("pump.svg")) {
  const text = stringify({
    figure,
    title: "A figure",
    given: Object.fromEntries(
      Object.entries(GIVENS).map(([name, value]) => [name, value.join(" ")]),
    ),
    text: "See the figure.",
    parts: [{ ask: "How long?", answer: "7 * L", unit: "m" }],
  });
  const images = { [(figure.images?.[0] ?? figure).image]: Buffer.from(image).toString("base64") };
  const question = loadQuestion({ id: "figure", file: "figure.yaml", text, images });
  return (numbers = {}, options = {}) =>
    presentQuestion(question, solveVariant(question, { ...usualNumbers, ...numbers }), options)
      .figure;
}
