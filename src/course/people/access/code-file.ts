import { randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { parse } from "csv-parse/sync";
import { InputError } from "../../../errors/input-error.js";
import { csvText } from "../../../exchange/sheets/write-csv.js";
import { selectCodes } from "../../../store/access-codes.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import { readTextFile } from "../../text-file.js";
import { findStudent, listStudents } from "../roster.js";
import { issueCodes, type IssuedCode } from "./codes.js";
import { hashCode } from "./secrets.js";

const COLUMNS = ["student_id", "name", "email", "code", "link"];
const ELSEWHERE = "It was left as it is. Give --out another name.";

export function signInLink(siteUrl: string, code: string): string {
  return `${siteUrl}/sign-in?code=${code}`;
}

/** For a mail merge. */
export function codesCsv(codes: readonly IssuedCode[], siteUrl: string): string {
  const rows = codes.map(({ student, code }) => [
    student.studentId,
    student.name,
    student.email,
    code,
    signInLink(siteUrl, code),
  ]);
  return csvText([COLUMNS, ...rows]);
}

/**
 * Gives a code to each student who has none. The file is the codes' only copy, so it is on the
 * disk before they are committed, and it keeps every code that it held and that still works.
 */
export async function writeCodeFile(
  course: Course,
  path: string,
  siteUrl: string,
  act: Act,
): Promise<{ issued: IssuedCode[]; kept: IssuedCode[] }> {
  const file = plainFile(path);
  const staged = `${file}.${randomUUID().slice(0, 8)}.new`;
  const codes = await inTransaction(course, async (course) => {
    const issued = await issueCodes(course, act);
    const kept = existsSync(file) ? await workingCodes(course, path) : [];
    stage(staged, codesCsv([...kept, ...issued], siteUrl), path);
    return { issued, kept };
  }).catch((error: unknown) => {
    if (existsSync(staged)) rmSync(staged);
    throw error;
  });
  try {
    renameSync(staged, file);
  } catch {
    throw new InputError("cannot replace this file", `The codes are in ${staged}.`, { file: path });
  }
  return codes;
}

/** Follows a link, and refuses a folder or a device, which renaming would replace. */
function plainFile(path: string): string {
  if (!existsSync(path)) return path;
  if (statSync(path).isFile()) return realpathSync(path);
  throw new InputError("this is not a plain file", "Name one, such as codes.csv.", { file: path });
}

function stage(staged: string, text: string, file: string): void {
  try {
    if (/[\\/]$/.test(file)) throw new Error("it names a folder");
    mkdirSync(dirname(staged), { recursive: true });
    writeFileSync(staged, text, { mode: 0o600, flush: true });
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code ?? (error as Error).message;
    const remedy = "No code was given out. Name a file that you may write to.";
    throw new InputError(`cannot write this file (${cause})`, remedy, { file });
  }
}

async function workingCodes(course: Course, file: string): Promise<IssuedCode[]> {
  const stored = new Map((await selectCodes(course.db, course.id)).map((row) => [row.hash, row]));
  const students = new Map((await listStudents(course)).map((student) => [student.id, student]));
  const kept: IssuedCode[] = [];
  for (const code of codesIn(file)) {
    const row = stored.get(hashCode(code));
    if (!row) throw new InputError("this file holds another course's codes", ELSEWHERE, { file });
    const student = students.get(row.student) ?? (await findStudent(course, row.student));
    if (student && row.revokedAt === null) kept.push({ student, code });
  }
  return kept;
}

function codesIn(file: string): string[] {
  const text = readTextFile(file);
  if (text.trim() === "") return [];
  const [header, ...rows] = rowsOf(text);
  if (header?.join() !== COLUMNS.join()) {
    throw new InputError("this is not a file of codes", ELSEWHERE, { file });
  }
  return rows.map((row) => row[COLUMNS.indexOf("code")] ?? "");
}

function rowsOf(text: string): string[][] {
  // A spreadsheet may have saved it again, with its own separator.
  const delimiter = /[,;\t]/.exec(text)?.[0];
  const lineEnds = ["\r\n", "\n", "\r"];
  try {
    return parse(text, {
      delimiter,
      record_delimiter: lineEnds,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
    });
  } catch {
    return [];
  }
}
