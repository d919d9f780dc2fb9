import { headOf, pathOf } from "../../formula/syntax.js";
import { sameDimension } from "../../quantity/dimension.js";
import { readQuantity } from "../../quantity/read-quantity.js";
import { givenWithin, keyAccepts } from "../draw/bands.js";
import { formulasOf, neededBy } from "../draw/needs.js";
import { valueAt } from "../draw/paths.js";
import type { Solved } from "../draw/solve.js";
import { plainText } from "../present/plain-text.js";
import { inUnit } from "../present/values.js";
import type { NumberPart, Question } from "../question.js";
import { convert } from "../read/givens.js";
import { isInStatement, type Template } from "../template.js";
import type { NumberKey } from "../variant.js";
import { findingOf, type Finding } from "./finding.js";

// What a student is shown must be enough to find the answers, and must not hold them.

export function* unprintedGivens(question: Question): Generator<Finding> {
  const { givens, parts, printed, lookedUp, templates, yaml } = question;
  const needed = neededBy(question, parts.flatMap(formulasOf));
  // Alt text is read aloud in place of a figure, and is not on the paper.
  const visible = new Set(
    templates
      .filter((template) => isInStatement(template) && template.path.at(-1) !== "alt")
      .flatMap(({ prints }) => [...prints]),
  );
  const given = givens.flatMap(({ units }) => [...units.keys()]);
  for (const path of new Set([...given, ...printed])) {
    const name = headOf(path);
    if (!needed.has(path) || visible.has(path) || lookedUp.has(path) || lookedUp.has(name))
      continue;
    const isGiven = given.includes(path);
    const where = printed.has(path)
      ? "it stands only in a figure's `alt`, which is not printed"
      : "it is never printed";
    yield findingOf("error", "unprinted-given", {
      problem: `an answer needs the ${isGiven ? "given" : "step"} \`${path}\`, but ${where}`,
      remedy: `Print {{${path}}}, or list it under \`look_up\` if students are to find it.`,
      place: yaml.placeOfKey([isGiven ? "given" : "steps", name]),
    });
  }
}

export function* shownAnswers(question: Question, examples: readonly Solved[]): Generator<Finding> {
  const seen = question.templates.filter(
    (text) => isInStatement(text) || text.path.includes("mistakes"),
  );
  for (const part of question.parts) {
    if (part.type !== "number") continue;
    for (const template of seen) {
      const shown = answerIn(template, part, question, examples);
      if (shown === undefined) continue;
      const start = template.source.indexOf(shown);
      yield findingOf("error", "shown-answer", {
        problem: `this shows the answer to part ${part.id}`,
        remedy: "Remove it, or move it to the solution.",
        place: question.yaml.place(
          template.path,
          start < 0 ? undefined : { start, end: start + shown.length },
        ),
      });
    }
  }
}

/** The tag or the written-out quantity that is the part's answer in most variants. */
function answerIn(
  template: Template,
  part: NumberPart,
  question: Question,
  examples: readonly Solved[],
): string | undefined {
  const mostlyRight = (valueIn: (solved: Solved) => number): boolean => {
    const right = examples.filter((solved) => {
      const key = solved.variant.keys[part.id] as NumberKey;
      return (
        keyAccepts(part, key, valueIn(solved)) && givenWithin(solved.run, part, key) === undefined
      );
    });
    return right.length > examples.length / 2;
  };

  for (const path of template.prints) {
    const unit = question.units.get(path);
    const isGiven = question.givens.some(({ units }) => units.has(path));
    if (isGiven || !unit || !sameDimension(unit.dimension, part.unit.dimension)) continue;
    const printedValue = ({ run }: Solved): number =>
      convert(inUnit(valueAt(run.si, path) as number, unit), unit, part.unit);
    if (path === pathOf(part.answer.node) || mostlyRight(printedValue)) return `{{${path}}}`;
  }
  if (part.mayEqualGiven) return undefined;
  const words = plainText(template.source.replace(/\{\{[^{}]*\}\}/g, "…"));
  return words
    .match(/(?<![\w.])[-−]?\d[\d.]*(?:×10\S+)? ?[^\s,;]*[^\s,.;:?]/g)
    ?.find((quantity) => {
      const reading = readQuantity(quantity, part.unit, { decimalMark: "." });
      return (
        reading.kind === "number" &&
        reading.typedUnit !== undefined &&
        mostlyRight(() => reading.value)
      );
    });
}
