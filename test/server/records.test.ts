import { expect, test } from "vitest";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { correctStudentId } from "../../src/course/people/correct-id.js";
import { mergeStudents } from "../../src/course/people/merge/merge-students.js";
import { listStudents } from "../../src/course/people/roster.js";
import { terminal } from "../cli/run.js";
import { source } from "../course/sample-course.js";
import { linkedSite, SAM, ZOE } from "../lti/linked-site.js";
import { engines } from "../store/fresh-database.js";
import { sweepsInFull } from "../sweep.js";
import { finishJob } from "./finish-job.js";
import { formFields } from "./form-fields.js";
import { sampleSite, type SampleSite } from "./sample-site.js";

const ROSTER = "/courses/heat/roster";

const ids = async ({ course }: Pick<SampleSite, "course">) =>
  (await listStudents(course)).map(({ studentId }) => studentId);
const answer = (
  { course, student, clock }: Pick<SampleSite, "course" | "student" | "clock">,
  answers: Record<string, string>,
) => submitAnswers(course, student, "homework", { question: 1, answers }, clock.now);

test("an id is corrected on the student's page, unless it is taken", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const refused = await client.post(`${ROSTER}/s1/id`, { newId: "s2" });
  expect([refused.status, refused.text]).toEqual([409, expect.stringContaining("merge the two")]);
  const { location } = await client.post(`${ROSTER}/s1/id`, { newId: "s9" });
  expect((await client.open(location)).text).toContain("s9 (formerly s1)");
  expect((await (await site.as("ta")).get(location!)).text).not.toContain("Correct their id");
});

test("an uploaded roster says which id it corrects, before and after", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const csv = "student_id,name,email\ns9,Zoë Sample,S1@example.edu\n";
  const preview = await client.upload(`${ROSTER}/preview`, { file: ["class.csv", csv] });
  expect(preview.text).toMatch(/0 new.*Zoë Sample changes from s1 to s9.*Id was s1/);
  const saved = await finishJob(
    client,
    client.post(`${ROSTER}/import`, formFields(preview.html, "/import")),
  );
  expect(saved.text).toContain("changes from s1 to s9");
  expect(await ids(site)).toEqual(["s9", "s2"]);
});

test("adding one student corrects nobody's id", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const { location } = await client.post(ROSTER, {
    student_id: "s9",
    name: "Zoë",
    email: "s1@example.edu",
  });
  expect((await client.open(location)).text).toContain("same e-mail address as Zoë Sample (s1)");
  expect(await ids(site)).toEqual(["s1", "s2", "s9"]);
});

test("a merge is shown first, and shown again if a grade has moved since", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const first = await client.post(`${ROSTER}/s1/merge`, { into: "s2" });
  expect(first.html).not.toContain("<b>Sam");
  await answer(site, { a: "2400" });
  const second = await client.post(`${ROSTER}/s1/merge`, formFields(first.html, "/merge"));
  expect(second.text).toMatch(/changed since this preview.*Homework 1 2 \//);
  expect(await ids(site)).toEqual(["s1", "s2"]);
  const { location } = await client.post(`${ROSTER}/s1/merge`, formFields(second.html, "/merge"));
  expect((await client.open(location)).text).toMatch(/s2 \(formerly s1\).*Homework 1 2 \//);
});

test.each(engines)(
  "on %s, grades go on to the LMS after a correction and a merge",
  async (engine) => {
    const site = await linkedSite({ engine });
    const { course, student, classmate, act, lms } = site;
    await correctStudentId(course, student, "s9", act);
    for (const user of [ZOE, SAM]) await site.launch({ user, assignment: "homework" });
    await answer(site, { a: "2400" });
    await site.drain();
    const grade = lms.grade("homework", ZOE);
    expect(grade).toMatch(/^2\//);

    const { notices } = await mergeStudents(course, student, classmate, act);
    expect(notices.join()).toContain("Zoë in the LMS, is then joined to nobody");
    await site.drain();
    expect(lms.grade("homework", SAM)).toBe(grade);
  },
);

test.runIf(sweepsInFull)(
  "the command corrects an id, and merges only as its dry run showed",
  () => {
    const { write, run } = terminal();
    write("fixed.yaml", source("fixed").text);
    write("hw.yaml", "title: Homework\nquestions: [./fixed.yaml]\n");
    write("roster.csv", "student_id,name\ns1,Ana Lima\ns2,A. Lima\n");
    run("publish hw.yaml --roster roster.csv");
    expect(run("student s1 --new-id s8").stdout).toContain("Ana Lima from s1 to s8");
    write("roster.csv", "student_id,name\ns9,Ana Lima\ns2,A. Lima\n");
    expect(run("publish hw.yaml --roster roster.csv").stderr).toContain("changes from s8 to s9");
    write("answers.csv", "student_id,1a\ns1,1150\n");
    run("grade hw.yaml answers.csv --out marks");

    const { stdout } = run("student s9 --merge-into s2 --dry-run");
    expect(stdout).toContain("s9: 1/1; s2: nothing handed in → 1/1");
    expect(run("student s9 --merge-into s2 --expect other").stderr).toContain("Nothing was saved");
    const token = /--expect (\w+)/.exec(stdout)![1];
    expect(run(`student s9 --merge-into s2 --expect ${token}`).stdout).toContain("Merged Ana Lima");
  },
);
