import { partLabel, type SheetPart } from "../../../exchange/sheets/responses/part-label.js";
import type { ResponseRow } from "../../../exchange/sheets/responses/read-responses.js";
import {
  insertHeldRows,
  settleHeldRows,
  type HeldRow,
  type NewHeldRow,
} from "../../../store/held-rows.js";
import type { Act, Course } from "../../course.js";
import { groupBy } from "../../group-by.js";

/** A cell of a held row, as it is stored. */
export interface HeldAnswer {
  readonly question: number;
  readonly part: string;
  readonly typed: string;
  readonly unit?: string;
}

type Content = Pick<HeldRow, "identity" | "answers" | "submittedAt">;

/** What people decided about rows of earlier imports, to decide the same again. */
export interface Decisions {
  /** About this very row. */
  readonly about: (row: ResponseRow) => HeldRow | undefined;
  /** The student to whom staff gave earlier rows with the same identity. */
  readonly aliasOf: (row: ResponseRow) => number | undefined;
}

/** A blank is kept in the parts `inUse`, to clear what another row of the file put there. */
export function contentOf(
  { identity, answers, submittedAt }: ResponseRow,
  inUse?: ReadonlySet<SheetPart>,
): Content {
  const kept = answers
    .filter(({ typed, part }) => typed || inUse?.has(part))
    .map(({ part, typed, unit }): HeldAnswer => ({
      question: part.question,
      part: part.id,
      typed,
      unit,
    }));
  return {
    identity: JSON.stringify(identity),
    answers: JSON.stringify(kept),
    submittedAt: submittedAt ?? null,
  };
}

export function heldAnswers({ answers }: Content): HeldAnswer[] {
  return JSON.parse(answers) as HeldAnswer[];
}

function filledAnswers(content: Content): HeldAnswer[] {
  return heldAnswers(content).filter(({ typed }) => typed);
}

/** "1a: 5 W | 1b: 20" */
export function answersText(content: Content): string {
  const cells = filledAnswers(content).map(
    ({ question, part, typed }) => `${partLabel(question, part)}: ${typed}`,
  );
  return cells.join(" | ");
}

/**
 * Groups the rows that still wait. One person's rows from one file form a group, unless two of
 * them answer the same part.
 */
export function heldGroups(rows: readonly HeldRow[]): [HeldRow, ...HeldRow[]][] {
  const open = rows.filter(({ settledAt }) => settledAt === null);
  const byPerson = groupBy(open, (row) => (isAnonymous(row) ? row.id : row.file + row.identity));
  return [...byPerson.values()].flatMap((own): [HeldRow, ...HeldRow[]][] => {
    const labels = own.flatMap(heldAnswers).map(({ question, part }) => partLabel(question, part));
    const [first, ...others] = own;
    return first && new Set(labels).size === labels.length
      ? [[first, ...others]]
      : own.map((row) => [row]);
  });
}

function isAnonymous({ identity }: Content): boolean {
  return identity === "{}";
}

export function decisionsIn(rows: readonly HeldRow[]): Decisions {
  const settled = rows.filter(({ settledAt }) => settledAt !== null);
  const byContent = new Map(settled.map((row) => [contentKey(row), row]));
  const given = settled.filter((row) => row.student !== null && !isAnonymous(row));
  const byIdentity = new Map(given.map((row) => [row.identity, row.student ?? undefined]));
  return {
    about: (row) => (byContent.size > 0 ? byContent.get(contentKey(contentOf(row))) : undefined),
    aliasOf: (row) => byIdentity.get(JSON.stringify(row.identity)),
  };
}

export interface HeldChanges {
  readonly before: readonly HeldRow[];
  readonly held: readonly NewHeldRow[];
  /** The rows that were marked. */
  readonly counted: readonly ResponseRow[];
}

/** Stores new unmarked rows, and settles the waiting rows that this file has corrected. */
export async function saveHeldRows(
  course: Course,
  { before, held, counted }: HeldChanges,
  act: Act,
): Promise<void> {
  const known = new Set(before.map(contentKey));
  await insertHeldRows(
    course.db,
    held.filter((row) => !known.has(contentKey(row))),
  );

  const stillHeld = new Set(held.map(contentKey));
  const open = before.filter((row) => row.settledAt === null && !stillHeld.has(contentKey(row)));
  if (open.length === 0) return;
  const byAnswers = groupBy(open, (row) => JSON.stringify(filledAnswers(row)));
  const mended = counted.flatMap((row) => {
    const { answers, identity } = contentOf(row);
    return (byAnswers.get(answers) ?? []).filter(
      (old) => old.row === row.row || old.identity === identity,
    );
  });
  await settleHeldRows(course.db, mended, { student: null, settledAt: act.now });
}

function contentKey(content: Content): string {
  return `${content.identity}${JSON.stringify(filledAnswers(content))}${content.submittedAt}`;
}
