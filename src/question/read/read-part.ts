import type * as z from "zod";
import type { Formula } from "../../formula/formula.js";
import { describeType, type Type } from "../../formula/types.js";
import { sameDimension } from "../../quantity/dimension.js";
import type { Unit } from "../../quantity/unit.js";
import type {
  ChoicePart,
  FigureTemplate,
  Method,
  NumberPart,
  Part,
  PlacedFormula,
} from "../question.js";
import { readExpressionPart } from "./read-expression-part.js";
import { partPoints } from "./read-rubric.js";
import { readTolerance } from "./read-tolerance.js";
import type { Reader } from "./reader.js";
import { partSchemas } from "./schema.js";
import type { YamlPath } from "./yaml-path.js";

type Written<Kind extends Part["type"]> = z.output<(typeof partSchemas)[Kind]>;
type Own<P extends Part> = Omit<P, "id" | "ask" | "points" | "say" | "figure" | "path">;

export function readPart(
  value: { type?: Part["type"] },
  index: number,
  reader: Reader,
  readFigure: (value: unknown, path: YamlPath) => FigureTemplate | undefined,
): Part {
  const path = ["parts", index];
  const type = value.type ?? ("options" in value ? "choice" : "number");
  const written = reader.yaml.parse<Written<Part["type"]>>(partSchemas[type], value, path);
  const id = written.id ?? lettersFor(index);
  if (!/^[a-z\d][\w-]{0,31}$/i.test(id)) {
    reader.yaml.fail(
      [...path, "id"],
      `\`${id}\` cannot be a part's id`,
      "Use up to 32 letters, digits, - and _.",
    );
  }
  const common = {
    id,
    path,
    points: partPoints(written, path, reader),
    attempts: written.attempts ?? (type === "choice" ? 1 : undefined),
    ask: reader.text(written.ask, [...path, "ask"]),
    say: reader.optionalText(written.say, [...path, "say"]),
    figure: readFigure(written.figure, [...path, "figure"]),
  };
  if ("mistakes" in written) return { ...common, ...numberPart(written, path, reader) };
  if ("options" in written) return { ...common, ...choicePart(written, path, reader) };
  if ("symbols" in written) return { ...common, ...readExpressionPart(written, path, reader) };
  return {
    ...common,
    type: "written",
    rubric: written.rubric,
    answer: reader.optionalText(written.answer, [...path, "answer"]),
  };
}

/** a to z, then aa, ab… */
export function lettersFor(index: number): string {
  const letter = String.fromCharCode(97 + (index % 26));
  return index < 26 ? letter : lettersFor(Math.floor(index / 26) - 1) + letter;
}

function numberPart(written: Written<"number">, path: YamlPath, reader: Reader): Own<NumberPart> {
  const answer = reader.formula(written.answer, [...path, "answer"]);
  const unit = reader.unit(written.unit, [...path, "unit"]);
  reader.checkUnit(answer, unit, written.unit === undefined ? answer.path : [...path, "unit"]);
  const method = (other: WrittenMethod, at: YamlPath): Method =>
    readMethod(other, at, { answer, unit }, reader);
  return {
    type: "number",
    answer,
    unit,
    tolerance: readTolerance(written.tolerance, unit, [...path, "tolerance"], reader),
    mayEqualGiven: written.may_equal_given,
    also: written.also.map((other, index) => method(other, [...path, "also", index])),
    mistakes: written.mistakes.map((mistake, index) => {
      const at = [...path, "mistakes", index];
      const say = reader.text(mistake.say, [...at, "say"]);
      return { ...method(mistake, at), say, credit: mistake.credit, path: at };
    }),
  };
}

interface WrittenMethod {
  readonly if?: Readonly<Record<string, string>>;
  readonly answer?: string;
}

function readMethod(
  written: WrittenMethod,
  path: YamlPath,
  part: { answer: PlacedFormula; unit: Unit },
  reader: Reader,
): Method {
  const replacements = Object.entries(written.if ?? {}).map(([name, text]): [string, Formula] => {
    const at = [...path, "if", name];
    const wanted = reader.known(name, at);
    const formula = reader.formula(text, at);
    if (!canReplace(wanted, formula.type)) {
      const problem = `\`${name}\` is ${describeType(wanted)}, but this is ${describeType(formula.type)}`;
      reader.yaml.fail(at, problem, "Keep the dimension; a factor such as 1 [m] can restore it.");
    }
    return [name, formula];
  });
  if (replacements.length === 0 && written.answer === undefined) {
    reader.yaml.fail(
      path,
      "this leads to no other answer",
      "Add `if: { step: formula }` or `answer: formula`.",
    );
  }
  const answer =
    written.answer === undefined
      ? part.answer
      : reader.formula(written.answer, [...path, "answer"]);
  // Taking a temperature for a difference is a mistake that an author may well list.
  reader.checkUnit(answer, { ...part.unit, temperature: undefined });
  return { replacements: new Map(replacements), answer };
}

function canReplace(wanted: Type, type: Type): boolean {
  if (wanted.kind === "number" && type.kind === "number") {
    return type.constant === 0 || sameDimension(wanted.dimension, type.dimension);
  }
  if (wanted.kind === "record" && type.kind === "record") {
    return [...wanted.fields].every(([name, field]) => {
      const other = type.fields.get(name);
      return other !== undefined && canReplace(field, other);
    });
  }
  return wanted.kind === type.kind;
}

function choicePart(written: Written<"choice">, path: YamlPath, reader: Reader): Own<ChoicePart> {
  const options = written.options.map((option, index) => {
    const at = [...path, "options", index];
    const { text, right = "false", say } = typeof option === "string" ? { text: option } : option;
    return {
      id: lettersFor(index).toUpperCase(),
      text: reader.text(text, [...at, "text"]),
      right: reader.condition(right, [...at, "right"]),
      say: reader.optionalText(say, [...at, "say"]),
    };
  });
  if (options.every(({ right }) => right.text === "false")) {
    const remedy = "Give one `right: true`, or each a condition such as `right: Bi < 0.1`.";
    reader.yaml.fail([...path, "options"], "no option is right", remedy);
  }
  return { type: "choice", options };
}
