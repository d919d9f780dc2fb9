import { Document, isScalar, visit } from "yaml";
import type { Notify } from "../../lms/deal.js";
import {
  paragraphs,
  partLetter,
  ROW,
  type Imported,
  type MoodlePicture,
  type ImportedStep,
} from "./imported.js";
import { markingKeys, unitOf } from "./write-part.js";

export interface Written {
  /** The YAML. */
  readonly text: string;
  readonly pictures: readonly MoodlePicture[];
  readonly notices: readonly string[];
}

const LONGEST_FLOW_CELL = 30;
const STORED_ANSWER = new RegExp(`^${ROW}\\.answer_\\w+$`);

export function writeQuestion(question: Imported): Written {
  const { title, category, tags, text, parts, solution, solutionPictures, steps } = question;
  const notices = new Set(question.notices);
  const notify: Notify = (notice) => void notices.add(notice);

  const writtenParts = parts.map((part, place) => {
    const id = part.id ?? partLetter(place);
    const praise = part.type === "number" ? part.answers[0].say : "";
    return {
      id: part.id,
      ask: part.ask,
      figure: figureKeys(part.pictures),
      points: part.points === 1 ? undefined : part.points,
      ...markingKeys(part, question, id, notify),
      say: paragraphs(praise, place === parts.length - 1 ? solution : "") || undefined,
    };
  });
  const unprinted = unprintedColumns(question);
  const topics = [...new Set([...category.slice(-1), ...tags])];
  const yaml = layOut({
    title,
    topics: topics.length > 0 ? topics : undefined,
    given: givenKeys(question),
    steps: steps?.size ? stepKeys(steps) : undefined,
    look_up: unprinted.length > 0 ? unprinted : undefined,
    symbols: symbolKeys(question),
    text: text ? `${text}\n` : undefined,
    figure: figureKeys(question.pictures),
    parts: writtenParts,
    solution_figure: figureKeys(solutionPictures),
  });
  const pictures = [question, ...parts].flatMap((one) => one.pictures).concat(solutionPictures);
  return { text: yaml, pictures, notices: [...notices] };
}

function figureKeys(pictures: readonly MoodlePicture[]): object | undefined {
  const [first, second] = pictures;
  if (!first) return undefined;
  if (!second && !first.label) return { image: first.name, width: first.width, alt: first.alt };
  return {
    images: pictures.map(({ name, width, label }) => ({ image: name, width, label })),
    alt: pictures.map(({ label, alt }) => (label ? `${label}: ${alt}` : alt)).join("; "),
  };
}

/** The name of a stored answer's column would mean nothing to a student. */
function symbolKeys({ parts }: Imported): object | undefined {
  const stored = parts
    .flatMap((part) => (part.type === "number" ? part.answers[0].formula : []))
    .filter((formula) => STORED_ANSWER.test(formula));
  return stored.length > 0 ? new Map(stored.map((path) => [path, ""])) : undefined;
}

function givenKeys({ rows = [], units, parts }: Imported): object | undefined {
  if (rows.length === 0) return undefined;
  const columnUnits = new Map<string, string | undefined>(units);
  for (const part of parts.filter((one) => one.type === "number")) {
    for (const { formula } of part.answers) {
      const column = formula.replace(`${ROW}.`, "");
      if (units?.has(column)) columnUnits.set(column, unitOf(part));
    }
  }
  return { [ROW]: { one_of: rows, units: units?.size ? columnUnits : undefined } };
}

function stepKeys(steps: ReadonlyMap<string, ImportedStep>): object {
  return new Map(
    [...steps].map(([name, { formula, figures }]) => [name, { is: formula, figures }]),
  );
}

/** Stored answers, and wildcards that a text shows only through a formula. */
function unprintedColumns({ rows = [], text, parts }: Imported): string[] {
  const options = parts.flatMap((part) => (part.type === "choice" ? part.options : []));
  const shown = [text, ...parts.map(({ ask }) => ask), ...options.map((one) => one.text)].join();
  const formulas = parts.flatMap((part) => (part.type === "number" ? part.answers[0].formula : []));
  const used = [...formulas, ...options.map(({ right }) => right)].join().match(/[\p{L}\d_.]+/gu);
  return Object.keys(rows[0] ?? {})
    .map((column) => `${ROW}.${column}`)
    .filter((path) => used?.includes(path) && !shown.includes(`${path}}}`));
}

/** A line for each short row, and a blank line between sections. */
function layOut(keys: object): string {
  const document = new Document(keys, { aliasDuplicateObjects: false });
  const isShort = (value: unknown): boolean =>
    isScalar(value) && String(value.value).length <= LONGEST_FLOW_CELL;
  visit(document, {
    Pair(_, { key, value }, path) {
      if (path.length === 2 && isScalar(key) && !/^(title|topics)$/.test(String(key.value))) {
        key.spaceBefore = true;
      }
      if (isScalar(value) && String(value.value).includes("\n")) value.type = "BLOCK_LITERAL";
    },
    Map(_, map, path) {
      const isInGiven = path.includes(document.get("given") as never);
      map.flow = isInGiven && map.items.every(({ value }) => isShort(value));
    },
    Seq(_, list) {
      list.flow = list.items.every(isShort);
    },
  });
  return document.toString({ lineWidth: 0, singleQuote: true });
}
