import { randomUUID } from "node:crypto";
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createAccount } from "../../../dist/src/course/people/access/accounts.js";
import { startSession } from "../../../dist/src/course/people/access/sessions.js";
import { setRole } from "../../../dist/src/course/people/access/staff.js";
import { Browser } from "../browser.js";
import { atMost, figure } from "../findings.js";
import { medianRuns } from "../processes.js";
import { SERVE, withServer } from "../servers.js";
import { answersOfClass, publishExam, withCourse } from "../sitting-class.js";

const STUDENTS = 1000;
const OPENING_MS = 10_000;
/** They sit the exam first, as a server on exam day has not just been started. */
const EARLY_STUDENTS = 200;
const ROUNDS = 3;

export const title = `${STUDENTS} students open an exam within 10 s, and then submit`;

export async function measure({ folder }) {
  await publishExam(folder, STUDENTS + EARLY_STUDENTS);
  const people = await withCourse(folder, signEveryoneIn);
  const errors = [];
  const [busy, quiet] = await medianRuns(
    ROUNDS,
    () => examDay(folder, people, errors, generatePapers),
    () => examDay(folder, people, errors, (_instructor, _course, sitting) => sitting()),
  );
  if (errors.length > 0) console.error(errors[0]);
  return [
    figure("median, while papers are generated", busy.median * 1000, "ms"),
    figure("median, with no generation", quiet.median * 1000, "ms"),
    figure("p99, while papers are generated", busy.seconds * 1000, "ms"),
    figure("p99, with no generation", quiet.seconds * 1000, "ms"),
    atMost(2, "p99, against the baseline", busy.seconds / quiet.seconds),
    atMost(0, "students who met an error", errors.length, "in all"),
  ];
}

async function signEveryoneIn(course) {
  const { db, slug } = course;
  const now = Date.now();
  const account = await createAccount(db, { name: "Sample", email: "staff@example.edu" }, now);
  await setRole(course, account, "instructor", { author: "bench", now });
  const students = [];
  for (const { student, answers } of await answersOfClass(course)) {
    students.push({ session: await startSession(db, { student: student.id }, now), answers });
  }
  return { slug, students, instructor: await startSession(db, { account: account.id }, now) };
}

/** Its `seconds` are the 99th percentile of the waits. */
function examDay(folder, { slug, students, instructor }, errors, meanwhile) {
  rmSync(join(folder, "copy"), { recursive: true, force: true });
  cpSync(join(folder, "gradeflux-data"), join(folder, "copy"), { recursive: true });
  return withServer(folder, [...SERVE, "--data", "copy"], async (url) => {
    await sitExam(url, students.slice(STUDENTS), errors);
    const sitting = () => sitExam(url, students.slice(0, STUDENTS), errors);
    const waits = await meanwhile(new Browser(url, instructor), slug, sitting);
    const percentile = (share) => waits[Math.floor(waits.length * share)] / 1000;
    return { seconds: percentile(0.99), median: percentile(0.5) };
  });
}

/** Students come at an even pace, however slow the server is. Gives the waits, shortest first. */
async function sitExam(url, students, errors) {
  const pace = OPENING_MS / STUDENTS;
  const waits = [];
  const sit = async ({ session, answers: [first] }, index) => {
    const browser = new Browser(url, session, waits);
    const fields = Object.entries(first).map(([part, text]) => [`answer.${part}`, text]);
    await sleep(index * pace);
    await browser.open("/assignments/exam");
    await sleep(students.length * pace);
    await browser.post("/assignments/exam/questions/1", [["key", randomUUID()], ...fields]);
  };
  await Promise.all(students.map((...each) => sit(...each).catch((error) => errors.push(error))));
  return waits.sort((a, b) => a - b);
}

/** Starts the job with enough to print that it outlasts the sitting, and checks that it did. */
async function generatePapers(instructor, slug, sitting) {
  const form = `/courses/${slug}/assignments/exam/papers`;
  await instructor.open(form);
  const { location } = await instructor.post(form, { solutions: "on" });
  const progress = async () => JSON.parse((await instructor.ask(location)).body);
  let before = await progress();
  for (let tries = 0; before.done === 0 && tries < 600; tries += 1) {
    before = await sleep(100).then(progress);
  }
  const waits = await sitting();
  const after = await progress();
  if (after.state === "running" && after.done > before.done) return waits;
  throw new Error(`Papers were not being generated throughout: ${JSON.stringify([before, after])}`);
}
