import { expect, test } from "vitest";
import { auditLog } from "../../src/course/audit.js";
import { exportGradebook } from "../../src/course/grades/export-gradebook.js";
import { gradebook } from "../../src/course/grades/gradebook.js";
import { setScheme } from "../../src/course/grades/scheme/set-scheme.js";
import { studentCourseGrade } from "../../src/course/grades/scheme/student-grade.js";
import { enrol } from "../../src/course/people/enrol.js";
import { formFields } from "./form-fields.js";
import { sampleSite } from "./sample-site.js";

const ALL = "/courses/heat/assignments";

async function arranging() {
  const site = await sampleSite();
  const client = await site.as("instructor");
  return {
    site,
    client,
    listed: async () => (await site.api.get("/api/v1/assignments")).json.map(({ id }) => id),
    columns: async () =>
      (await gradebook(site.course)).assignments.map(({ assignment }) => assignment.slug),
    lastLogged: async () => (await auditLog(site.course, { limit: 1 }))[0].summary,
    answer: (answers: object) =>
      site.api.postJson("/api/v1/assignments/homework/answers", { question: 1, answers }),
  };
}

test("an order holds for students, in the gradebook and in its export, and new work comes last", async () => {
  const { site, client, listed, columns } = await arranging();
  await client.post(`${ALL}/final/move`, { place: "1" });
  await client.post(`${ALL}/homework/move`, { place: "4" });
  await site.publishYaml("extra", "title: Extra\nquestions: [wall]\ndue: 2027-02-02 23:00");
  expect(await listed()).toEqual(["practice", "exam", "homework", "extra"]);
  expect(await columns()).toEqual(["final", "exam", "homework", "extra"]);
  const { bytes } = await exportGradebook(site.course, { format: "csv" });
  expect(Buffer.from(bytes).toString()).toMatch(/final.*(exam|midterm).*homework.*extra/i);
  expect((await client.post(`${ALL}/final/move`, { place: "top" })).status).toBe(400);
});

test("a copy is a draft with the same rules and points, in which every question counts", async () => {
  const { site, client, listed } = await arranging();
  const questions = "questions: [{question: wall, points: 9, grade: dropped}]";
  await site.publishYaml("old", `title: Old\nattempts: 4\n${questions}`);
  const before = await listed();
  const { location } = await client.post(`${ALL}/old/copy`);
  expect(formFields((await client.get(location!)).html, "/edit")).toMatchObject({
    title: "Old (copy)",
    attempts: "4",
  });
  expect((await client.get(location!.replace("/edit", ""))).text).toMatch(/worth 9\spoints/);
  expect(await listed()).toEqual(before);
});

test("unanswered work is deleted once confirmed, and can be brought back or published anew", async () => {
  const { site, client, listed, columns, lastLogged, answer } = await arranging();
  expect((await client.post(`${ALL}/homework/delete`)).text).toContain("Tick the box");
  await client.post(`${ALL}/homework/delete`, { sure: "on" });
  expect(await lastLogged()).toBe("Deleted Homework 1.");
  expect([...(await listed()), ...(await columns())]).not.toContain("homework");
  expect((await client.get(`${ALL}/homework`)).status).toBe(404);

  const back = await client.open((await client.post(`${ALL}/homework/to-draft`)).location);
  expect(back.text).toContain("Draft: no student sees it");
  await client.post(`${ALL}/homework/delete`, { sure: "on" });
  await site.publishYaml("homework", "title: Anew\nquestions: [wall]");
  expect((await answer({ a: "2400" })).json.score).toBe(2);
});

test("work that was answered or started is neither deleted nor taken back", async () => {
  const { site, client, answer } = await arranging();
  await answer({ a: "2400" });
  await site.api.postJson("/api/v1/assignments/exam/start", {});
  for (const action of ["delete", "to-draft"]) {
    const refusal = async (slug) =>
      (await client.post(`${ALL}/${slug}/${action}`, { sure: "on" })).text;
    expect(await refusal("homework")).toContain("has answers or points of 1 student");
    expect(await refusal("exam")).toContain("was started by 1 student");
  }
  const form = formFields((await client.get(`${ALL}/exam/archive`)).html, "/archive");
  expect((await client.post(`${ALL}/exam/archive`, form)).status).toBe(409);
});

test("archiving does what its page showed, and bringing it back restores every grade", async () => {
  const { site, client, listed, columns, lastLogged, answer } = await arranging();
  const path = `${ALL}/homework`;
  await answer({ a: "2400" });
  const seen = await client.get(`${path}/archive`);
  expect(seen.text).toMatch(/1\sgrade will stop counting.*Zoë Sample s1 2 \//);
  await answer({ b: "10" });
  const stale = await client.post(`${path}/archive`, formFields(seen.html, "/archive"));
  expect(stale.text).toContain("something has changed");
  const before = (await gradebook(site.course)).rows;

  await client.post(`${path}/archive`, formFields(stale.html, "/archive"));
  expect(await lastLogged()).toBe("Archived Homework 1.");
  expect([...(await listed()), ...(await columns())]).not.toContain("homework");
  await expect(site.publishYaml("homework", "title: A\nquestions: [wall]")).rejects.toThrow(
    "is archived",
  );
  await enrol(site.course, [{ studentId: "s3", name: "Late Sample" }], site.act);

  await client.post(`${path}/bring-back`, formFields((await client.get(path)).html, "/bring-back"));
  const [zoe, sam, late] = (await gradebook(site.course)).rows;
  expect([zoe, sam]).toEqual(before);
  expect(late.grades[0]).toMatchObject({ score: 0, attempted: false });
});

test("archiving shows how each course grade moves, and moves it so", async () => {
  const { site, client } = await arranging();
  await site.publishYaml("done", "title: Done\nquestions: [wall]\ndue: 2027-02-03");
  await site.api.postJson("/api/v1/assignments/done/answers", {
    question: 1,
    answers: { a: "2400", b: "10" },
  });
  await setScheme(site.course, [{ name: "Homework", weight: 100, dropLowest: 0 }], site.act);
  site.clock.now = Date.parse("2027-02-09T10:00Z");
  const page = await client.get(`${ALL}/homework/archive`);
  expect(page.text).toMatch(/Zoë Sample s1 None 50(\.0+)?\s?% → 100/);
  await client.post(`${ALL}/homework/archive`, formFields(page.html, "/archive"));
  expect((await studentCourseGrade(site.course, site.student, site.clock.now))!.percent).toBe(100);
});
