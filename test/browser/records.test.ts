import { submitAnswers } from "../../src/course/answering/submit.js";
import { sampleSite } from "../server/sample-site.js";
import { browserTest, expectAccessible, expectText, openPage } from "./browser.js";

browserTest("an instructor corrects an id and merges two records", async () => {
  const { as, course, student, classmate, clock } = await sampleSite();
  for (const [who, answers] of [
    [student, { a: "2400" }],
    [classmate, { b: "10" }],
  ] as const)
    await submitAnswers(course, who, "homework", { question: 1, answers }, clock.now);
  const page = await openPage(await as("instructor"));
  await page.goto("/courses/heat/students/s1");
  await page.getByText("Correct their id").click();
  await page.getByLabel("The right id").fill("s9");
  await page.getByRole("button", { name: "Correct the id" }).click();
  await expectText(page.locator("main"), "s9 (formerly s1)");

  await page.getByText("Merge this record into another").click();
  await page.getByLabel("Id of the record that stays").fill("s2");
  await expectAccessible(page, "student-records");
  await page.getByRole("button", { name: "Preview the merge" }).click();
  await expectText(page.locator("main"), "Both have work");
  await expectAccessible(page, "merge");
  await page.setViewportSize({ width: 1100, height: 800 });
  await expectAccessible(page, "merge-wide");
  await page.getByRole("button", { name: "Merge the records" }).click();
  await expectText(page.locator("main"), /s2 \(formerly s1, s9\).*Homework 1 3 \//);
});
