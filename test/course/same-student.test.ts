import { expect, test } from "vitest";
import { enrol } from "../../src/course/people/enrol.js";
import { listStudents } from "../../src/course/people/roster.js";
import { readRoster } from "../../src/exchange/sheets/roster.js";
import { lawCourse } from "../laws/law-course.js";
import { act } from "./sample-course.js";

async function heater() {
  const sample = await lawCourse("SQLite", "questions: [fixed]\n");
  const load = (text: string) =>
    enrol(sample.course, readRoster(Buffer.from(text), "r.csv").students, act);
  const newcomers = async () => (await listStudents(sample.course)).slice(2);
  const ids = async () => (await newcomers()).map(({ studentId }) => studentId);
  return { ...sample, load, newcomers, ids };
}

test.each([
  ["001001", "1001"],
  ["1001", "001001"],
])("%s and then %s are one student, who keeps the zeros and the work", async (first, second) => {
  const { load, ids, sheet, newcomers, score } = await heater();
  await load(`id\n${first}\n`);
  await sheet(["id,1a", `${second},1150`]);
  const { added, notices } = await load(`id\n${second}\n`);
  expect([added, notices]).toEqual([[], [expect.stringMatching(/leading zeros/)]]);
  expect(await ids()).toEqual(["001001"]);
  expect(await score((await newcomers())[0])).toBe(1);
});

test("zeros do not make one student of two people", async () => {
  const { load, ids } = await heater();
  await load("id,name\n007,Ann Lee\n");
  expect((await load("id,name\n7,Bob Roy\n")).notices[0]).toMatch(/only leading zeros/);
  expect(await ids()).toEqual(["007", "7"]);
});

const PARTICIPANTS = `First name,Last name,Email address,Groups
Ann,Lee,ann@x.edu,
Di,Wu,di@x.edu,`;
const GRADEBOOK = `First name,Last name,ID number,Email address
Ann,Lee-Roy,001,Ann@x.edu
Di,Wu,,DI@x.edu`;

test("Moodle's gradebook gives ids to those whom its participants enrolled", async () => {
  const { load, ids, sheet, newcomers, work, score } = await heater();
  await load(PARTICIPANTS);
  await sheet(["email,1a", "ann@x.edu,1150"]);
  const before = await work((await newcomers())[0]);
  for (const text of [GRADEBOOK, PARTICIPANTS]) {
    await load(text);
    expect(await ids()).toEqual(["001", "di@x.edu"]);
  }
  const [ann] = await newcomers();
  expect([(await work(ann)).paper.code, await score(ann)]).toEqual([before.paper.code, 1]);
});

test("Moodle's participants enrol nobody again who came with its gradebook", async () => {
  const { load, ids } = await heater();
  await load(GRADEBOOK);
  await load(PARTICIPANTS);
  expect(await ids()).toEqual(["001", "DI@x.edu"]);
});
