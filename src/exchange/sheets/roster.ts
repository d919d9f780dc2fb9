import { InputError, type Place } from "../../errors/input-error.js";
import { findHeader, overflows, type Header } from "./header.js";
import { FIELDS } from "./headings.js";
import { readIdentity, requireIdentityColumn, type Identity } from "./identity.js";
import { readTable } from "./read-table.js";
import type { Row, SheetOptions } from "./table.js";

export interface RosterEntry extends Omit<Identity, "paperCode"> {
  readonly row: number;
  readonly studentId: string;
  readonly name: string;
  /** The row has no id, so its login, e-mail address or LMS id serves as one. */
  readonly lacksId?: true;
}

export interface Roster {
  readonly students: RosterEntry[];
  readonly notices: string[];
}

/** What Windows, macOS or Linux would refuse as a file's name, or take for a path. */
const UNSAFE_FILE_NAME = /[\\/:*?"<>|\p{Cc}\p{Cf}]|^\.|\.$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu;
const MAX_ID_BYTES = 100;
const ROUNDED_BY_EXCEL = /^\d[.,]\d+E\+\d+$/i;

export function readRoster(bytes: Uint8Array, file: string, options: SheetOptions = {}): Roster {
  const table = readTable(bytes, file, options);
  const header = findHeader(table, options.columns);
  checkHeader(header, file);

  const students: RosterEntry[] = [];
  const notices = [...table.notices];
  if ((header.fields.name ?? header.fields.last_name ?? header.fields.first_name) === undefined) {
    notices.push(
      `${file} has no column of names, so ids serve as names (--column name="HEADING").`,
    );
  }
  const seen = new Map<string, { id: string; line: number }>();
  for (const row of header.body) {
    const fail = (problem: string, remedy: string): never => {
      throw new InputError(problem, remedy, { file, line: row.line });
    };
    if (overflows(row, header)) {
      fail("this row has more cells than the header", 'Put a cell with a comma in "quotes".');
    }
    if (isFooter(row, header)) {
      notices.push(`${file}:${row.line} sums up the class, and was left out.`);
      continue;
    }
    const identity = readIdentity(row, header);
    const id =
      identity.studentId ??
      standInId(identity, header) ??
      fail("this row has no student id", "Fill it in, or delete the row.");
    if (!identity.studentId && header.fields.student_id !== undefined) {
      notices.push(`${file}:${row.line} has no student id, so "${id}" serves as one.`);
    }
    checkStudentId(id, { file, line: row.line });

    const earlier = seen.get(id.toLowerCase());
    if (earlier?.id === id) {
      fail(
        `duplicate student id "${id}": it is also on line ${earlier.line}`,
        "Give each student one row and an id of their own.",
      );
    } else if (earlier) {
      fail(
        `duplicate student id: "${id}" differs only by case from "${earlier.id}" on line ${earlier.line}`,
        "Their papers would share one file name. Remove one row, or correct its id.",
      );
    }
    seen.set(id.toLowerCase(), { id, line: row.line });
    students.push({
      ...identity,
      row: row.number,
      studentId: id,
      name: identity.name ?? id,
      ...(!identity.studentId && { lacksId: true }),
    });
  }
  if (students.length > 0) return { students, notices };
  throw new InputError("has a header but no students", "Add a row for each student.", { file });
}

function checkHeader(header: Header, file: string): void {
  for (const target of header.chosen.keys()) {
    const kinds = FIELDS.slice(0, FIELDS.indexOf("timestamp")).join(", ");
    throw new InputError(`a roster has no "${target}"`, `Choose from ${kinds}.`, { file });
  }
  requireIdentityColumn(header, file, ["student_id", "login", "email", "lms_id"]);
}

function isFooter(row: Row, { body }: Header): boolean {
  const label = row.cells.find(Boolean) ?? "";
  return /^(totals?|average|count):?$/i.test(label) && body.slice(-3).includes(row);
}

/** An LMS may lack a student's id. In a roster made by hand, a missing one is a slip. */
function standInId(identity: Identity, { fields, row }: Header): string | undefined {
  const heading = row.cells[fields.student_id ?? -1] ?? "";
  if (fields.login === undefined && /^(student.?)?id$/i.test(heading)) return undefined;
  return identity.login ?? identity.email ?? identity.lmsId;
}

export function checkStudentId(id: string, place?: Place): void {
  const fail = (problem: string, remedy: string): never => {
    throw new InputError(problem, remedy, place);
  };
  if (UNSAFE_FILE_NAME.test(id) || Buffer.byteLength(id) > MAX_ID_BYTES) {
    fail(
      `the student id ${JSON.stringify(id.slice(0, MAX_ID_BYTES))} is not safe as a file name`,
      `Papers are named after it. Use up to ${MAX_ID_BYTES} letters, digits, hyphens and underscores.`,
    );
  }
  if (ROUNDED_BY_EXCEL.test(id)) {
    fail(
      `a spreadsheet has rounded the student id to "${id}"`,
      "Download the roster again, and use it without saving it from the spreadsheet.",
    );
  }
}
