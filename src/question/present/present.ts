import type { DecimalMark } from "../../quantity/print-number.js";
import { unitText } from "../../quantity/print-unit.js";
import { runOf, type Run } from "../draw/run.js";
import type { Part, Question } from "../question.js";
import type { Values } from "../template.js";
import type { Key, NumberKey, Variant } from "../variant.js";
import { symbolOf } from "./notation.js";
import { stateTolerance } from "./stated-tolerance.js";
import type { PartStatement, Statement } from "./statement.js";
import { valuesOf } from "./values.js";

export interface PresentOptions {
  readonly decimalMark?: DecimalMark;
  /** For an assignment in which students supply the unit. */
  readonly hideUnits?: boolean;
}

/** What a student is shown of a variant. */
export function presentQuestion(
  question: Question,
  variant: Variant,
  options: PresentOptions = {},
): Statement {
  const run = runOf(question, variant);
  const values = valuesOf(run, options.decimalMark);
  return {
    title: question.title,
    text: question.text(values),
    figure: question.figure?.(values),
    parts: question.parts.map((part) =>
      presentPart(part, variant.keys[part.id], run, values, options),
    ),
  };
}

function presentPart(
  part: Part,
  key: Key | undefined,
  run: Run,
  values: Values,
  { decimalMark, hideUnits }: PresentOptions,
): PartStatement {
  const common = {
    id: part.id,
    ask: part.ask(values),
    points: part.points,
    figure: part.figure?.(values),
  };
  switch (part.type) {
    case "number": {
      const tolerance = stateTolerance(run, part, key as NumberKey, { decimalMark });
      return { ...common, type: "number", unit: hideUnits ? "" : unitText(part.unit), tolerance };
    }
    case "choice": {
      const options = part.options.map(({ id, text }) => ({ id, text: text(values) }));
      return { ...common, type: "choice", options };
    }
    case "expression": {
      const symbols = [...part.symbols.keys()].map((name) => ({
        name,
        tex: symbolOf(run.question, name),
      }));
      return { ...common, type: "expression", symbols };
    }
    case "written":
      return { ...common, type: "written" };
  }
}
