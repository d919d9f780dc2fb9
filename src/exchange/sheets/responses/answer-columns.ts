import { InputError } from "../../../errors/input-error.js";
import type { Header } from "../header.js";
import { FIELDS, headingMeaning } from "../headings.js";
import { fits, headingMaximum, headingUnit, isLabelOnly, isSymbol } from "./heading-unit.js";
import { partLabel, readLabel, type SheetPart } from "./part-label.js";

export interface AnswerColumn {
  readonly column: number;
  readonly part: SheetPart;
  /** The heading's unit, for bare numbers. */
  readonly unit?: string;
  /** For a written part's bare points. */
  readonly outOf?: string;
  /** A column such as `1a unit`, which gives each row its own. */
  readonly unitColumn?: number;
}

export interface AnswerColumns {
  readonly answers: readonly AnswerColumn[];
  /** Headed like a part that the assignment does not have. */
  readonly strays: readonly number[];
}

/** The marks that Google Forms and Gradescope put beside, or in place of, an answer. */
const NOT_AN_ANSWER = /\[(score|feedback)\]$|^[\d.]+: .*\(\d+\.\d+ pts\)$/i;
const ABOUT_AN_ANSWER = /^[([]?(points|pts|score|marks?|feedback|comments?|notes?|key)[)\]]?$/i;
const UNIT_OF = /^units?[\s_]+(?:of |for )?(q?\d+\W?\(?[a-z]\)?)$/i;
/** Under these words a written part's numbers are no points earned, and so go to a person. */
const DEDUCTION = /\b(off|lost|minus|deduct\w*|penalt\w*|abzug)\b/i;
const LETTER_GRADE = /^[A-F][+-]?$/;
const SAMPLED_ROWS = 50;

export function answerColumns(
  header: Header,
  parts: readonly SheetPart[],
  file: string,
): AnswerColumns {
  const chosen = chosenColumns(header, parts, file);
  const taken = new Set([...Object.values(header.fields), ...header.chosen.values()]);
  const labelled = header.row.cells.flatMap((heading, column) => {
    const label =
      taken.has(column) || NOT_AN_ANSWER.test(heading)
        ? undefined
        : readLabel(heading.replace(UNIT_OF, "$1 unit"), parts);
    return label && !ABOUT_AN_ANSWER.test(label.rest) ? [{ column, ...label }] : [];
  });

  const answers = parts.flatMap((part): AnswerColumn[] => {
    const own = labelled.filter((label) => label.part === part);
    const unitColumn = own.find(({ rest }) => isUnitHeading(rest))?.column;
    const titled = own.filter(({ column }) => column !== unitColumn);
    // Beside "1a", a column "1a working" is not the answer.
    const plain = titled.filter(({ rest }) => isLabelOnly(rest));
    const preferred = [chosen.filter((label) => label.part === part), plain, titled];
    return (preferred.find((found) => found.length > 0) ?? []).map(({ column, rest }) => ({
      column,
      part,
      unit: part.isWritten ? DEDUCTION.exec(rest)?.[0] : headingUnit(rest, part.units),
      outOf: headingMaximum(rest),
      unitColumn,
    }));
  });
  const strays = labelled.filter(({ part }) => !part).map(({ column }) => column);
  return { answers: withUnitColumns(answers, header), strays };
}

/** Programs that want distinct headings make "Unit 2" or "Unit.1" of a repeated one. */
function isUnitHeading(heading: string): boolean {
  return headingMeaning(heading.replace(/[\s._]*\d+$/, ""))?.field === "unit";
}

/** A column headed "Unit" is for the answer on its left, unless such columns lead their answers. */
function withUnitColumns(answers: readonly AnswerColumn[], header: Header): AnswerColumn[] {
  const { row } = header;
  const isUnit = (column: number): boolean => isUnitHeading(row.cells[column] ?? "");
  const columns = answers.map(({ column }) => column);
  const leads = isUnit(Math.min(...columns) - 1) && !isUnit(Math.max(...columns) + 1);
  return answers.map((answer) => {
    const beside = answer.column + (leads ? -1 : 1);
    if (answer.unitColumn !== undefined || answer.part.units.length === 0) return answer;
    const isOwn =
      isUnit(beside) || (!columns.includes(beside) && holdsUnits(header, beside, answer.part));
    return isOwn ? { ...answer, unitColumn: beside } : answer;
  });
}

/** It has no heading where the answer's is merged over both. Under one, "ok" is a remark and not °K. */
function holdsUnits(
  { row: header, body, fields }: Header,
  column: number,
  { units }: SheetPart,
): boolean {
  if (Object.values(fields).includes(column)) return false;
  const cells = body.slice(0, SAMPLED_ROWS).flatMap((row) => row.cells[column] || []);
  const isWord = (cell: string): boolean => /^\p{L}+$/u.test(cell) && !isSymbol(cell);
  const isUnit = (cell: string): boolean =>
    units.some((unit) => fits(cell, unit)) && !(header.cells[column] && isWord(cell));
  return (
    cells.filter(isUnit).length > cells.length / 2 &&
    !cells.some((cell) => LETTER_GRADE.test(cell) && !isUnit(cell))
  );
}

function chosenColumns(
  header: Header,
  parts: readonly SheetPart[],
  file: string,
): { column: number; part: SheetPart; rest: string }[] {
  return [...header.chosen].map(([target, column]) => {
    const label = readLabel(target, parts);
    if (!label?.part) {
      const choices = [...parts.map(({ question, id }) => partLabel(question, id)), ...FIELDS];
      const remedy = `Choose from ${choices.join(", ")}.`;
      throw new InputError(`"${target}" is neither a part nor a field`, remedy, { file });
    }
    const heading = header.row.cells[column] ?? "";
    const rest = label.rest || (readLabel(heading, parts)?.rest ?? heading);
    return { column, part: label.part, rest };
  });
}
