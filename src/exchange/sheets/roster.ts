import { InputError } from "../../errors/input-error.js";
import { type Block, leftOutText, readBlocks, rowsText } from "./blocks.js";
import { type ColumnUse, columnUses, distinctUses } from "./column-uses.js";
import { overflows, type Header } from "./header.js";
import { PERSON_FIELDS } from "./headings.js";
import { readIdentity, requireIdentityColumn, type Identity } from "./identity.js";
import { quote } from "./listing.js";
import { oddRows } from "./odd-ids.js";
import { readTable } from "./read-table.js";
import { checkStudentId } from "./student-id.js";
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
  readonly columns: readonly ColumnUse[];
  readonly notices: string[];
}

const ROSTER_FIELDS = PERSON_FIELDS.filter((field) => field !== "paper_code");

export function readRoster(bytes: Uint8Array, file: string, options: SheetOptions = {}): Roster {
  const { blocks, notices: found } = readBlocks(readTable(bytes, file, options), options.columns);
  const students: RosterEntry[] = [];
  const notices = [...found];
  const { footers, doubtful } = oddRows(blocks);
  if (footers.size > 0) notices.push(leftOutText(file, [...footers]));
  if (doubtful.length > 0)
    notices.push(
      `${file} has rows that count as students, though they are unlike the others: ${rowsText(doubtful)}. If one is no student, delete the row, and drop them if they were enrolled.`,
    );
  const seen = new Map<string, { id: string; line: number }>();
  for (const block of blocks) {
    checkHeader(block, file);
    notices.push(...columnNotices(block, file));
    for (const row of block.body) {
      if (footers.has(row)) continue;
      const student = readStudent(row, block, file);
      const id = student.studentId;
      if (student.lacksId && block.fields.student_id !== undefined)
        notices.push(`${file}:${row.line} has no student id, so "${id}" serves as one.`);
      const earlier = seen.get(id.toLowerCase());
      if (earlier) throw duplicate(id, earlier, file, row);
      seen.set(id.toLowerCase(), { id, line: row.line });
      students.push(student);
    }
  }
  if (students.length === 0)
    throw new InputError("has a header but no students", "Add a row for each student.", { file });
  return {
    students,
    columns: distinctUses(blocks.flatMap(usesIn)),
    notices: [...new Set(notices)],
  };
}

function readStudent(row: Row, block: Block, file: string): RosterEntry {
  const place = { file, line: row.line };
  if (overflows(row, block)) {
    const remedy = 'Put a cell with a comma in "quotes".';
    throw new InputError("this row has more cells than the header", remedy, place);
  }
  const identity = readIdentity(row, block);
  const id = identity.studentId ?? standInId(identity, block);
  if (!id)
    throw new InputError("this row has no student id", "Fill it in, or delete the row.", place);
  checkStudentId(id, place);
  return {
    ...identity,
    row: row.number,
    studentId: id,
    name: identity.name ?? id,
    section: identity.section ?? block.sections.get(row),
    ...(!identity.studentId && { lacksId: true }),
  };
}

function duplicate(
  id: string,
  earlier: { id: string; line: number },
  file: string,
  { line }: Row,
): InputError {
  return earlier.id === id
    ? new InputError(
        `duplicate student id "${id}": it is also on line ${earlier.line}`,
        "Give each student one row and an id of their own.",
        { file, line },
      )
    : new InputError(
        `duplicate student id: "${id}" differs only by case from "${earlier.id}" on line ${earlier.line}`,
        "Their papers would share one file name. Remove one row, or correct its id.",
        { file, line },
      );
}

function checkHeader(header: Header, file: string): void {
  for (const target of header.chosen.keys()) {
    const remedy = `Choose from ${ROSTER_FIELDS.join(", ")}.`;
    throw new InputError(`a roster has no "${target}"`, remedy, { file });
  }
  requireIdentityColumn(header, file, ["student_id", "login", "email", "lms_id"]);
}

function usesIn(block: Block): ColumnUse[] {
  return columnUses(block, (column) => ({
    field: ROSTER_FIELDS.find((field) => block.fields[field] === column),
  }));
}

/** What a person should know about the columns of ids and of names. */
function columnNotices(block: Block, file: string): string[] {
  const { fields, row, body } = block;
  const notices = [];
  if ((fields.name ?? fields.last_name ?? fields.first_name) === undefined)
    notices.push(
      `${file} has no column of names, so ids serve as names (--column name="HEADING").`,
    );
  const ids = fields.student_id;
  if (ids === undefined) {
    const standIns =
      fields.login !== undefined
        ? "logins"
        : fields.email !== undefined
          ? "e-mail addresses"
          : "LMS ids";
    notices.push(
      `${file} has no column of student ids, so ${standIns} serve as ids (--column student_id="HEADING"). A later roster that has both gives each student their id, and keeps their papers and work.`,
    );
    if (isMoodleParticipants(block)) notices.push(moodleAdvice(file));
  } else if (body.length > 1 && body.every(({ cells }, at) => cells[ids] === String(at + 1))) {
    const rival = usesIn(block).find(
      ({ field, example = "" }) => !field && /^\S*\d{3}\S*$/.test(example),
    );
    if (rival) {
      notices.push(
        `${file}: ${quote(row.cells[ids] ?? "")} gave the ids, but it only counts the rows. Check whether column ${rival.letter} has the real ones (--column student_id=${rival.letter}).`,
      );
    }
  }
  return notices;
}

/** In any language: first name, last name, e-mail address and groups, and nothing else. */
function isMoodleParticipants({ fields, row }: Header): boolean {
  const order = [fields.first_name, fields.last_name, fields.email, fields.section];
  return row.cells.length === order.length && order.every((column, at) => column === at);
}

function moodleAdvice(file: string): string {
  return `${file} looks like Moodle's list of participants, which has no ID number, and includes staff and suspended students. The gradebook's export is the better roster: in Moodle, choose Grades, then Export.`;
}

/** An LMS may lack a student's id. In a roster made by hand, a missing one is a slip. */
function standInId(identity: Identity, { fields, row }: Header): string | undefined {
  const heading = row.cells[fields.student_id ?? -1] ?? "";
  if (fields.login === undefined && /^(student.?)?id$/i.test(heading)) return undefined;
  return identity.login ?? identity.email ?? identity.lmsId;
}
