import { type Header, keyColumn } from "./header.js";
import { type Field, headingKey, headingMeaning } from "./headings.js";
import { nameKey } from "./match-students.js";
import { startsWithQuestion } from "./responses/part-label.js";

const ID_FIELDS: readonly (Field | undefined)[] = ["student_id", "login", "email"];
const NAME_FIELDS: readonly (Field | undefined)[] = ["name", "last_name", "first_name"];
/** Enough rows to tell what a column holds. */
const SAMPLE = 500;

/** What the columns under a header hold, as far as it shows where one list ends. */
export class ListColumns {
  readonly all: readonly number[];
  readonly key: number | undefined;
  readonly #kinds: readonly (Field | undefined)[];

  constructor(readonly header: Header) {
    const { row, fields, chosen, body } = header;
    this.all = [...row.cells.keys()];
    this.key = keyColumn(header);
    const used = new Map(Object.entries(fields).map(([field, at]) => [at, field as Field]));
    const answers = new Set(chosen.values());
    const byHeading = new Map([...used].map(([at, field]) => [this.heading(at), field]));
    this.#kinds = row.cells.map((cell, at) => {
      if (used.has(at)) return used.get(at);
      if (answers.has(at) || startsWithQuestion(cell)) return "answer";
      if (!cell || !body.some(({ cells }) => cells[at])) return undefined;
      return byHeading.get(this.heading(at)) ?? headingMeaning(unnumbered(cell))?.field;
    });
  }

  heading(at: number): string {
    return headingKey(unnumbered(this.header.row.cells[at] ?? ""));
  }

  kind = (at: number): Field | undefined => this.#kinds[at];
  isAnswer = (at: number): boolean => this.kind(at) === "answer";
  isName = (at: number): boolean => NAME_FIELDS.includes(this.kind(at));
  isPersonal = (at: number): boolean => this.isName(at) || ID_FIELDS.includes(this.kind(at));

  isGap = (at: number): boolean => {
    const { row, body } = this.header;
    return !row.cells[at] && !row.covered?.has(at) && !body.some(({ cells }) => cells[at]);
  };

  /** `to` is not among them. */
  span(from: number, to = Infinity): number[] {
    return this.all.slice(from, to);
  }

  sample(at: number): string[] {
    return this.header.body.slice(0, SAMPLE).flatMap(({ cells }) => cells[at] || []);
  }

  differs(one: number, other: number): boolean {
    return this.header.body.some(({ cells }) => cells[other] && cells[other] !== cells[one]);
  }

  /** Whether most of a column's cells are written as those of another are, digit for digit. */
  looksLike(one: number, other: number): boolean {
    const form = (id: string): string => id.replace(/\d/g, "0").replace(/\p{L}+/gu, "a");
    const [forms, cells] = [new Set(this.sample(one).map(form)), this.sample(other)];
    return (
      cells.filter((cell) => /\d/.test(cell) && forms.has(form(cell))).length > cells.length / 2
    );
  }

  /** Whether in most rows the two names have no word in common. */
  namesOthers(one: number, other: number): boolean {
    const pairs = this.header.body
      .slice(0, SAMPLE)
      .filter(({ cells }) => cells[one] && cells[other]);
    const words = (name = ""): string[] => nameKey(name).split(" ");
    const unlike = pairs.filter(({ cells }) => {
      const own = new Set(words(cells[one]));
      return !words(cells[other]).some((word) => own.has(word));
    });
    return unlike.length > pairs.length / 2;
  }
}

/** Programs that want distinct headings make "ID.1" or "ID 2" of a repeated one. */
export function unnumbered(heading: string): string {
  return heading.replace(/(?<=\p{L}{2})[\s._]?\d\d?$/u, "");
}
