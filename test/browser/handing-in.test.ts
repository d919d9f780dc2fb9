import { expect } from "vitest";
import { sampleSite } from "../server/sample-site.js";
import { joinFluids } from "../server/second-course.js";
import { browserTest, expectAccessible, expectText, openPage } from "./browser.js";
import { EXAM, heatRate, HOUR, PATIENTLY, sitting, temperature } from "./sitting.js";

browserTest.each([EXAM, "time_limit: 60 min"])(
  "Finish names the unanswered parts, and waits until all is saved: %j",
  async (rules) => {
    const { page, open, main, view, saved } = await sitting(rules);
    const dialog = page.getByRole("dialog");
    await open();
    await page.context().setOffline(true);
    await heatRate(page).fill("2400");
    // Leaving the box sends its answer, and the failure must not move the page under a slow click.
    await page.getByRole("radio", { name: "It rises." }).click({ delay: 300 });
    await page.getByRole("button", { name: "Finish", exact: true }).click();
    await expectText(dialog, "Not answered: 1(b), 2(b), 2(c).");
    await page.getByRole("button", { name: "Finish now" }).click();
    await expectText(dialog, "Not finished");
    await expectAccessible(page, "finish-dialog");

    await page.context().setOffline(false);
    await expectText(main, /Finished Tue 2 Feb/);
    expect([(await view()).finished, await saved(1), await saved(2)]).toEqual([
      true,
      ["2400", ""],
      ["B", "", ""],
    ]);
  },
);

browserTest(
  "without JavaScript, Finish lists what is saved and leaves the rest in its tab",
  async () => {
    const { page, open, view } = await sitting(EXAM, { javaScriptEnabled: false });
    await open();
    await heatRate(page).fill("2400");
    await page.getByRole("button", { name: "Save question 1" }).click();
    await expectText(page.locator(".progress"), "1 of 5 answered");
    await temperature(page).fill("10");
    const [tab] = await Promise.all([
      page.context().waitForEvent("page"),
      page.getByRole("button", { name: "Finish", exact: true }).click(),
    ]);
    await expectText(tab.locator("main"), /typed anything else.*Not answered: 1\(b\).*1\(a\) 2400/);
    expect([(await view()).finished, await temperature(page).inputValue()]).toEqual([false, "10"]);
    await tab.getByRole("button", { name: "Finish now" }).click();
    await expectText(tab.locator("main"), "Finished Tue");
  },
);

browserTest("timed homework submits what is typed just before the end", async () => {
  const { page, open, sleep, ends, clock, main, bar, view } = await sitting("time_limit: 60 min");
  await open();
  await heatRate(page).fill("2400");
  await expectText(bar, "Not submitted yet");
  await sleep(ends - clock.now - 5000);
  await expectText(main, /Closed Tue.*Correct 2 of 2 points/);
  expect((await view()).score).toBe(2);
});

browserTest("timed homework does not submit half of a number that is being typed", async () => {
  const { page, open, sleep, ends, clock, main, saved, inReview } = await sitting(
    "time_limit: 60 min\nattempts: 1",
  );
  await open();
  await sleep(ends - clock.now - 8000);
  const box = heatRate(page);
  await box.focus();
  while (clock.now < ends - 1000) await page.keyboard.type("1", { delay: 500 });
  const typed = await box.inputValue();
  await expectText(main, "Waiting for the teaching staff");
  expect([(await saved())[0], (await inReview())[0].typed]).toEqual(["", typed]);
});

browserTest("a page shows what another device has saved, and Save does not undo it", async () => {
  const { page, open, main, api, saved, sleep } = await sitting(`${EXAM}\nattempts: 1`);
  const fromPhone = (a: string) =>
    api.postJson("/api/v1/assignments/quiz/answers", { question: 1, answers: { a } });
  await open();
  await heatRate(page).fill("111");
  await expect.poll(saved, PATIENTLY).toEqual(["111", ""]);
  await expectText(main, "All saved");
  await fromPhone("222");
  await page.getByRole("button", { name: /^Save/ }).first().click();
  await expect.poll(() => heatRate(page).inputValue(), PATIENTLY).toBe("222");
  expect(await saved()).toEqual(["222", ""]);

  await api.postJson("/api/v1/assignments/quiz/answers", { question: 2, answers: { a: "B" } });
  await sleep(60_000);
  await page.keyboard.press("Shift");
  await expectText(main, "This was changed in another tab or on another device.");
  const rises = page.getByRole("radio", { name: "It rises." });
  await expect.poll(() => rises.isChecked(), PATIENTLY).toBe(true);
});

browserTest("an answer typed offline is kept when the deadline is mistyped meanwhile", async () => {
  const { page, open, main, publishYaml, inReview } = await sitting(`${EXAM}\ndue: 2027-02-03`);
  await open();
  await page.context().setOffline(true);
  await heatRate(page).fill("2400");
  await publishYaml(
    "quiz",
    `title: Quiz\nquestions: [wall, every-part]\n${EXAM}\ndue: 2027-02-01 09:00`,
  );
  await page.context().setOffline(false);
  await expectText(main, "Waiting for the teaching staff: 2400");
  expect(await inReview()).toMatchObject([{ typed: "2400", canAccept: true }]);
});

browserTest("homework submitted offline carries the time at which Submit was pressed", async () => {
  const { page, open, sleep, main, clock, inReview } = await sitting("due: 2027-02-02 12:30");
  await open();
  await page.context().setOffline(true);
  await heatRate(page).fill("2400");
  await sleep(HOUR);
  const pressedAt = clock.now;
  await heatRate(page).press("Enter");
  await sleep(HOUR);
  await page.context().setOffline(false);
  await expectText(main, "Waiting for the teaching staff: 2400");
  expect(Math.abs((await inReview())[0].typedAt! - pressedAt)).toBeLessThan(20_000);
});

browserTest.each(["due: 2027-02-02 12:30", "due: 2027-02-02 12:30\ntime_limit: 60 min"])(
  "a tab that is opened again sends what it holds before it shows the solution: %j",
  async (rules) => {
    const { page, open, main, clock, inReview } = await sitting(rules);
    await open();
    // Chromium's offline mode lets through what a page sends as it closes.
    await page.evaluate(() => void (window.fetch = () => Promise.reject(new TypeError("Offline"))));
    await heatRate(page).fill("2400");
    if (!rules.includes("time_limit")) await heatRate(page).press("Enter");
    await page.goto("about:blank");
    clock.now += 3 * HOUR;
    await open();
    await expectText(main, /Waiting for the teaching staff: 2400.*Worked solution/i);
    expect(await inReview()).toMatchObject([{ typed: "2400", canAccept: true }]);
  },
);

browserTest("an answer that the server refuses stays on the page, with the reason", async () => {
  const { page, open, api, main, bar } = await sitting(EXAM);
  // The page would otherwise learn from the reply to its report that the exam is over.
  await page.route(/\/presence/, (route) => route.abort());
  await open();
  await api.postJson("/api/v1/assignments/quiz/finish", {});
  await page.waitForTimeout(1500);
  await heatRate(page).fill("2400");
  await expectText(bar, /Closed.*Not saved: 1\(a\)/);
  await page.waitForTimeout(1000);
  await expectText(main, "Not saved: “2400”. You finished this on");
});

browserTest.each([true, false])(
  "tabs of two courses both go on working (JavaScript: %s)",
  async (javaScriptEnabled) => {
    const site = await sampleSite();
    const heat = await openPage(await site.as("student"), { javaScriptEnabled });
    await heat.goto("/assignments/homework");
    const fluids = await heat.context().newPage();
    await fluids.goto(`/sign-in?code=${await joinFluids(site)}`);
    await fluids.getByRole("button", { name: "Sign in" }).click();
    await fluids.getByRole("link", { name: "Fluids homework" }).click();

    const tabs = [
      { tab: heat, course: "Heat Transfer", title: "Homework 1", typed: "2400", score: "2 of 7" },
      { tab: fluids, course: "Fluids", title: "Fluids homework", typed: "1200", score: "1 of 3" },
    ];
    const papers = [];
    for (const { tab, course, title, typed, score } of tabs) {
      await heatRate(tab).fill(typed);
      await heatRate(tab).press("Enter");
      await expectText(tab.locator("#score"), score);
      await tab.reload();
      expect(await heatRate(tab).inputValue()).toBe(typed);
      const link = await tab.getByRole("link", { name: "Your paper as PDF" }).getAttribute("href");
      papers.push((await (await tab.request.get(link!)).body()).toString("latin1"));
      await tab.locator(".masthead").getByRole("link", { name: course }).click();
      await expectText(tab.locator("main"), `${title} ${score}`);
    }
    expect(papers.map((pdf) => pdf.slice(0, 4))).toEqual(["%PDF", "%PDF"]);
    expect(papers[0].length).toBeGreaterThan(papers[1].length);
  },
);
