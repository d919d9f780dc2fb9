import { expect, test } from "vitest";
import type { Client } from "./client.js";
import { formFields } from "./form-fields.js";
import { sampleSite } from "./sample-site.js";

const HOMEWORK = "/courses/heat/assignments/homework";
const SCHEME = "/courses/heat/grading";

/** The first student has 2 of the homework's 3 + 4 points. */
async function answeredSite() {
  const site = await sampleSite();
  const student = await site.as("student");
  await site.api.postJson("/api/v1/assignments/homework/answers", {
    question: 1,
    answers: { a: "2400" },
  });
  return { ...site, student, instructor: await site.as("instructor") };
}

/** Fills in a form, and returns its preview with the button that saves it. */
async function preview(client: Client, path: string, changes: object) {
  const fields = formFields((await client.get(path)).html, path);
  const { location } = await client.post(path, { ...fields, ...changes });
  const { text, html } = await client.open(location);
  return { text, save: () => client.post(location!, formFields(html, "/preview")) };
}

test("an instructor changes points and drops a question, and the student is told", async () => {
  const { instructor, student, api } = await answeredSite();
  const changes = { "points.wall": "12", "grade.every-part": "dropped" };
  const { text, save } = await preview(instructor, `${HOMEWORK}/points`, changes);
  expect(text).toMatch(/2 \/ 7\s*8 \/ 12/);
  expect((await api.get("/api/v1/assignments/homework")).json).toMatchObject({ score: 2, max: 7 });

  expect((await save()).location).toBe(HOMEWORK);
  expect((await api.get("/api/v1/assignments/homework")).json).toMatchObject({
    ...{ score: 8, max: 12 },
    questions: [{ parts: [{ max: 8, counted: 8 }, { max: 4 }] }, { grade: "dropped" }],
  });
  expect((await student.get("/assignments/homework")).text).toContain("This question was dropped");

  await (
    await preview(instructor, `${HOMEWORK}/points`, { "points.wall": "", "grade.every-part": "" })
  ).save();
  expect((await api.get("/api/v1/assignments/homework")).json).toMatchObject({ score: 2, max: 7 });
});

test("a mistyped number comes back with all that was typed", async () => {
  const { instructor } = await answeredSite();
  const points = await instructor.post(`${HOMEWORK}/points`, {
    "points.wall": "ten",
    "was.points.wall": "",
  });
  expect(points.text).toContain("The points of wall");
  expect(formFields(points.html, "/points")["points.wall"]).toBe("ten");
  const scheme = await instructor.post(SCHEME, { name: "Labs", weight: "lots", dropLowest: "" });
  expect(scheme.text).toContain("The weight of Labs");
  expect(formFields(scheme.html, SCHEME).weight).toContain("lots");
});

test("a scheme from the browser gives the gradebook and the student a course grade", async () => {
  const { instructor, student, clock } = await answeredSite();
  expect((await student.get("/grades")).text).toContain("no grading scheme");
  clock.now = Date.parse("2027-02-09T00:00Z");
  const { text, save } = await preview(instructor, SCHEME, { weight: ["70", "30%", ""] });
  // 0.7 × 2/7, and 0 for the midterm.
  expect(text).toMatch(/Zoë Sample s1\s*–None\s*20%/);
  expect((await instructor.open((await save()).location)).text).toMatch(/Zoë Sample\s*20%/);

  const own = (await student.get("/grades")).text;
  expect(own).toContain("Course grade so far: 28.57%");
  expect(own).toContain("Left out: its marks are not released yet");
  expect(own).not.toContain("Final");
});
