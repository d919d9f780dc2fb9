import { expect } from "vitest";
import { sampleSite } from "../server/sample-site.js";
import { browserTest, expectAccessible, expectText, openPage } from "./browser.js";

browserTest(
  "a form saves itself, stops for another tab's edit, and is tried as an exam",
  async () => {
    const site = await sampleSite();
    const client = await site.as("instructor");
    const page = await openPage(client);
    await page.goto("/courses/heat/new-assignment?question=wall");
    await page.getByLabel("Title").fill("Quiz");
    await page.getByLabel("Attempts").fill("two");
    await expectText(page.locator("#draft-status"), "Saved as a draft");
    await page.reload();
    expect(await page.getByLabel("Attempts").inputValue()).toBe("two");

    const other = await openPage(client);
    await other.goto(page.url());
    await other.getByLabel("Title").fill("Theirs");
    await expectText(other.locator("#draft-status"), "Saved as a draft");
    await page.getByLabel("Attempts").fill("");
    await page.getByLabel("Kind").selectOption("exam");
    await expectText(page.locator("#draft-status"), "has changed this draft elsewhere");
    await page.getByRole("button", { name: "Save the draft" }).click();
    await page.getByRole("button", { name: "Replace theirs" }).waitFor();
    await expectAccessible(page, "draft-contested");
    await page.getByRole("button", { name: "Replace theirs" }).click();
    await expectText(page.locator("main"), "The draft is saved.");

    await page.getByRole("button", { name: "Review and publish" }).click();
    await page.getByRole("button", { name: "Try it as a student" }).click();
    await page.locator('[name="answer.a"]').fill("2400");
    await expectText(page.locator("#answered"), "1 of 2 answered");
    await expectText(page.locator(".status").first(), /saved/i);
    await expectAccessible(page, "trial");
    await page.getByRole("button", { name: "End it" }).click();
    await expectText(page.locator("main"), /2 of 2 points.*Worked solution/);
  },
);
