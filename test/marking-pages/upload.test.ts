import iconv from "iconv-lite";
import { pino } from "pino";
import { expect, onTestFinished, test } from "vitest";
import { startServer } from "../../server/start.js";
import { Client } from "../server/client.js";
import { finishJob } from "../server/finish-job.js";
import { EXAM, linksIn, markingSite, valuesIn } from "./marking-site.js";

const RESPONSES = `${EXAM}/responses`;

const preview = (client: Client, content: string | Uint8Array, name = "answers.csv") =>
  finishJob(client, client.upload(RESPONSES, { file: [name, content] }));
const record = (client: Client, page: { html: string }) =>
  finishJob(client, client.post(`${RESPONSES}/record`, { job: valuesIn(page, "job")[0] }));
const reread = (client: Client, page: { html: string }, fields: Record<string, string>) =>
  finishJob(client, client.post(RESPONSES, { job: valuesIn(page, "job")[0], ...fields }));

test("a preview shows what was read and records nothing; another server can record it", async () => {
  const { ta, scores, db, location, clock } = await markingSite();
  const sheet = "student_id;name;1a (kW);1b;Remark\ns1;Zoë;2,4;10 °C;ok\ns9;Éva;1,5;3;";
  const page = await preview(ta, iconv.encode(sheet, "windows-1252"));
  for (const shown of [
    "Text in windows-1252, with semicolons",
    "Decimal markComma",
    "Matched1 of 2 students",
    "1a (kW) Answer 1a, in kW 2,4",
    "Remark Not used",
    "Zoë Sample s1 None 3 / 7",
    "student with no row, whose grades stay as they are s2",
  ]) {
    expect(page.text).toContain(shown);
  }
  expect(page.text).toMatch(/3 s9 .*1a: 1,5/);
  expect(page.text).not.toMatch(/--[a-z]/);
  expect(await scores()).toEqual([null, null]);

  const options = { db, location, log: pino({ enabled: false }), clock: () => clock.now };
  const second = await startServer({ ...options, host: "127.0.0.1", port: 0 });
  onTestFinished(() => second.stop());
  const elsewhere = Object.assign(new Client(second.url), { cookies: ta.cookies });
  const done = await record(elsewhere, page);
  expect(done.text).toContain("The answers are recorded");
  expect(await scores()).toEqual([3, null]);

  const [grades, marks, review] = await Promise.all(linksIn(done, /\.csv$/).map((a) => ta.get(a)));
  expect(grades.html).toContain("s1,Zoë Sample,3,7,2,1");
  expect(marks.html).toMatch(/s1,1,a,"2,4",.*correct,2/);
  expect(review.html).toContain("3,s9");
  expect((await record(ta, page)).text).toContain("Nothing differs");
});

test("columns that cannot be guessed are chosen on the page, and the choice is what is recorded", async () => {
  const { ta, scores } = await markingSite();
  const stuck = await preview(ta, "Who,Heat loss\ns1,2400\ns2,1200");
  expect(stuck.text).toContain("no column says who each student is");
  expect(stuck.text).toContain("B: Heat loss");
  expect(stuck.text).not.toMatch(/--[a-z]|Record these/);

  const half = await reread(ta, stuck, { "column.student_id": "A" });
  expect(half.text).toContain("no column holds answers");
  expect(half.text).not.toMatch(/--[a-z]/);
  await record(ta, await reread(ta, half, { "column.student_id": "A", "column.1a": "B" }));
  expect(await scores()).toEqual([2, 1]);
});

test("the encoding and the rule for a second row can be overruled", async () => {
  const { ta, scores } = await markingSite();
  const sheet = iconv.encode("student_id,name,1a\ns1,Dvořák,2400\ns1,Dvořák,7", "windows-1250");
  const page = await reread(ta, await preview(ta, sheet), {
    encoding: "windows-1250",
    keep: "first",
  });
  expect(page.text).toContain("Name Dvořák");
  await record(ta, page);
  expect(await scores()).toEqual([2, null]);
});

test("a file's name and cells stay text, and a preview is for its own assignment and person", async () => {
  const { ta, as, scores } = await markingSite();
  const page = await preview(ta, "student_id,1a,<i>x</i>\ns1,<img src=x>,", "<u>a<u>.csv");
  expect(page.text).toContain("<img src=x>");
  expect(page.html).not.toMatch(/<img|<u>|<i>x|<b>Sam/);

  const job = { job: valuesIn(page, "job")[0] };
  const elsewhere = await ta.post("/courses/heat/assignments/final/responses/record", job);
  const other = await (await as("instructor")).post(`${RESPONSES}/record`, job);
  expect([elsewhere.status, other.status]).toEqual([404, 404]);
  expect(await scores()).toEqual([null, null]);
});

test("no file, or one that is no spreadsheet, is answered with what to do", async () => {
  const { ta } = await markingSite();
  expect((await ta.upload(RESPONSES, {})).text).toContain("No file was sent. Choose one");
  expect((await preview(ta, "%PDF-1.7", "scan.pdf")).text).toContain(
    "scan.pdf is not a CSV, TSV, XLSX or ODS file. Open it in a spreadsheet program",
  );
});
