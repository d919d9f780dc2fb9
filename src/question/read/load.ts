import type * as z from "zod";
import { suggest } from "../../formula/suggest.js";
import { pathOf } from "../../formula/syntax.js";
import { typeOfUnit } from "../../formula/types.js";
import type { Unit } from "../../quantity/unit.js";
import { declarations } from "../../solver/catalogue.js";
import { figureReading } from "../figure/figure-reading.js";
import type { Part, PlacedFormula, Question, QuestionSource, Step } from "../question.js";
import { isInStatement } from "../template.js";
import { readGiven } from "./givens.js";
import { printingUnits } from "./printing-units.js";
import { readPart } from "./read-part.js";
import { Reader } from "./reader.js";
import { questionSchema } from "./schema.js";
import { YamlFile } from "./yaml-file.js";

type Written = z.output<typeof questionSchema>;

const PRINTED_FIGURES = 4;

/** Reads a question and checks its names and dimensions, or throws an InputError. */
export function loadQuestion(source: QuestionSource): Question {
  const yaml = new YamlFile(source.file, source.text);
  const written = yaml.parse(questionSchema);
  const reader = new Reader(yaml, new Map(Object.entries(written.symbols)));
  const readFigure = figureReading(reader, source);

  const givens = Object.entries(written.given ?? {}).map(([name, given]) =>
    readGiven(name, given, reader),
  );
  const { steps, stated } = readSteps(written, reader);
  const requirements = (written.require ?? []).map((text, i) =>
    reader.condition(text, ["require", i]),
  );
  const text = reader.text(written.text, ["text"]);
  const figure = readFigure(written.figure, ["figure"]);
  const parts = written.parts.map((part, index) => readPart(part, index, reader, readFigure));
  const solutionFigure = readFigure(written.solution_figure, ["solution_figure"]);

  refuseRepeatedIds(parts, reader);
  written.look_up.forEach((name, index) => reader.known(name, ["look_up", index]));
  for (const part of parts) {
    const path = part.type === "number" && pathOf(part.answer.node);
    if (path && !stated.has(path)) stated.set(path, part.unit);
  }
  const { scope, templates } = reader;
  return {
    ...{
      id: source.id,
      title: written.title,
      topics: written.topics,
      difficulty: written.difficulty,
    },
    ...{
      source,
      yaml,
      givens,
      steps,
      requirements,
      text,
      figure,
      solutionFigure,
      parts,
      scope,
      templates,
    },
    waived: readWaivers(written.waive, reader),
    units: printingUnits(scope, givens, stated),
    symbols: reader.symbols,
    printed: new Set(templates.filter(isInStatement).flatMap(({ prints }) => [...prints])),
    lookedUp: new Set(written.look_up),
  };
}

function readSteps(written: Written, reader: Reader): { steps: Step[]; stated: Map<string, Unit> } {
  const entries = Object.entries(written.steps ?? {});
  const names = entries.map(([name]) => name);
  const stated = new Map<string, Unit>();

  const formulas = entries.map(([name, step], index) => {
    const path = ["steps", name];
    const formula = stepFormula(
      step.is,
      "short" in step ? path : [...path, "is"],
      names.slice(index),
      reader,
    );
    const unit =
      "unit" in step && step.unit ? reader.unit(step.unit, [...path, "unit"]) : undefined;
    if (unit) {
      reader.checkUnit(formula, unit, [...path, "unit"]);
      stated.set(name, unit);
    }
    reader.steps.set(name, formula);
    reader.define(name, unit?.temperature ? typeOfUnit(unit) : formula.type, path);
    return {
      name,
      formula,
      unit,
      ...("short" in step ? {} : { say: step.say, figures: step.figures }),
    };
  });

  // A step's words may print any value, so they are read once all are defined.
  const steps = formulas.map(({ name, formula, unit, say, figures = PRINTED_FIGURES }) => {
    return { name, formula, unit, figures, say: reader.optionalText(say, ["steps", name, "say"]) };
  });
  return { steps, stated };
}

function stepFormula(
  text: string,
  path: PlacedFormula["path"],
  later: readonly string[],
  reader: Reader,
): PlacedFormula {
  const refuse = (name: string): never =>
    reader.yaml.fail(
      path,
      `\`${name}\` is used before it is defined`,
      "A step may use only the givens and the steps above it.",
    );
  const formula = reader.formula(text, path, reader.scope, (name) => {
    if (later.includes(name)) refuse(name);
  });
  // A later step that shadows a constant would otherwise mean two things.
  const early = formula.uses.find((name) => later.includes(name) && !reader.scope.has(name));
  return early ? refuse(early) : formula;
}

function refuseRepeatedIds(parts: readonly Part[], reader: Reader): void {
  const ids = parts.map(({ id }) => id.toLowerCase());
  const repeat = parts.find(({ id }, index) => ids.indexOf(id.toLowerCase()) < index);
  if (repeat)
    reader.yaml.fail(
      [...repeat.path, "id"],
      `two parts have the id \`${repeat.id}\``,
      "Change one.",
    );
}

function readWaivers(names: readonly string[], reader: Reader): Set<string> {
  names.forEach((name, index) => {
    const ranges = [...declarations.values()].flatMap((relation) =>
      Object.keys(relation.valid).flatMap((input) => [relation.name, `${relation.name}.${input}`]),
    );
    if (ranges.includes(name)) return;
    const remedy = suggest(name, ranges, "gradeflux calc --list");
    reader.yaml.fail(["waive", index], `no range of validity is called \`${name}\``, remedy);
  });
  return new Set(names);
}
