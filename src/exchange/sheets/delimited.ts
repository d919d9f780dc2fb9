import { CsvError, type Options, parse } from "csv-parse/sync";
import { InputError } from "../../errors/input-error.js";
import { unguardCell } from "./cell-text.js";
import { isKnownHeading } from "./headings.js";
import { checkSize } from "./limits.js";
import type { Row } from "./table.js";

/** Commas lose a tie, as they also stand in names and numbers. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(\r\n|\n|\r)/i;
const LINE_END = /\r\n|\n|\r/g;

export function readDelimited(whole: string, file: string): { rows: Row[]; delimiter: string } {
  const text = withoutEmptyEnd(whole);
  const delimiter = SEPARATOR_LINE.exec(text)?.[1] ?? likeliestDelimiter(text);
  const lines = 1 + Math.max(occurrences(text, "\n"), occurrences(text, "\r"));
  checkSize(file, lines, lines + occurrences(text, delimiter));

  const rows: Row[] = [];
  const hasQuotes = text.includes('"');
  let line = 1;
  for (const [index, record] of parseRecords(text, delimiter, file).entries()) {
    const cells = record.map(unguardCell);
    const isSeparatorLine = index === 0 && SEPARATOR_LINE.test(text);
    const isMarkdownFence = cells.length === 1 && cells[0]?.startsWith("```");
    if (!isSeparatorLine && !isMarkdownFence && cells.some(Boolean))
      rows.push({ number: index + 1, line, cells });
    line += hasQuotes ? 1 + lineBreaks(record) : 1;
  }
  return { rows, delimiter };
}

/** Excel may save a million empty rows under the last one. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ",; \t\r\n".includes(text.charAt(end - 1))) end -= 1;
  const restOfLine = text.slice(end).search(/[\r\n]/);
  return restOfLine < 0 ? text : text.slice(0, end + restOfLine);
}

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count += 1;
  return count;
}

function lineBreaks(record: readonly string[]): number {
  return record.join(" ").match(LINE_END)?.length ?? 0;
}

function dialect(text: string, delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    // People type `a, "b, c"`.
    ltrim: delimiter !== "\t" && text.includes(`${delimiter} "`),
  };
}

function parseRecords(text: string, delimiter: string, file: string): string[][] {
  try {
    return parse(text, dialect(text, delimiter));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const complete = Number(error.records);
    const before = complete > 0 ? parse(text, { ...dialect(text, delimiter), to: complete }) : [];
    throw new InputError(
      "a cell opens with a quotation mark that is not closed",
      'Close the quotation mark, or remove it. Inside a quoted cell, write "" for ".',
      { file, line: before.reduce((line, record) => line + 1 + lineBreaks(record), 1) },
    );
  }
}

/**
 * The delimiter that parts the most cells of a header. A header is known by its words; decimal
 * commas and titles may hold any sign.
 */
function likeliestDelimiter(text: string): string {
  const lines = text.slice(0, 100_000).split(LINE_END).slice(0, 100);
  const evidence = (delimiter: string): number => {
    const rows = lines.map((line) => line.replace(/"[^"]*"/g, unquote).split(delimiter));
    const split = rows.filter((cells) => cells.length > 1);
    const headings = Math.max(0, ...split.map((cells) => cells.filter(isKnownHeading).length));
    return headings * lines.length + split.length;
  };
  const best = DELIMITERS.reduce((one, other) => (evidence(other) > evidence(one) ? other : one));
  return evidence(best) > 0 ? best : ",";
}

function unquote(cell: string): string {
  return cell.replace(/["\t;,|]/g, " ");
}
