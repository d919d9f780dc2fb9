import { expect } from "vitest";
import { typesetReading } from "../../server/answering/typeset-reading.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { releaseMarks } from "../../src/course/assignments/release.js";
import { sampleSite } from "../server/sample-site.js";
import { browserTest, expectAccessible, expectText, openPage, tabTo } from "./browser.js";

const HEAT_RATE = { name: /Question 1 \(a\) At what rate.* W$/ };

browserTest("a student signs in and does homework on a phone, by keyboard alone", async () => {
  const { as, code, clock } = await sampleSite();
  const page = await openPage(await as("anonymous"));
  const { keyboard } = page;
  await page.goto("/");
  await expectAccessible(page, "sign-in");
  await tabTo(page.getByLabel("Your personal code"));
  await keyboard.type(`${code}\n`);

  await tabTo(page.getByRole("link", { name: "Homework 1" }));
  await expectAccessible(page, "assignments");
  await keyboard.press("Enter");

  const wall = page.locator("#question-1");
  await tabTo(page.getByRole("textbox", HEAT_RATE));
  await keyboard.type("1.2 kg");
  await expectText(wall.locator(".reading").first(), /a mass/);
  await keyboard.press("Backspace");
  await keyboard.type("W");
  await expectText(wall, /Reads as 1.2 kW = 1 ?200 W/);
  await keyboard.press("Tab");
  await keyboard.type("15\n");
  await expectText(
    wall,
    "Not right 1 of 2 points 2 attempts left The outer face is below freezing.",
  );
  await expectText(wall, "Right, given earlier answers");

  const pane = page.locator("#question-2");
  await tabTo(page.getByRole("radio", { name: "It falls." }));
  await keyboard.press("ArrowDown");
  await keyboard.press("Tab");
  await keyboard.type("L/(k A)");
  await keyboard.press("Tab");
  await keyboard.type("Still air conducts far less than glass.");
  await tabTo(page.getByRole("button", { name: "Submit question 2" }));
  await keyboard.press("Enter");
  await expectText(pane, /Correct 1 of 1 point.*Correct 1 of 1 point.*Saved for marking/);
  await expectText(page.locator("#score"), "4 of 7 points");
  expect(await page.getByRole("radio", { name: "It falls." }).isDisabled()).toBe(true);
  await expectAccessible(page, "homework");

  clock.now = Date.parse("2027-02-09T12:00Z");
  await page.reload();
  expect(await page.getByRole("radio", { name: "It rises." }).isChecked()).toBe(true);
  await tabTo(wall.locator("summary"));
  await keyboard.press("Enter");
  await expectText(wall, "Common mistakes");
  await expectAccessible(page, "solution");
});

browserTest("a draft survives a reload, and an answer survives a dropped connection", async () => {
  const { as, url } = await sampleSite();
  const page = await openPage(await as("student"));
  const box = page.getByRole("textbox", HEAT_RATE);
  const wall = page.locator("#question-1");
  await page.goto("/assignments/homework");
  await box.fill("2.1 kW");
  await page.reload();
  await expectText(wall, "Your draft is back");
  expect(await box.inputValue()).toBe("2.1 kW");

  await page.context().setOffline(true);
  await box.press("Enter");
  await expectText(wall, "Not saved. There is no connection.");
  await page.context().setOffline(false);
  await expectText(wall, "Not right 0 of 2 points 2 attempts left");

  await box.fill("my own draft");
  const [[name, value]] = (await as("classmate")).cookies;
  await page.context().addCookies([{ name, value, url }]);
  await page.reload();
  expect(await box.inputValue()).toBe("");
});

browserTest(
  "a timed exam starts on a click, saves as they go, and hides its verdicts",
  async () => {
    const { as, api, clock, course, act } = await sampleSite();
    const page = await openPage(await as("student"));
    await page.goto("/assignments/exam");
    expect(await page.content()).not.toMatch(/concrete|paper\.pdf/);
    await expectAccessible(page, "exam-ready");
    await tabTo(page.getByRole("button", { name: "Start the clock" }));
    await page.keyboard.press("Enter");
    await expectText(page.getByRole("timer"), /(1:00:00|59:\d\d) left/);

    const box = page.getByRole("textbox", HEAT_RATE);
    const saved = async () =>
      (await api.get("/api/v1/assignments/exam")).json.questions[0].parts[0].typed;
    for (const typed of ["2400", "5", "2400"]) {
      await box.fill(typed);
      await expect.poll(saved, { timeout: 30_000 }).toBe(typed);
    }
    await expectText(page.locator("#question-1"), /Saved Read as 2 ?400 W/);
    expect(await page.locator("main").innerText()).not.toMatch(/Correct|Not right/);
    await expectAccessible(page, "exam");

    clock.now += 60 * 60_000 - 1000;
    await page.reload();
    clock.now += 5000;
    await expectText(page.locator("main"), "Marks not released yet");
    expect(await box.isEditable()).toBe(false);

    await releaseMarks(course, await getAssignment(course, "exam"), { ...act, now: clock.now });
    await page.reload();
    await expectText(page.locator("#question-1"), "Correct 2 of 2 points");
  },
);

browserTest("without JavaScript, practice is marked, solved and drawn afresh", async () => {
  const page = await openPage(await (await sampleSite()).as("student"), {
    javaScriptEnabled: false,
  });
  await page.goto("/assignments/practice");
  const statement = page.locator("#question-1 > p");
  const before = await statement.innerText();
  const [millimetres, conductivity] = before.match(/[\d.]+/g)!.map(Number);
  await page.getByRole("textbox").fill(`${(conductivity * 30) / millimetres} kW/m2`);
  await page.keyboard.press("Enter");
  await expectText(page.locator("main"), /Correct.*Worked solution/);

  await page.getByRole("button", { name: "New numbers" }).click();
  await expect.poll(() => statement.innerText()).not.toBe(before);
  expect(await page.getByRole("textbox").inputValue()).toBe("");
});

browserTest("a formula is shown typeset while it is typed, and read out plainly", async () => {
  const page = await openPage(await (await sampleSite()).as("student"));
  const html = typesetReading({ tex: String.raw`\frac{L}{k\,A}` });
  await page.route(/\/reading/, async (route) =>
    route.fulfill({ json: { html, ...(await (await route.fetch()).json()) } }),
  );
  await page.goto("/assignments/homework");
  await page.getByRole("textbox", { name: /thermal resistance/ }).fill("L/(k A)");
  const reading = page.locator('[data-type="expression"] .reading');
  await reading.locator("svg").waitFor();
  expect(await reading.ariaSnapshot()).toMatch(/^- paragraph: Reads as L ?\/ ?\(k.+A\)$/);
  await expectAccessible(page, "formula");
});
