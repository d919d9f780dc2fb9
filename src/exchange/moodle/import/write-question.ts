import { Document, isScalar, visit } from "yaml";
import type { Notify } from "../../lms/deal.js";
import {
  partLetter,
  ROW,
  type Imported,
  type MoodlePicture,
  type ImportedStep,
} from "./imported.js";
import { choiceKeys, numberKeys, unitOf } from "./write-part.js";

export interface Written {
  /** The YAML. */
  readonly text: string;
  readonly pictures: readonly MoodlePicture[];
  readonly notices: readonly string[];
}

const LONGEST_FLOW_CELL = 30;

export function writeQuestion(question: Imported): Written {
  const { title, category, text, parts, solution, solutionPictures, steps } = question;
  const notices = new Set(question.notices);
  const notify: Notify = (notice) => void notices.add(notice);
  const [figure, ...partFigures] = placePictures(question, notify);

  const writtenParts = parts.map((part, place) => {
    const id = part.id ?? partLetter(place);
    const praise = part.type === "number" ? part.answers[0].say : "";
    const says = [praise, place === parts.length - 1 ? solution : ""].filter(Boolean);
    return {
      id: part.id,
      ask: part.ask,
      figure: figureKeys(partFigures[place]),
      points: part.points === 1 ? undefined : part.points,
      ...(part.type === "number"
        ? numberKeys(part, question, id, notify)
        : choiceKeys(part.options)),
      say: says.join("\n\n") || undefined,
    };
  });
  const unprinted = unprintedColumns(question);
  const yaml = layOut({
    title,
    topics: category.length > 0 ? category.slice(-1) : undefined,
    given: givenKeys(question),
    steps: steps?.size ? stepKeys(steps) : undefined,
    look_up: unprinted.length > 0 ? unprinted : undefined,
    text: text ? `${text}\n` : undefined,
    figure: figureKeys(figure),
    parts: writtenParts,
    solution_figure: figureKeys(solutionPictures[0]),
  });
  const pictures = [question, ...parts].flatMap((one) => one.pictures).concat(solutionPictures);
  return { text: yaml, pictures, notices: [...notices] };
}

/** The question and each part can show one picture. Any more go to the places that are free. */
function placePictures(question: Imported, notify: Notify): (MoodlePicture | undefined)[] {
  const places = [question, ...question.parts].map(({ pictures }) => pictures);
  const spare = places.flatMap((pictures) => pictures.slice(1));
  const placed = places.map(([first]) => first ?? spare.shift());
  for (const { name } of [...spare, ...question.solutionPictures.slice(1)]) {
    notify(
      `there is no place for the picture ${name}: join it to another, or students will not see it`,
    );
  }
  return placed;
}

function figureKeys(picture: MoodlePicture | undefined): object | undefined {
  return picture && { image: picture.name, alt: picture.alt };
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
