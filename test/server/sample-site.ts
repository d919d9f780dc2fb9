import { readFileSync } from "node:fs";
import { pino } from "pino";
import { onTestFinished } from "vitest";
import { startServer, type ServerOptions } from "../../server/start.js";
import { newThreads } from "../../server/workers.js";
import { readAssignment } from "../../src/course/assignments/assignment-file.js";
import { publish } from "../../src/course/assignments/publish.js";
import { createCourse } from "../../src/course/course.js";
import { createAccount } from "../../src/course/people/access/accounts.js";
import { issueCodes } from "../../src/course/people/access/codes.js";
import { hashPassword } from "../../src/course/people/access/passwords.js";
import { startSession } from "../../src/course/people/access/sessions.js";
import { setRole } from "../../src/course/people/access/staff.js";
import { enrol } from "../../src/course/people/enrol.js";
import { listStudents } from "../../src/course/people/roster.js";
import { YamlFile } from "../../src/question/read/yaml-file.js";
import { freshLocation, openForTest } from "../store/fresh-database.js";
import { Client } from "./client.js";

export const PASSWORD = "a long enough password";
const passwordHash = await hashPassword(PASSWORD);
/** A thread takes longer to load than most tests take to run. */
const threads = newThreads(pino());

/** The outsider is the instructor of another course, and the classmate is another student. */
export const ACTORS = [
  "anonymous",
  "student",
  "classmate",
  "ta",
  "instructor",
  "outsider",
] as const;
export type Actor = (typeof ACTORS)[number];

const ASSIGNMENTS = {
  homework: "title: Homework 1\nquestions: [wall, every-part]\ndue: 2027-02-08 23:59\nattempts: 3",
  practice: "title: Warm-up\nkind: practice\nquestions: [random-wall]",
  exam: "title: Midterm\nkind: exam\nquestions: [wall, every-part]\nopens: 2027-02-01 09:00\ndue: 2027-02-03 12:00\ntime_limit: 60 min",
  final: "title: Final\nkind: exam\nquestions: [wall]",
};

/** A server with no course and no account. Its clock stands still until `clock.now` is set. */
export async function emptySite({ engine = "SQLite", ...options }: SiteOptions = {}) {
  const location = await freshLocation(engine);
  const db = await openForTest(location);
  const clock = { now: Date.parse("2027-02-02T10:00Z") };
  const logged: string[] = [];
  const log = pino({}, { write: (line) => void logged.push(line) });
  const listening = { host: "127.0.0.1", port: 0 };
  const server = await startServer({
    db,
    location,
    log,
    threads,
    clock: () => clock.now,
    ...listening,
    ...options,
  });
  let stopping: Promise<void> | undefined;
  const stop = () => (stopping ??= server.stop());
  onTestFinished(stop);
  return { url: server.url, db, location, clock, logged, stop, workers: server.site.workers };
}

type SiteOptions = Partial<ServerOptions> & { engine?: string };

/** The course `heat`, with students s1 and s2, staff, and the assignments above. */
export async function sampleSite(options: SiteOptions = {}) {
  const site = await emptySite(options);
  const { db, clock, url } = site;
  const act = { author: "test", now: clock.now };
  const settings = { title: "Heat Transfer", timeZone: "Europe/Berlin" };
  const course = await createCourse(db, { slug: "heat", ...settings }, clock.now);
  const otherCourse = await createCourse(db, { slug: "fluids", title: "Fluids" }, clock.now);

  const roster = [
    { studentId: "s1", name: "Zoë Sample", email: "s1@example.edu" },
    { studentId: "s2", name: "<b>Sam</b> Sample", email: "s2@example.edu" },
  ];
  await enrol(course, roster, act);
  const [student, classmate] = await listStudents(course);
  const [code, classmateCode] = (await issueCodes(course, act)).map(({ code }) => code);

  /** `yaml` names its questions by their files in test/fixtures/server. */
  async function publishYaml(slug: string, yaml: string) {
    const draft = readAssignment(
      slug,
      new YamlFile(`${slug}.yaml`, yaml),
      course.timeZone,
      fixtureQuestion,
    );
    return (await publish(course, draft, act)).assignment;
  }
  for (const [slug, yaml] of Object.entries(ASSIGNMENTS)) await publishYaml(slug, yaml);

  const account = (name: string) =>
    createAccount(
      db,
      { name: `Sample ${name}`, email: `${name}@example.edu`, passwordHash },
      clock.now,
    );
  const accounts = {
    instructor: await account("instructor"),
    ta: await account("ta"),
    outsider: await account("outsider"),
  };
  await setRole(course, accounts.instructor, "instructor", act);
  await setRole(course, accounts.ta, "ta", act);
  await setRole(otherCourse, accounts.outsider, "instructor", act);

  /** A new client, signed in. */
  async function as(actor: Actor) {
    const client = new Client(url);
    if (actor === "anonymous") return client;
    const holder =
      actor === "student" || actor === "classmate"
        ? { student: { student, classmate }[actor].id }
        : { account: accounts[actor].id };
    client.cookies.set("gradeflux-session", await startSession(db, holder, clock.now));
    return client;
  }

  /** A student's program. */
  const api = new Client(url, { authorization: `Bearer ${code}` });
  const people = { student, classmate, code, classmateCode, accounts };
  return { ...site, course, otherCourse, act, ...people, as, api, publishYaml };
}

export type SampleSite = Awaited<ReturnType<typeof sampleSite>>;

function fixtureQuestion(id: string) {
  const text = readFileSync(new URL(`../fixtures/server/${id}.yaml`, import.meta.url), "utf8");
  return { id, file: `${id}.yaml`, text };
}
