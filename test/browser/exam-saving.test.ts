import { expect } from "vitest";
import { accommodate } from "../../src/course/assignments/accommodate.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { browserTest, expectAccessible, expectText } from "./browser.js";
import {
  EXAM,
  heatRate,
  holdNextSave,
  HOUR,
  PATIENTLY,
  SAVES,
  setDateForward,
  sitting,
  temperature,
} from "./sitting.js";

browserTest("with one attempt, what is typed is saved and stands when time runs out", async () => {
  const { page, open, sleep, saved, view, main, bar } = await sitting(`${EXAM}\nattempts: 1`);
  const sent: string[][] = [];
  page.on("request", (request) => {
    if (SAVES.test(request.url())) sent.push(request.postData()!.match(/answer\.\w+/g)!);
  });
  await open();
  await heatRate(page).fill("2000");
  await heatRate(page).press("Enter");
  await expectText(main, /Saved 1 attempt left Read as 2 ?000 W/);
  await heatRate(page).fill("2400");
  await temperature(page).fill("10");
  await expectText(bar, /left 2 of 5 answered All saved/);
  expect(sent).toEqual([["answer.a"], ["answer.a"], ["answer.b"]]);
  await expectAccessible(page, "exam-limited");

  await sleep(HOUR);
  await expectText(main, "Marks not released yet");
  expect(await saved()).toEqual(["2400", "10"]);
  expect((await view()).questions[0].parts[0].attemptsLeft).toBe(1);
});

browserTest("Save uses the attempt and locks the part", async () => {
  const { page, open, main } = await sitting(`${EXAM}\nattempts: 1`);
  await open();
  await heatRate(page).fill("2400");
  await page.getByRole("button", { name: "Save question 1 and use an attempt" }).click();
  await expectText(main, "Saved No attempts left");
  expect([await heatRate(page).isEditable(), await temperature(page).isEditable()]).toEqual([
    false,
    true,
  ]);
});

browserTest(
  "what is typed offline outlasts the end, and goes to Review with its time",
  async () => {
    const { page, open, sleep, clock, main, bar, inReview, ends } = await sitting(EXAM);
    await open();
    await page.context().setOffline(true);
    await sleep(HOUR / 2);
    const typedAt = clock.now;
    await heatRate(page).fill("2400");
    await sleep(HOUR);
    await expectText(bar, /Time is up.*Not saved.*no connection.*go on trying/);
    expect([await heatRate(page).inputValue(), await heatRate(page).isEditable()]).toEqual([
      "2400",
      false,
    ]);
    await expectAccessible(page, "exam-offline");

    await page.context().setOffline(false);
    await expectText(main, "Waiting for the teaching staff: 2400");
    const [kept, ...others] = await inReview();
    expect([kept.typed, kept.arrivedAt > ends, others]).toEqual(["2400", true, []]);
    expect(Math.abs(kept.typedAt! - typedAt)).toBeLessThan(20_000);
    await expectAccessible(page, "exam-delayed");
  },
);

browserTest("the last answer does not wait for an earlier save, which cannot undo it", async () => {
  const { page, open, sleep, ends, clock, saved, main, inReview } = await sitting(EXAM);
  const held = await holdNextSave(page);
  await open();
  await heatRate(page).fill("1");
  await expect.poll(() => held.length, PATIENTLY).toBe(1);
  await sleep(ends - clock.now - 6000);
  await heatRate(page).fill("2400");
  await expect.poll(saved, PATIENTLY).toEqual(["2400", ""]);
  await held[0].fetch();
  await expectText(main, "Marks not released yet");
  expect([await saved(), await inReview()]).toEqual([["2400", ""], []]);
});

browserTest("a reply that comes late does not undo the display", async () => {
  const { page, open, main, bar } = await sitting(EXAM);
  const held = await holdNextSave(page);
  await open();
  await heatRate(page).fill("1");
  await expect.poll(() => held.length, PATIENTLY).toBe(1);
  const response = await held[0].fetch();
  await heatRate(page).fill("2400");
  await temperature(page).fill("10");
  await expectText(bar, "All saved");
  await Promise.all([page.waitForEvent("requestfinished"), held[0].fulfill({ response })]);
  await page.waitForTimeout(300);
  expect(await heatRate(page).inputValue()).toBe("2400");
  await expectText(main, /Saved Read as 2.?400.W.*Saved Read as 10/);
});

browserTest("after a reordering, answers and replies reach their own question", async () => {
  const { page, open, publishQuiz, saved } = await sitting(EXAM);
  await open();
  await publishQuiz("every-part, wall");
  await heatRate(page).fill("2.4 kW");
  await expectText(page.locator("#question-1"), /Saved Read as 2.4.kW/);
  expect(await page.locator("#question-2").innerText()).not.toContain("Saved");
  expect([await saved(1), await saved(2)]).toEqual([
    ["", "", ""],
    ["2.4 kW", ""],
  ]);
});

browserTest("leaving the page sends what was just typed", async () => {
  const { page, open, saved } = await sitting(EXAM);
  await open();
  await heatRate(page).fill("2400");
  await page.goto("about:blank");
  await expect.poll(saved, PATIENTLY).toEqual(["2400", ""]);
});

browserTest.each([EXAM, "time_limit: 60 min"])(
  "a closed page delivers what was left in the browser, to its own student alone: %j",
  async (rules) => {
    const { page, open, clock, inReview, ends, code, classmateCode, main } = await sitting(rules);
    await open();
    // A request sent on leaving can escape the browser's offline mode, so the session ends instead.
    await page.context().clearCookies();
    await heatRate(page).fill("2400");
    await page.goto("about:blank");
    clock.now += 2 * HOUR;

    for (const own of [classmateCode, code]) {
      expect(await inReview()).toEqual([]);
      await page.goto(`/sign-in?code=${own}&next=/assignments/quiz`);
      await page.getByRole("button", { name: "Sign in" }).click();
      await expectText(main, "Quiz");
    }
    await expectText(main, "Waiting for the teaching staff: 2400");
    expect((await inReview())[0].typedAt).toBeLessThan(ends);
  },
);

browserTest("a page whose session ended saves once the student has signed in again", async () => {
  const { page, open, code, bar, saved } = await sitting(EXAM);
  await open();
  await page.context().clearCookies();
  await heatRate(page).fill("2400");
  await expectText(bar, "You are signed out");
  const other = await page.context().newPage();
  await other.goto(`/sign-in?code=${code}`);
  await other.getByRole("button", { name: "Sign in" }).click();
  await expectText(bar, "All saved");
  expect(await saved()).toEqual(["2400", ""]);
});

browserTest("neither the device's date nor an outdated end stops the student", async () => {
  const { page, open, sleep, bar, course, student, act, clock } = await sitting(EXAM);
  await open();
  await Promise.all([page.waitForResponse(/clock/), setDateForward(page, 5 * HOUR)]);
  await expectText(bar, /^59:\d\d left/);
  await setDateForward(page, -9 * HOUR);
  const quiz = await getAssignment(course, "quiz");
  await accommodate(course, quiz, student, { extraMinutes: 30 }, { ...act, now: clock.now });
  await page.waitForTimeout(500);
  await sleep(HOUR);
  await expectText(bar, /^29:\d\d left/);
  expect(await heatRate(page).isEditable()).toBe(true);
});

browserTest(
  "in an exam's late period a change is saved, and the page says what it costs",
  async () => {
    const late = "due: 2027-02-02 11:30\nlate: { penalty: 20% }";
    const { page, open, sleep, main, bar, saved } = await sitting(
      `kind: exam\nopens: 2027-02-01\n${late}`,
    );
    await open();
    await expectText(bar, /^0 of 5 answered All saved/);
    expect(await main.innerText()).not.toContain("deadline has passed");
    await sleep(HOUR);
    await expectText(main, "An answer that you change now is saved as late, and loses 20%");
    await heatRate(page).fill("2400");
    await expect.poll(saved, PATIENTLY).toEqual(["2400", ""]);
    await expectAccessible(page, "exam-late");
  },
);
