import type { Field } from "./headings.js";
import type { Row } from "./table.js";

export interface Names {
  readonly name?: string;
  readonly firstName?: string;
  readonly lastName?: string;
}

type Fields = Partial<Record<Field, number>>;

const SUFFIX = /^([JS]n?r|II|III|IV|Ph\.?D)\.?$/i;
/** Chinese, Japanese and Korean names have no space between their parts. */
const UNSPACED = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}]+$/u;

/**
 * Settles what each column of names holds. It goes by the whole column, as one row cannot tell the
 * surname Hansen from a full name that begins with Hans.
 */
export function settleNames(guessed: Fields, rows: readonly Row[], isNameWhole: boolean): Fields {
  const { preferred_name: preferred, ...fields } = guessed;
  const { name, first_name: first, last_name: last } = fields;
  const other = first ?? last;
  if (name !== undefined && other !== undefined && (first === undefined || last === undefined)) {
    const pairs = rows.filter(({ cells }) => cells[name] && cells[other]);
    const whole = pairs.filter(({ cells }) => isWholeName(cells[name] ?? "", cells[other] ?? ""));
    if (!isNameWhole && whole.length < pairs.length / 2) {
      fields[first === undefined ? "first_name" : "last_name"] = name;
      delete fields.name;
    }
  }
  if (preferred !== undefined && (name ?? first) === undefined)
    fields[last === undefined ? "name" : "first_name"] = preferred;
  return fields;
}

function isWholeName(name: string, piece: string): boolean {
  const words = (text: string): string[] => text.toLowerCase().split(/[\s,]+/);
  const [all, some] = [words(name), words(piece)];
  if (UNSPACED.test(name)) return name !== piece && name.includes(piece);
  return all.length > some.length && some.every((word) => all.includes(word));
}

export function readNames(cell: (field: Field) => string | undefined, isSortable: boolean): Names {
  const sorted = isSortable ? fromSortable(cell("name") ?? "") : undefined;
  const firstName = cell("first_name") ?? sorted?.firstName;
  const lastName = joined(cell("last_name"), cell("second_last_name")) ?? sorted?.lastName;
  const name =
    (sorted ? undefined : cell("name")) ?? inOrder(firstName, cell("middle_name"), lastName);
  return { name, firstName, lastName };
}

/** Canvas writes "Roy, Bob", and a suffix before or after the first name. */
function fromSortable(name: string): Names | undefined {
  const [last, ...rest] = name.split(/, /);
  const suffixes = rest.length > 1 ? rest.filter((piece) => SUFFIX.test(piece)) : [];
  const firstName = rest.filter((piece) => !suffixes.includes(piece)).join(", ");
  return firstName ? { firstName, lastName: [last, ...suffixes].join(", ") } : undefined;
}

function inOrder(first = "", middle = "", last = ""): string | undefined {
  // A preferred name is often the whole of it.
  return last && first.endsWith(` ${last}`) ? first : joined(first, middle, last);
}

function joined(...pieces: (string | undefined)[]): string | undefined {
  return pieces.filter(Boolean).join(" ") || undefined;
}
