import { expect } from "vitest";
import { accommodate } from "../../src/course/assignments/accommodate.js";
import { releaseMarks } from "../../src/course/assignments/release.js";
import { overridePoints } from "../../src/course/grades/overrides.js";
import { importResponses } from "../../src/course/hand-ins/sheets/import-responses.js";
import { sampleSite } from "../server/sample-site.js";
import { browserTest, expectAccessible, expectText, openPage } from "./browser.js";

browserTest(
  "a released paper exam shows marks, what waits, and nothing to an absentee",
  async () => {
    const { as, course, act, student, publishYaml, db } = await sampleSite();
    const exam = await publishYaml(
      "paper",
      "title: Paper\nkind: exam\nquestions: [wall, every-part]",
    );
    const bytes = Buffer.from("student_id,1a,1b,2a\ns1,1200,15,B\n");
    await importResponses(course, exam, { file: "a.csv", bytes }, {}, act);
    await releaseMarks(course, exam, act);
    const page = await openPage(await as("student"));
    const main = page.locator("main");
    await page.goto("/assignments");
    await expectText(
      main,
      "Paper 3 of 7 points so far Exam · On paper · Newly marked · Some parts wait to be marked",
    );
    await page.getByRole("link", { name: "Paper" }).click();
    await expectText(main, /not final.*below freezing.*Worked solution/);
    await expectText(page.locator(".part").last(), /See your paper.*Waits to be marked/);
    await expectAccessible(page, "paper-exam");

    const points = [{ student: student.id, question: 2, part: "c", points: 1.5 }];
    await overridePoints(course, exam, points, { ...act, reason: "No word of convection." });
    await db
      .updateTable("paper")
      .set({ addedPoints: 0.5 })
      .where("student", "=", student.id)
      .execute();
    await page.reload();
    await expectText(
      main,
      /5 of 7 points ·.*includes 0.5 points added.*Partly right 1.5 of 2 points/,
    );
    await expectAccessible(page, "paper-exam-marked");

    const absentee = await openPage(await as("classmate"));
    await absentee.goto("/assignments/paper");
    await expectText(absentee.locator("main"), "No answers of yours are on record");
    expect(await absentee.content()).not.toMatch(/concrete|\.pdf/);
    await expectAccessible(absentee, "paper-exam-absent");
  },
);

browserTest(
  "reopened homework says which questions have new numbers, and which are barred",
  async () => {
    const { as, course, act, student, clock, publishYaml } = await sampleSite();
    const hw = await publishYaml(
      "hw",
      "title: HW\nquestions: [random-wall, wall]\ndue: 2027-02-01 12:00",
    );
    const page = await openPage(await as("student"));
    await page.goto("/assignments/hw");
    await accommodate(course, hw, student, { due: clock.now + 86_400_000 }, act);
    await page.reload();
    await expectText(page.locator("#question-1"), /has new numbers.*keep the points/);
    await expectText(page.locator("#question-2"), "takes no more answers");
    const editable = (await page.getByRole("textbox").all()).map((box) => box.isEditable());
    expect(await Promise.all(editable)).toEqual([true, false, false]);
    await expectAccessible(page, "renewed");
  },
);

browserTest("the page that asks before finishing is accessible", async () => {
  const student = await (await sampleSite()).as("student");
  await student.post("/assignments/exam/start");
  await student.post("/assignments/exam/questions/1", { "answer.a": "2400", "answer.b": "warm" });
  const page = await openPage(student);
  await page.route("**/scripts/*", (route) => route.fulfill({ contentType: "text/javascript" }));
  await page.goto("/assignments/exam");
  const [tab] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("button", { name: "Finish", exact: true }).click(),
  ]);
  await expectText(tab.locator("main"), "1(b) warm (could not be read)");
  await expectAccessible(tab, "finish-page");
});
