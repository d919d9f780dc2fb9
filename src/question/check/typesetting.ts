import { InputError, type Place } from "../../errors/input-error.js";
import { unmarkValues } from "../../quantity/print-number.js";
import type { Solved } from "../draw/solve.js";
import type { Figure } from "../figure/figure.js";
import { texIn } from "../present/find-math.js";
import { valuesOf } from "../present/values.js";
import { workOut } from "../present/work-out.js";
import type { FigureTemplate, Question } from "../question.js";
import type { YamlPath } from "../read/yaml-path.js";
import type { Template } from "../template.js";
import { findingOf, type Finding } from "./finding.js";

/** Each throws an InputError where it fails. */
export interface Typesetter {
  typeset(tex: string, display: boolean): unknown;
  drawFigure(figure: Figure): unknown;
}

/** Text is cheap to fill in, so many variants are tried in order to reach each `{{#if}}`. */
const TEXT_VARIANTS = 100;
const FIGURE_VARIANTS = 5;
const NO_CHEMISTRY = [
  "\\ce and \\pu are not supported",
  String.raw`Write chemistry as \mathrm{HA + H_2O \rightleftharpoons H_3O^+ + A^-}.`,
] as const;

export function typesettingFindings(
  question: Question,
  examples: readonly Solved[],
  typesetter: Typesetter,
): Finding[] {
  const findings: Finding[] = [];
  const attempt = (work: () => unknown, place: () => Place): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      findings.push(
        findingOf("error", "tex", {
          problem: error.problem,
          remedy: error.remedy,
          place: error.place ?? place(),
        }),
      );
    }
  };
  const tried = new Set<string>();
  const tryTex = (tex: string, display: boolean, place: () => Place): void => {
    const shape = unmarkValues(tex).replace(/[\d.]+/g, "0");
    const typeset = (): unknown => {
      if (/\\(?:ce|pu)\b/.test(tex)) throw new InputError(...NO_CHEMISTRY);
      return typesetter.typeset(tex, display);
    };
    if (!tried.has(shape)) attempt(typeset, place);
    tried.add(shape);
  };

  const values = examples.slice(0, TEXT_VARIANTS).map(({ run }) => valuesOf(run));
  for (const template of question.templates) {
    for (const text of new Set(values.map(template))) {
      texIn(text).forEach(({ tex, display }, index) =>
        tryTex(tex, display, () => placeOfMath(question, template, index)),
      );
    }
  }
  for (const part of question.parts.filter((each) => each.type === "written")) {
    for (const [index, { text }] of (part.rubric ?? []).entries()) {
      const place = (): Place => question.yaml.place([...part.path, "rubric", index, "text"]);
      for (const { tex, display } of texIn(text)) tryTex(tex, display, place);
    }
  }
  for (const [name, tex] of question.symbols)
    tryTex(tex, false, () => question.yaml.place(["symbols", name]));
  const [first] = examples;
  if (findings.length > 0 || !first) return findings;

  const inSteps = (): Place => question.yaml.placeOfKey(["steps"]);
  for (const { symbol, equals } of workOut(question, first.variant).parts.flatMap(
    ({ steps }) => steps,
  )) {
    for (const tex of [symbol, ...equals]) tryTex(tex, true, inSteps);
  }
  for (const { figure, path } of figuresIn(question)) {
    const drawSome = (): void =>
      values.slice(0, FIGURE_VARIANTS).forEach((one) => typesetter.drawFigure(figure(one)));
    attempt(drawSome, () => question.yaml.placeOfKey(path));
  }
  return findings;
}

function placeOfMath({ yaml }: Question, { source, path }: Template, index: number): Place {
  const math = texIn(source)[index]?.source ?? source;
  const start = source.indexOf(math);
  return yaml.place(path, { start, end: start + math.length });
}

/** The question's figures, each with its place in the file. */
export function figuresIn(question: Question): { figure: FigureTemplate; path: YamlPath }[] {
  const figures = [
    { figure: question.figure, path: ["figure"] },
    { figure: question.solutionFigure, path: ["solution_figure"] },
    ...question.parts.map(({ figure, path }) => ({ figure, path: [...path, "figure"] })),
  ];
  return figures.flatMap(({ figure, path }) => (figure ? [{ figure, path }] : []));
}
