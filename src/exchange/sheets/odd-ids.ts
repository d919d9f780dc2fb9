import type { Block } from "./blocks.js";
import { keyColumn } from "./header.js";
import { type Field, KEY_FIELDS } from "./headings.js";
import { DATE, shapeOf } from "./other-rows.js";
import type { Row } from "./table.js";

// A footer can say anything in any language, so it is known by its form and its place.

export interface OddRows {
  /** They are no student's. */
  readonly footers: ReadonlySet<Row>;
  /** They may be a student's, and a person should look. */
  readonly doubtful: readonly Row[];
}

const NAMES = ["name", "last_name", "first_name"] as const;
/** "Teacher:" */
const LABEL = /[:：]$/;

/** The rows of a roster whose ids are unlike nearly all the others. */
export function oddRows(blocks: readonly Block[]): OddRows {
  const ids = blocks.flatMap((block) => block.body.flatMap((row) => idIn(row, block) || []));
  const forms = new IdForms(ids);
  const footers = new Set<Row>();
  const doubtful: Row[] = [];
  for (const block of blocks) {
    const { body, fields } = block;
    const has = ({ cells }: Row, wanted: readonly Field[]): boolean =>
      wanted.some((field) => cells[fields[field] ?? -1]);
    const hasNames = body.filter((row) => has(row, NAMES)).length > body.length / 2;
    const last = body.findLastIndex((row) => forms.isUsual(idIn(row, block)));
    for (const [at, row] of body.entries()) {
      const [id, above] = [idIn(row, block), body[at - 1]];
      const isAtEnd = at > last;
      const isApart = above !== undefined && (footers.has(above) || row.number > above.number + 1);
      const isNameless = hasNames && !has(row, NAMES);
      if (!id) {
        // A name that lacks its id among the others is a slip, for which the roster is refused.
        if (!has(row, KEY_FIELDS) && (!has(row, NAMES) || (isAtEnd && isApart))) footers.add(row);
      } else if (LABEL.test(id) || (forms.isOdd(id) && LABEL.test(row.cells.find(Boolean) ?? ""))) {
        footers.add(row);
      } else if (forms.isOdd(id)) {
        const isFooter = forms.isProse(id)
          ? isAtEnd || isApart || isNameless
          : isAtEnd && (isNameless || id === String(at) || (isApart && !/\d/.test(id)));
        if (isFooter && !row.cells[fields.email ?? -1]?.includes("@")) footers.add(row);
        else doubtful.push(row);
      } else if (isApart && (isNameless || (at >= body.length - 2 && !/[\d@]/.test(id))))
        doubtful.push(row);
    }
  }
  return { footers, doubtful };
}

function idIn({ cells }: Row, block: Block): string {
  return cells[keyColumn(block) ?? -1]?.replace(/^[#']|^(\d+)\.0$/, "$1") ?? "";
}

/** How the ids of one roster are written. */
class IdForms {
  readonly #counts = new Map<string, number>();
  readonly #total: number;
  readonly #length: number;
  /** Undefined where no form is that of half of them. */
  readonly #usual: string | undefined;

  constructor(ids: readonly string[]) {
    for (const form of ids.map(formOf)) this.#counts.set(form, (this.#counts.get(form) ?? 0) + 1);
    const [form, count = 0] = [...this.#counts].sort((a, b) => b[1] - a[1])[0] ?? [];
    this.#usual = count > 1 && count >= ids.length / 2 ? form : undefined;
    this.#total = ids.length;
    this.#length = ids.map(({ length }) => length).sort((a, b) => a - b)[ids.length >> 1] ?? 0;
  }

  isUsual(id: string): boolean {
    return id !== "" && !this.isOdd(id);
  }

  isOdd(id: string): boolean {
    if (this.isProse(id)) return true;
    if (this.#usual === undefined) return false;
    const isCount = /^\d+$/.test(id) && Number(id) <= this.#total && id.length + 2 <= this.#length;
    const form = formOf(id);
    const isRare = (this.#counts.get(form) ?? 0) <= Math.max(2, this.#total / 10);
    // Logins differ in form as a matter of course.
    return isCount || (form !== this.#usual && isRare && /^[^a]|0.|^a0$/.test(this.#usual));
  }

  /** Words or a date, where the others are neither. */
  isProse(id: string): boolean {
    const isText = DATE.test(id) || /\p{L}{3}:?\s|\s\p{L}{3}/u.test(id);
    return (
      isText &&
      this.#usual !== undefined &&
      !this.#usual.includes(" ") &&
      formOf(id) !== this.#usual
    );
  }
}

function formOf(id: string): string {
  return /^\S+@\S+$/.test(id) ? "@" : shapeOf(id);
}
