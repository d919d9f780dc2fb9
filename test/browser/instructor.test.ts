import { readFileSync } from "node:fs";
import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { findCourse } from "../../src/course/course.js";
import { createJob, endJob, reportProgress } from "../../src/course/jobs/job.js";
import { offerFirstRun } from "../../src/course/people/access/first-run.js";
import { saveQuestion } from "../../src/course/questions/library.js";
import { Client } from "../server/client.js";
import { emptySite, PASSWORD, sampleSite } from "../server/sample-site.js";
import { browserTest, expectAccessible, expectText, openPage, tabTo } from "./browser.js";

const WALL = readFileSync(new URL("../fixtures/server/wall.yaml", import.meta.url), "utf8");
const ROSTER =
  "student_id,name,email\ns1,Zoë Sample,s1@example.edu\ns2,Sam Sample,s2@example.edu\n";

/** Works a page by Tab, Enter, Space and typing. */
function keyboardOf(page: Page) {
  // Jobs run at a low priority, and so are slow on a busy machine.
  page.setDefaultTimeout(100_000);
  async function press(target: Locator, key = "Enter") {
    await tabTo(target);
    await page.keyboard.press(key);
  }
  async function load(target: Locator) {
    await tabTo(target);
    await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
  }
  return {
    press,
    follow: (name: string) => load(page.getByRole("link", { name }).first()),
    submit: (name: string) => load(page.getByRole("button", { name }).first()),
    unfold: (text: string) => press(page.locator("summary", { hasText: text }).first()),
    tick: (label: string) => press(page.getByLabel(label), "Space"),
    async type(label: string, text: string) {
      await tabTo(page.getByLabel(new RegExp(`^${label}`)).filter({ visible: true }));
      await page.keyboard.insertText(text);
    },
    /** Waits for the page that has this text, and checks it. */
    async see(text: string | RegExp, name?: string) {
      await page.locator("main", { hasText: text }).waitFor();
      if (name) await expectAccessible(page, name);
    },
  };
}

browserTest(
  "an instructor goes from the first link to a regrade, by keyboard on a phone",
  async () => {
    const { url, db, clock } = await emptySite();
    const page = await openPage(new Client(url), { locale: "en-US" });
    const { press, follow, submit, unfold, tick, type, see } = keyboardOf(page);

    await page.goto(`/setup/${await offerFirstRun(db, clock.now)}`);
    await type("Name", "Sample Instructor");
    await type("E-mail address", "instructor@example.edu");
    await type("Password", PASSWORD);
    await type("Title of the course", "Heat Transfer");
    await page.keyboard.press("Enter");
    await see("What to do next", "empty-overview");
    const course = (await findCourse(db, "heat-transfer"))!;
    const saveWall = (text: string) =>
      saveQuestion(
        course,
        { id: "wall", file: "wall.yaml", text },
        { author: "Sample Instructor", now: clock.now },
      );
    await saveWall(WALL.replace("answer: q", "answer: 3 * q"));

    await follow("Upload the roster");
    await see("Nobody is enrolled", "empty-roster");
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      press(page.getByLabel("CSV, Excel or ODS file"), "Space"),
    ]);
    await chooser.setFiles({
      name: "class.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(ROSTER),
    });
    await submit("Read the file");
    await unfold("Choose the columns");
    await see("2 new", "roster-preview");
    await submit("Save the roster");
    await see("The roster is saved", "roster");
    await submit("Make the codes");
    await see("2 new codes", "codes");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      press(page.getByRole("button", { name: "mail merge" })),
    ]);
    const [, code] = /s1@example.edu,([\w-]+)/.exec(readFileSync(await download.path(), "utf8"))!;

    await follow("Overview");
    await follow("Make an assignment");
    await type("Title", "Homework 1");
    await page.keyboard.press("Enter");
    await page.waitForLoadState("networkidle");
    await tick("Heat loss through a wall");
    await see("New assignment", "new-assignment");
    await submit("Add the ticked questions");
    await expectText(page.locator(":focus"), "Heat loss through a wall");
    await tabTo(page.getByLabel("Due"));
    await page.keyboard.type("020820271159P");
    await see("Remove", "assembled");
    await submit("Review and publish");
    await see("What publishing will do", "before-publishing");
    await submit("Publish");
    await see(/Homework 1 is published[^]*Mon 8 Feb 2027, 23:59/, "assignment");

    const student = new Client(url, { authorization: `Bearer ${code}` });
    await student.postJson("/api/v1/assignments/homework-1/answers", {
      question: 1,
      answers: { a: "2.4 kW" },
    });
    await saveWall(WALL);
    await follow("Regrade");
    await see("Use the version", "regrade");
    await submit("Preview the regrade");
    await see("would rise", "regrade-preview");
    await type("Reason", "The key had a stray factor 3");
    await submit("Apply the regrade");
    await see("Grades that rose: 1");
    expect((await student.get("/api/v1/assignments/homework-1")).json.score).toBe(2);
    await follow("Log");
    await see("stray factor 3", "log");
  },
);

browserTest("an instructor looks after one student, and follows a job to its files", async () => {
  const site = await sampleSite();
  await site.api.postJson("/api/v1/assignments/homework/answers", {
    question: 1,
    answers: { a: "1200", b: "10" },
  });
  const page = await openPage(await site.as("instructor"));
  const { follow, submit, unfold, type, see } = keyboardOf(page);

  await page.goto("/courses/heat/copy");
  await see("Copy to a new term", "copy");
  await follow("Gradebook");
  await see("Total", "gradebook");
  await follow("Zoë Sample");
  await see("Drop this student", "student");
  await follow("Homework 1");
  await unfold("Extension");
  await type("Extra attempts", "2");
  await submit("Save the terms");
  await unfold("Extension");
  await unfold("Change the points");
  await type("Points", "1.5");
  await type("Reason, which", "Right method");
  await see(/\+2\sattempts/, "work");
  await submit("Set the points");
  await see("The points for 1a are saved");

  await follow("Homework 1");
  await follow("Download papers");
  await see("Papers as", "papers");
  await submit("Make the files");
  await see("homework-all.pdf", "files");
});

browserTest("a job's page moves its bar, and goes on by itself when the job ends", async () => {
  const site = await sampleSite();
  const { db, course, accounts, clock } = site;
  const links = { back: "/courses/heat/overview" };
  const id = await createJob(
    { course, account: accounts.instructor, now: clock.now },
    { task: "generate", title: "Papers", links },
  );
  const page = await openPage(await site.as("instructor"));
  await page.goto(`/courses/heat/jobs/${id}`);
  await reportProgress(db, id, { done: 3, total: 8 }, clock.now);
  await expectText(page.locator("main"), "3 of 8");
  await expectAccessible(page, "job");
  await endJob(db, id, { result: { summary: "All done." } }, clock.now);
  await page.locator("main", { hasText: /All done[^]*Overview/ }).waitFor();
});
