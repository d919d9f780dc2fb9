import { InputError } from "../../errors/input-error.js";
import { type Header, listHeadings } from "./header.js";
import type { Field } from "./headings.js";
import { readNames } from "./names.js";
import type { Row } from "./table.js";

/** What a row says about whose it is. */
export interface Identity {
  readonly studentId?: string;
  readonly login?: string;
  readonly email?: string;
  readonly lmsId?: string;
  readonly paperCode?: string;
  readonly name?: string;
  readonly firstName?: string;
  readonly lastName?: string;
  readonly section?: string;
}

export function readIdentity({ cells }: Row, { fields, isCanvas }: Header): Identity {
  const cell = (field: Field): string | undefined =>
    cells[fields[field] ?? -1]?.replace(/\s+/g, " ") || undefined;
  // Brightspace writes # before ids, and people write ' to keep their zeros; scripts add .0.
  const id = (field: Field): string | undefined =>
    cell(field)?.replace(/^[#']|^(\d+)\.0$/, "$1") || undefined;

  const login = id("login");
  // Google Forms calls the e-mail address "Username".
  const email = cell("email") ?? (login?.includes("@") ? login : undefined);
  return {
    studentId: id("student_id"),
    login,
    email,
    lmsId: id("lms_id"),
    paperCode: cell("paper_code"),
    ...readNames(cell, isCanvas),
    section: cell("section"),
  };
}

export function requireIdentityColumn(header: Header, file: string, fields: Field[]): void {
  if (fields.some((field) => header.fields[field] !== undefined)) return;
  throw new InputError(
    `no column says who each student is; the header has ${listHeadings(header.row)}`,
    'Head a column student_id or email, or say which it is (--column student_id="HEADING").',
    { file, line: header.row.line },
  );
}
