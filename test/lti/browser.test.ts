import { expect } from "vitest";
import { browserTest, expectAccessible, expectText, openPage } from "../browser/browser.js";
import { sampleSite } from "../server/sample-site.js";
import { answersOf, LECTURER, linkedSite, LMS, SAM, ZOE } from "./linked-site.js";
import { DEEP, mockLms } from "./mock-lms.js";

browserTest(
  "an instructor registers an LMS, links it and picks an assignment in its frame",
  async () => {
    const site = await sampleSite();
    const lms = await mockLms("moodle", site.url, site.clock);
    const page = await openPage(await site.as("instructor"));
    const press = (name: string) => page.getByRole("button", { name }).click();
    await page.goto(LMS);
    await page.getByLabel("Kind of LMS").selectOption("Moodle");
    await press("Start a registration");
    lms.tool.keysUrl = await page.getByText("/lti/keys/").innerText();
    const { sites, clientId, deployments } = answersOf(lms);
    await page.getByLabel("The LMS's address").fill(sites);
    await page.getByLabel("Client id").fill(clientId);
    await page.getByLabel("Deployment id").fill(deployments);
    await expectAccessible(page, "lti-registration");
    await press("Save the registration");
    await press("Make a link code");
    const code = await page.locator("#link-code").innerText();
    await expectAccessible(page, "lti-unlinked");

    const picking = { user: LECTURER, picking: true };
    await page.goto(lms.coursePage(picking, "_self"), { waitUntil: "commit" });
    await page.getByLabel("Link code").waitFor();
    await expectAccessible(page, "lti-link");

    await page.goto(lms.coursePage(picking, "tool"));
    const frame = page.frameLocator("iframe");
    await frame.getByLabel("Link code").fill(code);
    await frame.getByRole("button", { name: "Link the course" }).click();
    await frame.getByRole("button", { name: "Add Homework 1" }).click();
    await expectText(frame.locator("body"), "Added");
    expect(lms.picked[0][`${DEEP}content_items`]).toMatchObject([{ title: "Homework 1" }]);

    await page.goto(lms.coursePage(picking, "_self"), { waitUntil: "commit" });
    await page.getByText("Choose an assignment").waitFor();
    await expectAccessible(page, "lti-pick");
    await page.goto(lms.coursePage({ user: LECTURER }, "_self"), { waitUntil: "commit" });
    await page.getByRole("link", { name: "Sample instructor" }).waitFor();

    await page.context().clearCookies();
    const switched = { user: { ...LECTURER, roles: ZOE.roles }, assignment: "homework" };
    await page.goto(lms.coursePage(switched, "_self"), { waitUntil: "commit" });
    await page.getByText("The link works").waitFor();
    await expectAccessible(page, "lti-preview");
  },
);

browserTest(
  "a student goes from the LMS's frame to a window, and the grade goes back",
  async () => {
    const { lms, as, drain, publishYaml } = await linkedSite();
    await publishYaml("quiz", "title: Quiz\nquestions: [wall]");
    const page = await openPage(await as("anonymous"));
    await page.goto(lms.coursePage({ user: ZOE, assignment: "quiz" }, "tool"));
    const button = page.frameLocator("iframe").getByRole("link", { name: "Open in a new window" });
    await button.waitFor();
    expect(await page.context().cookies()).toEqual([]);
    const offer = await page.frames()[1].content();

    const [window] = await Promise.all([page.context().waitForEvent("page"), button.click()]);
    await window.getByRole("textbox").first().fill("2.4 kW");
    await window.keyboard.press("Enter");
    await expectText(window.locator("main"), "Correct");
    await drain();
    expect(lms.grade("quiz", ZOE)).toBe("2/3");

    await page.goto(lms.coursePage({ user: SAM, context: "course-2" }, "_self"), {
      waitUntil: "commit",
    });
    await page.getByText("has not linked this course").waitFor();
    await expectAccessible(page, "lti-refused");
    await page.setContent(offer);
    await expectAccessible(page, "lti-window");
  },
);

browserTest("the instructor sees who waits and what failed, and sends it again", async () => {
  const { lms, launch, api, drain, instructor, registration } = await linkedSite();
  await launch({ user: ZOE, assignment: "homework" });
  await launch({ user: { ...SAM, sis: "s22" }, assignment: "exam" });
  await api.postJson("/api/v1/assignments/homework/answers", {
    question: 1,
    answers: { a: "2400" },
  });
  lms.state.published = false;
  await drain();

  const page = await openPage(instructor);
  await page.goto(registration);
  const key = JSON.parse(await page.getByLabel("JSON").inputValue());
  expect(key.public_jwk_url).toBe(lms.tool.keysUrl);
  await expectAccessible(page, "lti-canvas");
  await page.goto(LMS);
  await expectText(page.locator("main"), "still unpublished");
  await expectAccessible(page, "lti-course");

  lms.state.published = true;
  await page.getByRole("button", { name: "Send them again" }).click();
  await expectText(page.locator("main"), "within a minute");
  await drain();
  expect(lms.grade("homework", ZOE)).toMatch(/^2\//);
});

browserTest(
  "an administrator registers in the LMS's frame, and the instructor tests it",
  async () => {
    const site = await sampleSite();
    const lms = await mockLms("moodle", site.url, site.clock);
    const page = await openPage(await site.as("instructor"));
    const press = (name: string) => page.getByRole("button", { name }).click();
    await page.goto(LMS);
    await press("Make a registration link");
    const link = await page.locator("#registration-link").innerText();
    await expectAccessible(page, "lti-registration-link");
    await page.goto(lms.registration.open(link));
    await expectAccessible(page, "lti-register");

    await page.goto(`${lms.url}/admin?${new URLSearchParams({ link })}`);
    const frame = page.frameLocator("iframe");
    await frame.getByRole("button", { name: "Register" }).click();
    await frame.getByRole("button", { name: "Back to the LMS" }).click();
    await expectText(page.locator("body"), "Closed");

    lms.state.blocksKeySet = true;
    await page.goto(LMS);
    await press("Test the connection");
    await expectText(page.locator("main"), "Fails");
    await expectAccessible(page, "lti-test");
    await page.goto(LMS);
    await page.getByRole("link", { name: "Moodle" }).click();
    await page.getByRole("link", { name: "Change the key" }).click();
    await press("Make a new key");
    await expectText(page.locator("main"), "does not sign yet");
    await expectAccessible(page, "lti-key");
  },
);
