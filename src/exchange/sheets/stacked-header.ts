import { headingMeaning, isKnownHeading, PERSON_FIELDS } from "./headings.js";
import { startsWithQuestion } from "./responses/part-label.js";
import type { Row } from "./table.js";

/** What stands under a question's heading: `a`, `(b)`, `Part c`, `a) in kW`. */
const PART = /^(part\s*)?\(?([a-h]|i{1,3}|iv)(?![\p{L}\p{N}/^²³])/iu;

/** One row for a header that fills two, such as "Question 1" over "a" and "b". */
export function stacked(upper: Row | undefined, lower: Row | undefined): Row | undefined {
  if (!upper || lower?.number !== upper.number + 1) return undefined;
  const width = Math.max(upper.cells.length, lower.cells.length);
  let over = "";
  const columns = Array.from({ length: width }, (_, column) => {
    const [top = "", own = ""] = [upper.cells[column], lower.cells[column]];
    // A text file has lost its merging, and has the heading only over the first of its columns.
    const isSpanned = upper.covered?.has(column) || PART.test(own) || isAboutAnswer(own);
    const isShared = top ? top === over : isSpanned;
    over = top || (isSpanned || !own ? over : "");
    return { top, over, own: own === top ? "" : own, isShared };
  });

  const owned = columns.filter(({ own }) => own);
  const isMerged = columns.some(({ top }, at) => lower.covered?.has(at) && isAboutPerson(top));
  const namesNobody = owned.every(({ top, own }) => !isAboutPerson(top) || isKnownHeading(own));
  const hasParts = owned.some(
    ({ over, own, isShared }) =>
      isShared && startsWithQuestion(over) && (PART.test(own) || isAboutAnswer(own)),
  );
  const hasNames =
    owned.filter(({ own }) => isAboutPerson(own)).length > 1 &&
    columns.some(({ top, own }) => isAboutPerson(top) && !own);
  if (!isMerged && !(namesNobody && (hasParts || hasNames))) return undefined;
  return { ...lower, cells: columns.map(({ top, over, own }) => (own ? joined(over, own) : top)) };
}

function joined(over: string, own: string): string {
  if (/^\d\d?$/.test(own) && startsWithQuestion(over)) return `${over}.${own}`;
  if (!over || isAboutPerson(own) || startsWithQuestion(own)) return own;
  // In "Question 1 (6 points)" the part belongs after the number.
  const [, label, title] = /^(\D*\d+)([\s:.]+\S.*)$/s.exec(over) ?? [];
  return label && PART.test(own) ? `${label} ${own}${title}` : `${over} ${own}`;
}

function isAboutPerson(heading: string): boolean {
  return PERSON_FIELDS.some((field) => field === headingMeaning(heading)?.field);
}

function isAboutAnswer(heading: string): boolean {
  return /^(answer|unit)$/.test(headingMeaning(heading)?.field ?? "");
}
