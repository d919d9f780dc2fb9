import { expect } from "vitest";
import { sampleSite } from "../server/sample-site.js";
import { browserTest, expectAccessible, expectText, openPage } from "./browser.js";

browserTest("the picker searches, previews and adds up without leaving the form", async () => {
  const page = await openPage(await (await sampleSite()).as("instructor"));
  await page.goto("/courses/heat/new-assignment");
  await page.getByLabel("Title").fill("Week 4");
  await page.getByLabel("Words").fill("compressor fins");
  await expectText(page.locator(".found"), /^1 question$/);
  await page.getByRole("checkbox", { name: "A pin fin" }).check();
  // Its parts have 2, 1 and 1 points.
  await expectText(page.locator("#running-total"), "1 question, 4 points");
  await page.getByRole("link", { name: "Preview fins/pin-fin" }).click();
  await page.locator(".glance figure svg").first().waitFor();
  await expectAccessible(page, "picker");

  await page.getByLabel("Words").fill("");
  await page.getByLabel("Chapter or topic").selectOption("Semi-infinite solids");
  await expectText(page.locator(".offers"), /^Transient conduction.*Ticked earlier A pin fin/);
  await page.getByRole("button", { name: "Add the ticked questions" }).click();
  await page.getByLabel("points for question 1").fill("7,5");
  await expectText(page.locator("#running-total"), "1 question, 7.5 points");
  expect(await page.getByLabel("Title").inputValue()).toBe("Week 4");
  expect(await page.getByLabel("Chapter or topic").inputValue()).toBe("Semi-infinite solids");
});
