import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { GRADEBOOK_FORMATS } from "../../src/exchange/sheets/gradebook/grade-sheet.js";
import type { Client } from "../server/client.js";
import { finishJob } from "../server/finish-job.js";
import { EXAM, linksIn, markingSite } from "./marking-site.js";

const EXPORT = "/courses/heat/gradebook/export";

async function filesOf(client: Client, posted: ReturnType<Client["post"]>) {
  const page = await finishJob(client, posted);
  return Promise.all(linksIn(page, /\/files\//).map((address) => client.get(address)));
}

test("the three spreadsheets hold all that is recorded, and a formula stays text", async () => {
  const { ta, record } = await markingSite();
  await record("student_id,1a,1b,2c", "s1,2400,=see(back),1");
  const [grades, marks, review] = await filesOf(ta, ta.post(`${EXAM}/results`));
  expect(grades.html).toMatch(/s1,Zoë Sample,3,7,2,,,,1\s+s2,<b>Sam<\/b> Sample,,7/);
  expect(marks.html).toContain("s1,1,b,'=see(back),,unreadable,0");
  expect(review.html).toMatch(/,s1,1,b,'=see\(back\),"?unreadable.*\s+,s2,,,,missing/);
});

test("feedback is a PDF for each student who handed something in, or one for the printer", async () => {
  const { ta, record } = await markingSite();
  const early = await finishJob(ta, ta.post(`${EXAM}/feedback`));
  expect(early.text).toContain("Nobody has handed anything in yet");

  await record("student_id,1a", "s1,1200");
  const [zip] = await filesOf(ta, ta.post(`${EXAM}/feedback`));
  const files = unzipSync(zip.bytes);
  expect(Object.keys(files)).toEqual(["s1.pdf"]);
  const [all] = await filesOf(ta, ta.post(`${EXAM}/feedback`, { for: "printer" }));
  const one = await ta.get(linksIn(await ta.get(`${EXAM}/results`), /s1.*\.pdf$/)[0]);
  for (const pdf of [Buffer.from(files["s1.pdf"]), all.bytes, one.bytes]) {
    expect(pdf.toString("latin1")).toMatch(/^%PDF[^]*%%EOF\s*$/);
  }
});

test("the gradebook comes in every format", async () => {
  const { ta, record } = await markingSite();
  await record("student_id,1a,1b", "s1,2400,10");
  for (const format of GRADEBOOK_FORMATS) {
    const [file] = await filesOf(ta, ta.upload(EXPORT, {}, { format, assignment: "exam" }));
    expect(file.headers.get("content-disposition")).toContain(`${format}`);
    if (format === "xlsx") {
      const sheet = Buffer.from(unzipSync(file.bytes)["xl/worksheets/sheet1.xml"]).toString();
      expect(sheet).toMatch(/<c r="E\d"( s="\d+")?( t="n")?><v>3<\/v>/);
    } else expect(file.bytes.toString(), format).toMatch(/s1.*,"?3"?(,#)?\n/);
  }
});

test("an uploaded gradebook is filled in, and advice on it names no flag", async () => {
  const { ta, record } = await markingSite();
  await record("student_id,1a,1b,2c", "s1,2400,10,0.5");
  const fill = (sheet: string, fields = {}) =>
    ta.upload(
      EXPORT,
      { file: ["mine.csv", sheet] },
      { format: "moodle", assignment: "exam", ...fields },
    );

  const sheet = "Who,Lab,Test 1\r\ns1,9,\r\ns2,8,-\r\n";
  const stuck = await finishJob(ta, fill(sheet));
  expect(stuck.text).toContain("mine.csv, line 1: no column says who each student is");
  const added = await finishJob(ta, fill(sheet, { "column.student_id": "Who" }));
  expect(added.text).toContain('no column for "Midterm", so one was added');
  expect(stuck.text + added.text).not.toMatch(/--[a-z]/);

  const [filled] = await filesOf(
    ta,
    fill(sheet, { "column.student_id": "A", "column.exam": "Test 1" }),
  );
  expect(filled.html).toBe("Who,Lab,Test 1\r\ns1,9,3.5\r\ns2,8,-\r\n");
  const outOf100 = "student_id,Midterm [Total Pts: 100 Score] |1\ns1,\n";
  const [scaled] = await filesOf(ta, fill(outOf100, { format: "blackboard", scale: "on" }));
  expect(scaled.html).toContain("s1,50");
});
