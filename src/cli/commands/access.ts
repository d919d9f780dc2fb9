import { Option, type Command } from "commander";
import { inTransaction, type Course } from "../../course/course.js";
import { startRecovery } from "../../course/people/access/recovery.js";
import { writeCodeFile } from "../../course/people/access/code-file.js";
import { revokeCode } from "../../course/people/access/codes.js";
import { findStudent, listStudents } from "../../course/people/roster.js";
import { InputError } from "../../errors/input-error.js";
import {
  commandLineAct,
  courseOptions,
  withCourse,
  withData,
  type CourseOptions,
} from "../course-options.js";
import { example } from "../example.js";
import { DEFAULT_PORT, LOOPBACK, siteUrl } from "../server-options.js";

interface Options extends CourseOptions {
  readonly out?: string;
  readonly url: string;
  readonly revoke?: string[];
  readonly recover?: string;
}

export function define(command: Command): void {
  const recover = new Option(
    "--recover <email>",
    "print a link that sets a staff member's password",
  );
  courseOptions(command)
    .description("give a personal code to each student who has none")
    .option("--out <file>", "the CSV file of codes; it keeps the working codes that it holds")
    .option(
      "--url <url>",
      "where people reach the server, for links",
      siteUrl,
      `http://${LOOPBACK}:${DEFAULT_PORT}`,
    )
    .option("--revoke <student_id...>", "end these students' codes; with --out they get new ones")
    .addOption(recover.conflicts(["out", "revoke"]))
    .action(access);
  example(
    command,
    "gradeflux access --out codes.csv --url https://exams.example.edu",
    "gradeflux access --revoke 20270114 --out codes.csv",
    "gradeflux access --recover name@example.edu",
  );
}

async function access(options: Options): Promise<void> {
  const { out, url, revoke, recover } = options;
  if (recover !== undefined) {
    const token = await withData(options, (db) => startRecovery(db, recover, Date.now()));
    console.log(`This link sets a new password, once, within a day:\n  ${url}/recovery/${token}`);
    return;
  }
  if (!out && !revoke) {
    throw new InputError(
      "there is no file for the codes",
      "Name one: gradeflux access --out codes.csv",
    );
  }
  await withCourse(options, async (course) => {
    if (revoke) console.log(await revokeAll(course, revoke));
    if (out) console.log(await handOut(course, out, url));
  });
}

function revokeAll(course: Course, ids: string[]): Promise<string> {
  return inTransaction(course, async (course) => {
    const lines: string[] = [];
    for (const id of ids) {
      const student = await findStudent(course, id);
      if (!student)
        throw new InputError(`no student has the id ${id}`, "Write it as the roster does.");
      const revoked = await revokeCode(course, student, commandLineAct());
      lines.push(revoked ? `Revoked the code of ${student.name}.` : `${student.name} has no code.`);
    }
    return lines.join("\n");
  });
}

async function handOut(course: Course, out: string, url: string): Promise<string> {
  const { issued, kept } = await writeCodeFile(course, out, url, commandLineAct());
  const summary = `Wrote ${out}. New codes: ${issued.length}. Kept from before: ${kept.length}.`;
  const listed = new Set([...issued, ...kept].map(({ student }) => student.id));
  const elsewhere = (await listStudents(course)).filter(({ id }) => !listed.has(id)).length;
  if (elsewhere === 0) return summary;
  return `${summary}\nGiven out earlier, and not in this file: ${elsewhere}. To replace one, use --revoke.`;
}
