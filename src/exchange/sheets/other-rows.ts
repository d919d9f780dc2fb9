import { type Header, keyColumn } from "./header.js";
import { KEY_FIELDS } from "./headings.js";
import type { Row } from "./table.js";

const SECTION_WORDS = `section group lab tutorial class cohort batch room gruppe übungsgruppe klasse
  groupe classe grupo sección seccion turma gruppo groep grupa grup şube группа`;

/** Nobody is called so. */
const SUMMARY_WORDS = `total totals subtotal grand count average avg median number generated printed
  exported downloaded updated date instructor lecturer teacher signature summe gesamt insgesamt anzahl
  durchschnitt mittelwert datum unterschrift moyenne effectif promedio fecha totale totaal aantal
  gemiddelde razem toplam ortalama итого всего среднее 合计 总计 平均`;
/** Someone's name or login might be. */
const DOUBTFUL_WORDS = "sum mean max maximum min minimum key stand media média page note notes";

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join("|")})`;
const SECTION = new RegExp(
  String.raw`^(?:\p{L}+ )?${anyOf(SECTION_WORDS)}[\s:#-]+(?:\p{L}{0,3}[\s-]?\d+\p{L}?|\p{L}|[IVX]+)(?![\p{L}\p{N}])`,
  "iu",
);
const SUMMARY = new RegExp(
  String.raw`^(?:class |answer )?${anyOf(SUMMARY_WORDS)}(?:$|[\s:=(])`,
  "iu",
);
const DOUBTFUL = new RegExp(
  String.raw`^(?:class |answer )?${anyOf(DOUBTFUL_WORDS)}(?:$|[\s:=(])`,
  "iu",
);
export const DATE = /^\d{1,4}([-/.])\d\d?\1\d{2,4}$/;

/** "Section A", for a row that is no student's. A title must say nothing else, unlike "Lab 3 marks". */
export function sectionIn({ cells }: Row, isTitle: boolean): string | undefined {
  const text = [...new Set(cells.filter(Boolean))].join(" ");
  const [section] = SECTION.exec(text) ?? [];
  return isTitle && section !== text ? undefined : section?.replace(/[\s:]+/g, " ");
}

/**
 * Tells the rows that are no student's: sums, notes and the titles of sections. A row in doubt is
 * taken for a student's, so that it is enrolled, refused or reviewed, and never lost.
 */
export function otherRowFinder(header: Header): (row: Row) => boolean {
  const { fields, body } = header;
  const key = keyColumn(header);
  const names = [fields.name, fields.first_name, fields.last_name];
  const personal = new Set([...names, ...KEY_FIELDS.map((field) => fields[field])]);
  const full = body.filter(({ cells }) => cells.filter(Boolean).length > 1);
  const ids = full.flatMap(({ cells }) => cells[key ?? -1] || []).filter((id) => !SUMMARY.test(id));
  const idsHaveDigits = ids.filter((id) => /[\d@]/.test(id)).length >= ids.length / 2;
  let shapes: Set<string> | undefined;

  /** Whether a cell that stands alone in its row could be an id. */
  const couldBeId = (text: string): boolean => {
    if (DATE.test(text) || SECTION.test(text) || SUMMARY.test(text)) return false;
    if (/^\S*(\d{3}|@)\S*$/.test(text)) return true;
    if (ids.length === 0) return !/\s/.test(text) || !/\p{L}{4}/u.test(text);
    return (shapes ??= new Set(ids.map(shapeOf))).has(shapeOf(text));
  };

  return (row) => {
    const { cells } = row;
    const at = cells.findIndex(Boolean);
    const [label = "", id = ""] = [cells[at], cells[key ?? -1]];
    if (!cells.some((cell, column) => cell && column !== at && cell !== label)) {
      if (at === key) return !couldBeId(label);
      if (SECTION.test(label) || SUMMARY.test(label) || row.covered?.has(at + 1)) return true;
      // A numbered line that was never filled in.
      return at < (key ?? 0) && !personal.has(at) && /^\d+\.?$/.test(label);
    }
    const isNamed = cells.some(
      (cell, column) => column !== at && personal.has(column) && /\p{L}/u.test(cell),
    );
    if (at === key) {
      if (SECTION.test(label))
        return !isNamed && !cells.slice(at + 1).some((cell) => /^[-+.\d]/.test(cell));
      if (SUMMARY.test(label)) return !isNamed || idsHaveDigits || /[\s:]/.test(label);
      return DOUBTFUL.test(label) && idsHaveDigits && (!isNamed || /[\s:]/.test(label));
    }
    const isCount = /^\d+$/.test(id) && Number(id) <= body.length;
    const isSummary = (text = ""): boolean => SUMMARY.test(text);
    if (!id) return isSummary(label) || names.some((column) => isSummary(cells[column ?? -1]));
    return isSummary(label) && isCount && !isNamed && !/^count \p{L}/iu.test(label);
  };
}

/** Equal for `A0123X` and `B77Y`. */
export function shapeOf(id: string): string {
  return id.replace(/\d+/g, "0").replace(/\p{L}+/gu, "a");
}
