import { offerFirstRun } from "../../src/course/people/access/first-run.js";
import { Client } from "../server/client.js";
import { emptySite, PASSWORD } from "../server/sample-site.js";
import { browserTest, expectAccessible, expectText, openPage, tabTo } from "./browser.js";

browserTest(
  "an instructor makes the first course and invites a TA, by keyboard alone",
  async () => {
    const { url, db, clock } = await emptySite();
    const page = await openPage(new Client(url));
    async function fillIn(answers: Record<string, string>) {
      for (const [label, text] of Object.entries(answers)) {
        await tabTo(page.getByLabel(label, { exact: true }));
        await page.keyboard.insertText(text);
      }
      await page.keyboard.press("Enter");
    }

    await page.goto(`/setup/${await offerFirstRun(db, clock.now)}`);
    await expectAccessible(page, "setup");
    await fillIn({
      Name: "Sample Instructor",
      "E-mail address": "instructor@example.edu",
      Password: PASSWORD,
      "Title of the course": "Heat Transfer",
    });
    await expectText(page.locator("main"), "Your account and your course are ready.");

    await page.goto("/courses/heat-transfer/staff");
    await tabTo(page.getByRole("button", { name: "Make a link" }));
    await page.keyboard.press("Enter");
    const link = await page.locator(".notice code").innerText();
    await expectAccessible(page, "staff");

    await page.context().clearCookies();
    await page.goto(link);
    await expectAccessible(page, "invitation");
    await fillIn({ Name: "Sample TA", "E-mail address": "ta@example.edu", Password: PASSWORD });
    await expectText(page.locator("main"), "You have joined the course's staff.");
  },
);
