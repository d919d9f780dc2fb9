import { numberOrNaN } from "../../formula/evaluate.js";
import { typeOfUnit } from "../../formula/types.js";
import { siUnit } from "../../quantity/print-unit.js";
import type { FigureTemplate, QuestionSource } from "../question.js";
import type { Reader } from "../read/reader.js";
import type { YamlPath } from "../read/yaml-path.js";
import { readFigure } from "./read-figure.js";
import type { FigureReader } from "./reader.js";

/** Reads a question's figures, lending them its names and its images. */
export function figureReading(
  reader: Reader,
  source: QuestionSource,
): (value: unknown, path: YamlPath) => FigureTemplate | undefined {
  const { yaml } = reader;
  const images = new Map(Object.entries(source.images ?? {}));

  const figureReader: FigureReader = {
    parse: (schema, value, path) => yaml.parse(schema, value, path),
    fail: (path, problem, remedy) => yaml.fail(path, problem, remedy),
    unit: (text, path) => reader.unit(text, path),
    text: (text, path) => reader.text(text, path),

    formula(text, path, { like, variables = {} } = {}) {
      const extra = Object.entries(variables).map(
        ([name, unit]) => [name, typeOfUnit(unit)] as const,
      );
      const formula = reader.formula(String(text), path, new Map([...reader.scope, ...extra]));
      reader.checkUnit(
        formula,
        like ?? siUnit("dimension" in formula.type ? formula.type.dimension : []),
      );
      return ({ si }, at) =>
        numberOrNaN(formula.node, at ? new Map([...si, ...Object.entries(at)]) : si);
    },

    image(name, path) {
      const base64 = images.get(name) ?? /^data:image\/[\w+.-]+;base64,(.*)$/s.exec(name)?.[1];
      if (base64 !== undefined) return Buffer.from(base64, "base64");
      const remedy =
        "Put the file beside the question, or write the image as a base64 `data:` URL.";
      return yaml.fail(path, "there is no such image", remedy);
    },
  };
  return (value, path) => (value === undefined ? undefined : readFigure(value, path, figureReader));
}
