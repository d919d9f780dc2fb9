import { sql } from "kysely";
import { expect, test } from "vitest";
import { typesetReading } from "../../server/answering/typeset-reading.js";
import { sampleSite } from "./sample-site.js";

const WALL = "/assignments/homework/questions/1";

test("the list has deadlines in the course's time zone, and scores", async () => {
  const student = await (await sampleSite()).as("student");
  await student.post(WALL, { "answer.a": "2400" });
  const { text } = await student.open("/");
  expect(text).toMatch(/Homework 1 2 of 7 points Due Mon 8 Feb 2027, 23:59 CET/);
  expect(text).not.toContain("Final");
});

test("a plain form gives the verdict, the diagnosis and the attempts left", async () => {
  const student = await (await sampleSite()).as("student");
  const { location } = await student.post(WALL, { "answer.a": "1.2 kW", "answer.b": "15" });
  expect(location).toBe("/assignments/homework#question-1");
  const { text, html } = await student.open(location);
  expect(text).toContain(
    "Not right 1 of 2 points 2 attempts left The outer face is below freezing.",
  );
  expect(text).toContain("Right, given earlier answers 1 of 1 point");
  expect(html).toContain('value="1.2 kW"');
});

test("a double click on the last attempt is one submission", async () => {
  const student = await (await sampleSite()).as("student");
  const choose = () =>
    student.post("/assignments/homework/questions/2", { key: "k", "answer.a": "A" });
  expect([(await choose()).status, (await choose()).status]).toEqual([303, 303]);
});

test("a form that is sent again with other answers is a new submission", async () => {
  const student = await (await sampleSite()).as("student");
  await student.post(WALL, { key: "k", "answer.a": "5" });
  const { location } = await student.post(WALL, { key: "k", "answer.a": "2400" });
  expect((await student.open(location)).text).toContain("Correct 2 of 2 points");
});

test("a right and a wrong number are read alike, at no cost", async () => {
  const { as, api } = await sampleSite();
  const student = await as("student");
  const read = async (typed: string) =>
    (await student.post(`${WALL}/reading`, { part: "a", typed })).json;
  const [right, wrong] = [await read("2.4 kW"), await read("7.1 kW")];
  expect(right.readAs.replace(/\s/g, "")).toBe("2.4kW=2400W");
  expect(Object.keys(right)).toEqual(Object.keys(wrong));
  expect(await read("3 kg")).toMatchObject({ kind: "unreadable" });
  expect((await api.get("/api/v1/assignments/homework")).json.attempted).toBe(false);
});

test("names and answers stay text", async () => {
  const { as } = await sampleSite();
  const classmate = await as("classmate");
  await classmate.post(WALL, { "answer.a": '"><img src=x>' });
  await classmate.post("/assignments/homework/questions/2", {
    "answer.c": "</textarea><img src=x>",
  });
  const pages = [
    await classmate.get("/assignments/homework"),
    await (await as("ta")).get("/courses/heat/view-as/s2/homework"),
  ];
  for (const { html, text } of pages) {
    expect(html).not.toMatch(/<img src|<b>Sam/);
    expect(text).toContain("<b>Sam</b> Sample");
    expect(text).toContain("</textarea><img src=x>");
  }
});

test("staff see an exam as a student would, with nothing to send and no clock started", async () => {
  const { as, api } = await sampleSite();
  const { html, text } = await (await as("instructor")).get("/courses/heat/view-as/s1/exam");
  expect(text).toContain("A concrete wall");
  expect(html.split("<main")[1]).not.toContain("<button");
  expect((await api.get("/api/v1/assignments/exam")).json.state).toBe("ready");
});

test("practice gives new numbers, and homework does not", async () => {
  const student = await (await sampleSite()).as("student");
  const numbers = async () =>
    /A slab .*? and/.exec((await student.get("/assignments/practice")).text)![0];
  const before = await numbers();
  await student.post("/assignments/practice/questions/1/fresh");
  expect(await numbers()).not.toBe(before);
  expect((await student.post(`${WALL}/fresh`)).status).toBe(403);
});

test("when the database fails, the answers are handed back unsaved and can be sent again", async () => {
  const { as, db, api } = await sampleSite();
  const student = await as("student");
  await sql`pragma query_only = on`.execute(db);
  const failed = await student.post(WALL, { key: "k", "answer.a": "2.4 kW" });
  expect(failed.status).toBe(503);
  expect(failed.text).toMatch(/Not saved.*Part \(a\) 2.4 kW Send it again/);
  const program = await api.postJson("/api/v1/assignments/homework/answers", {
    question: 1,
    answers: { a: "1" },
  });
  expect(program.json).toMatchObject({ status: 503, detail: expect.stringMatching(/^Not saved/) });

  await sql`pragma query_only = off`.execute(db);
  const { location } = await student.post(WALL, { key: "k", "answer.a": "2.4 kW" });
  expect((await student.open(location)).text).toContain("Correct");
});

test("an answer after the deadline is handed back with the reason", async () => {
  const { as, clock } = await sampleSite();
  const student = await as("student");
  clock.now = Date.parse("2027-02-09T00:00Z");
  const { status, text } = await student.post(WALL, { "answer.a": "2.4 kW" });
  expect(status).toBe(403);
  expect(text).toMatch(/Not saved This assignment closed on Mon 8 Feb 2027.*2.4 kW/);
});

test("an exam's draft uses no attempt, and Save uses one", async () => {
  const { as, api, publishYaml } = await sampleSite();
  await publishYaml(
    "quiz",
    "title: Quiz\nkind: exam\nquestions: [wall]\nopens: 2027-02-01\nattempts: 1",
  );
  const student = await as("student");
  const part = async () => (await api.get("/api/v1/assignments/quiz")).json.questions[0].parts[0];
  for (const typed of ["1", "2"])
    await student.post("/assignments/quiz/questions/1", { "answer.a": typed, draft: "yes" });
  expect(await part()).toMatchObject({ typed: "2", attemptsLeft: 1 });
  await student.post("/assignments/quiz/questions/1", { "answer.a": "3" });
  expect(await part()).toMatchObject({ typed: "3", attemptsLeft: 0 });
});

test("a plain form that arrives just after an exam's end is kept, and the student is told so", async () => {
  const { as, clock } = await sampleSite();
  const student = await as("student");
  await student.post("/assignments/exam/start");
  clock.now += 61 * 60_000;
  const { status, text } = await student.post("/assignments/exam/questions/1", {
    "answer.a": "2.4 kW",
  });
  expect([status, text.includes("Not saved")]).toEqual([403, false]);
  expect(text).toContain("Kept for the teaching staff");
  expect((await student.get("/assignments/exam")).text).toContain(
    "Waiting for the teaching staff: 2.4 kW",
  );
});

test("after a reordering, a plain form, its reading and its resending all name the variant", async () => {
  const { as, api, db, publishYaml } = await sampleSite();
  await publishYaml("hw", "title: HW\nquestions: [wall, every-part]");
  const student = await as("student");
  const variant = /name="variant" value="(\d+)"/.exec(
    (await student.get("/assignments/hw")).html,
  )![1];
  await publishYaml("hw", "title: HW\nquestions: [every-part, wall]");
  const first = "/assignments/hw/questions/1";
  const reading = await student.post(`${first}/reading`, { variant, part: "a", typed: "2 kW" });
  expect(reading.json.readAs).toMatch(/2\s?000\sW/);

  await sql`pragma query_only = on`.execute(db);
  const failed = await student.post(first, { variant, "answer.a": "2400" });
  expect(failed.html).toContain(`name="variant" value="${variant}"`);
  await sql`pragma query_only = off`.execute(db);
  const { location } = await student.post(first, { variant, "answer.a": "2400" });
  expect(location).toBe("/assignments/hw#question-2");
  expect((await api.get("/api/v1/assignments/hw")).json.score).toBe(2);
});

test("New numbers follows its question through a reordering, and a double click draws once", async () => {
  const { as, api, publishYaml } = await sampleSite();
  const variants = async (): Promise<number[]> =>
    (await api.get("/api/v1/assignments/p")).json.questions.map(({ variant }: never) => variant);
  await publishYaml("p", "title: P\nkind: practice\nquestions: [random-wall, wall]");
  const [slab, wall] = await variants();
  await publishYaml("p", "title: P\nkind: practice\nquestions: [wall, random-wall]");
  const student = await as("student");
  const press = () => student.post("/assignments/p/questions/1/fresh", { variant: `${slab}` });
  await press();
  const after = await variants();
  expect([after[0], after[1] === slab]).toEqual([wall, false]);
  await press();
  expect(await variants()).toEqual(after);
});

test.each(["variant", "typedAt"])("a form whose %s is not a number is refused", async (field) => {
  const student = await (await sampleSite()).as("student");
  const { status, text } = await student.post(WALL, { [field]: "soon", "answer.a": "1" });
  expect([status, text.includes(`"${field}" is not a whole number`)]).toEqual([400, true]);
});

test("a reading is typeset only where it has TeX that can be", () => {
  expect(typesetReading({ tex: String.raw`\frac{L}{k A}` })).toContain("<svg");
  for (const reading of [{}, { tex: 5 }, { tex: String.raw`\frac{L` }, { tex: "\\nosuch" }])
    expect(typesetReading(reading)).toBeUndefined();
});
