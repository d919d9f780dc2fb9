import { setStanding } from "../../src/course/people/standing.js";
import { browserTest, expectAccessible, expectText, openPage } from "./browser.js";
import { EXAM, sitting } from "./sitting.js";

browserTest(
  "an exam page reports, learns of extra time, and is missed when it closes",
  async () => {
    const { page, open, bar, as, course, student, act } = await sitting(EXAM);
    await page.clock.install();
    const report = page.waitForResponse(/presence/);
    await open();
    await report;
    const staff = await openPage(await as("ta"));
    await staff.clock.install();
    await staff.goto("/courses/heat/assignments/quiz/live");
    await expectText(staff.locator("main"), "1 working");

    await setStanding(course, student, { timeFactor: 2 }, act);
    await page.clock.fastForward(30_000);
    await expectText(bar, /1:5\d:\d\d left/);

    await page.goto("/assignments");
    await expectAccessible(staff, "live-exam");
    await staff.clock.fastForward(15_000);
    await expectText(staff.locator("main"), "1 page closed");
  },
);
