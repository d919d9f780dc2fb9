import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { enrol } from "../../src/course/people/enrol.js";
import { findStudent, listStudents } from "../../src/course/people/roster.js";
import { Client } from "./client.js";
import { finishJob } from "./finish-job.js";
import { formFields } from "./form-fields.js";
import { sampleSite, type SampleSite } from "./sample-site.js";

const ROSTER = "/courses/heat/roster";
const CODES = "/courses/heat/codes";

const names = async ({ course }: SampleSite) =>
  (await listStudents(course)).map(({ name }) => name);
const statusWith = async ({ url }: SampleSite, code: string) =>
  (await new Client(url, { authorization: `Bearer ${code}` }).get("/api/v1/assignments/homework"))
    .status;

test("an upload is shown before it changes anything, and drops nobody unasked", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const csv = "student_id,name\ns1,Zoë Renamed\ns3,<i>Ana</i> Sample\n";
  const preview = await client.upload(`${ROSTER}/preview`, { file: ["<u>class</u>.csv", csv] });
  expect(preview.text).toContain("2 students: 1 new, and 1 with changes");
  expect(preview.text).toContain("Was Zoë Sample");
  expect(preview.text).toMatch(/Drop the 1 student not on this list.*<b>Sam<\/b> Sample/);
  expect(preview.html).not.toMatch(/<i>Ana|<b>Sam/);
  expect(await names(site)).toEqual(["Zoë Sample", "<b>Sam</b> Sample"]);

  const fields = formFields(preview.html, "/import");
  const saved = await finishJob(client, client.post(`${ROSTER}/import`, fields));
  expect(saved.text).toContain("1 added, 1 updated, 0 dropped");
  expect(await names(site)).toEqual(["Zoë Renamed", "<b>Sam</b> Sample", "<i>Ana</i> Sample"]);

  await finishJob(client, client.post(`${ROSTER}/import`, { ...fields, dropMissing: "on" }));
  expect(await names(site)).toEqual(["Zoë Renamed", "<i>Ana</i> Sample"]);
});

test("columns and an encoding can be chosen, without sending the file again", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const bytes = iconv.encode("Αρ;Ποιος\n7;Δείγμα Ένα\n", "windows-1253");
  const refused = await client.upload(`${ROSTER}/preview`, { file: ["class.csv", bytes] });
  expect(refused.status).toBe(400);
  expect(refused.text).toContain("no column says who each student is");
  expect(refused.text).not.toContain("--");

  const choices = { encoding: "windows-1253", "column.student_id": "A", "column.name": "B" };
  const preview = await client.post(`${ROSTER}/preview`, {
    ...formFields(refused.html, "/preview"),
    ...choices,
  });
  expect(preview.text).toContain("Δείγμα Ένα");
  await finishJob(client, client.post(`${ROSTER}/import`, formFields(preview.html, "/import")));
  expect((await findStudent(site.course, "7"))?.name).toBe("Δείγμα Ένα");
});

test.each([
  ["", "is empty"],
  ["%PDF-1.7", "is not a CSV"],
  ["student_id,name\ns3,A\ns3,B\n", "line 3: duplicate student id"],
  ["student_id,name\nS1,A\n", "differs only by case"],
])("a bad class list is refused, and offers nothing to save: %j", async (content, problem) => {
  const client = await (await sampleSite()).as("instructor");
  const reply = await client.upload(`${ROSTER}/preview`, { file: ["class.csv", content] });
  expect([reply.status, reply.text]).toEqual([400, expect.stringContaining(problem)]);
  expect(reply.text).not.toContain("Save the roster");
});

test("one student is added under the rules of a file, and never over another", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  expect((await client.post(ROSTER, { student_id: "s3", name: 'Ana "A", Sample' })).status).toBe(
    303,
  );
  expect((await client.get("/courses/heat/students/s3")).text).toContain("Homework 1");

  const twin = await client.post(ROSTER, { student_id: "s1", name: "Somebody Else" });
  expect([twin.status, twin.text]).toEqual([409, expect.stringContaining("belongs to Zoë Sample")]);
  expect(twin.html).toContain('value="Somebody Else"');
  expect((await client.post(ROSTER, { student_id: "../b", name: "Slash" })).status).toBe(400);
  expect(await names(site)).toEqual(["Zoë Sample", "<b>Sam</b> Sample", 'Ana "A", Sample']);
});

test("a dropped student is shut out, and finds their work on returning", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  await site.api.postJson("/api/v1/assignments/homework/answers", {
    question: 1,
    answers: { a: "2400" },
  });
  await client.post(`${ROSTER}/s1/drop`);
  expect(await statusWith(site, site.code)).toBe(401);
  expect((await client.open(ROSTER)).text).toContain("1 dropped student");
  await client.post(`${ROSTER}/s1/enrol`);
  expect((await site.api.get("/api/v1/assignments/homework")).json.score).toBe(2);
});

test("new codes can be downloaded both ways, and leave the old ones working", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  await enrol(site.course, [{ studentId: "s3", name: "=Ana Sample" }], site.act);
  const fields = formFields((await client.post(CODES)).html, "/codes.csv");

  const csv = (await client.post(`${CODES}/codes.csv`, fields)).html.trim().split(/\r?\n/);
  expect(csv).toHaveLength(2);
  const [id, name, , code, link] = csv[1].split(",");
  expect([id, name, link]).toEqual(["s3", "'=Ana Sample", `${site.url}/sign-in?code=${code}`]);
  expect([await statusWith(site, code), await statusWith(site, site.code)]).toEqual([200, 200]);
  expect((await client.post(`${CODES}/slips.pdf`, fields)).html).toMatch(/^%PDF/);

  await client.post(`${ROSTER}/s3/revoke`);
  expect(await statusWith(site, code)).toBe(401);
  expect((await client.post(`${CODES}/codes.csv`, fields)).status).toBe(409);
});

test("one code can be replaced, and all of them only on purpose", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const { codes } = formFields((await client.post(`${ROSTER}/s1/code`)).html, "/codes.csv");
  expect([await statusWith(site, site.code), await statusWith(site, String(codes))]).toEqual([
    401, 200,
  ]);

  expect((await client.post(`${CODES}/replace`)).status).toBe(400);
  expect(await statusWith(site, site.classmateCode)).toBe(200);
  expect((await client.post(`${CODES}/replace`, { sure: "on" })).text).toContain("2 new codes");
  expect(await statusWith(site, site.classmateCode)).toBe(401);
});

test("a long list comes in pages, and can be searched without accents", async () => {
  const site = await sampleSite();
  const client = await site.as("ta");
  const many = Array.from({ length: 110 }, (_, n) => ({ studentId: `m${n}`, name: `Sample ${n}` }));
  await enrol(site.course, many, site.act);
  for (const path of [ROSTER, "/courses/heat/gradebook", "/courses/heat/assignments/homework"]) {
    expect((await client.get(path)).text).not.toContain("Zoë");
    expect((await client.get(`${path}?page=2`)).text).toMatch(/Zoë.*101 to 112 of 112/);
    expect((await client.get(`${path}?find=zoe`)).text).toContain("Zoë");
  }
});

test("the preview shows the columns, and an id with slashes has its pages and files", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const csv = "S.No,Roll No,Name\n1,2K22/ME/001,Ann Lee\n";
  const preview = await client.upload(`${ROSTER}/preview`, { file: ["class.csv", csv] });
  expect(preview.text).toMatch(/A S.No\s*Not used.*B Roll No\s*Student id/s);
  await finishJob(client, client.post(`${ROSTER}/import`, formFields(preview.html, "/import")));

  const path = "/courses/heat/students/2K22%2FME%2F001";
  expect((await client.get(ROSTER)).html).toContain(`href="${path}"`);
  expect((await client.get(`${path}/homework`)).text).toContain("Ann Lee");
  const paper = await client.get(`${path}/homework/paper.pdf`);
  expect(paper.headers.get("content-disposition")).toContain("homework-2K22~ME~001.pdf");
});
