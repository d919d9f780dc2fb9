import { expect } from "vitest";
import { saveQuestion } from "../../src/course/questions/library.js";
import { QuestionResolver } from "../../src/course/questions/resolver.js";
import { sampleSite } from "../server/sample-site.js";
import { satAssignment } from "../statistics/sat-assignment.js";
import { browserTest, expectAccessible, expectText, openPage, tabTo } from "./browser.js";

const PATH = "/courses/heat/questions";

/** `tabTo` cannot see into the editor's shadow root, so it aims at the host. */
async function typeInEditor(page, keys: string[], text = "") {
  await tabTo(page.locator(".code"));
  for (const key of keys) await page.keyboard.press(key);
  await page.keyboard.type(text);
}

async function press(target) {
  await tabTo(target);
  await target.page().keyboard.press("Enter");
}

browserTest("an author finds, corrects and saves a question by keyboard on a phone", async () => {
  const site = await sampleSite();
  const page = await openPage(await site.as("instructor"));
  const original = (await (await QuestionResolver.of(site.course)).source("random-wall")).text;
  await page.goto(PATH);
  await tabTo(page.getByLabel("Words"));
  await page.keyboard.type("flux slab\n");
  await page.waitForURL(/words=flux/);
  await expectAccessible(page, "questions");
  await press(page.getByRole("link", { name: "Flux through a slab" }));
  await press(page.getByRole("link", { name: "Another variant" }));
  await page.waitForURL(/variant=2/);
  await expectAccessible(page, "question");
  await press(page.getByRole("link", { name: "Edit", exact: true }));
  await expectText(page.locator("#findings"), "Nothing wrong or unfair");

  await typeInEditor(page, ["Control+End"], "tolerance: 0%");
  await expectText(page.locator("#findings"), /Error at line 13/);
  await expectAccessible(page, "editor-error");
  await page.reload();
  await expectText(page.locator("#restored"), "Your unsaved changes are back");
  await press(page.getByRole("link", { name: "line 13" }));
  await page.keyboard.type("    ");
  await expectText(page.locator("#findings"), "the tolerance must be more than 0");
  expect(await page.locator(".cm-lintRange-error").allInnerTexts()).toEqual(["0%"]);
  await typeInEditor(page, ["End", "Backspace", "Backspace"], "5%");
  await expectText(page.locator("#preview"), "within 5%");
  await press(page.getByRole("button", { name: "Another variant" }));
  await expectText(page.locator("#variant"), "2");

  await page.context().setOffline(true);
  await press(page.getByRole("button", { name: "Save" }));
  await expectText(page.locator("#failure"), "Not saved. The server cannot be reached.");
  await page.context().setOffline(false);
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: "Preview a regrade of Warm-up" }).waitFor();
  await expectAccessible(page, "question-saved");
  const { text } = await (await QuestionResolver.of(site.course)).source("random-wall");
  expect(text).toBe(`${original}    tolerance: 5%`);

  await press(page.getByRole("link", { name: "Edit", exact: true }));
  await page.locator(".cm-content").waitFor();
  expect(await page.locator("#restored").isHidden()).toBe(true);
});

browserTest("the editor completes a relation and shows its help", async () => {
  const site = await sampleSite();
  const viewport = { width: 1360, height: 860 };
  const page = await openPage(await site.as("instructor"), { viewport });
  await page.goto(`${PATH}/edit?id=random-wall`);
  await typeInEditor(page, [...Array(6).fill("ArrowDown"), "End", "Enter"], "Nu: dittus");
  await expectText(page.getByRole("listbox"), "dittus_boelter");
  await expectAccessible(page, "editor-completion");
  await page.keyboard.press("Enter");
  await expectText(page.locator("#help"), "0.6 ≤ Pr ≤ 160");
  expect(await page.locator("#text").inputValue()).toContain(
    "\n  Nu: dittus_boelter(Re = Re, Pr = Pr, heating = heating)\n",
  );
  await expectText(page.locator("#findings"), "Error at line 8");
  await expectAccessible(page, "editor-help");

  // Tab walks through the blanks, and then out of the editor.
  await tabTo(page.getByRole("link", { name: "Solver relations" }));
});

browserTest("the pages of help and of upload fit a phone", async () => {
  const page = await openPage(await (await sampleSite()).as("instructor"));
  for (const path of ["relations", "relations/dittus_boelter", "upload"]) {
    await page.goto(`${PATH}/${path}`);
    await expectAccessible(page, path.replace("/", "-"));
  }
});

browserTest("an old draft does not overwrite what a colleague has saved since", async () => {
  const site = await sampleSite();
  const page = await openPage(await site.as("instructor"));
  const wall = await (await QuestionResolver.of(site.course)).source("wall");
  await page.goto(`${PATH}/edit?id=wall`);
  await typeInEditor(page, ["Control+End"], "# mine");
  await saveQuestion(site.course, { ...wall, text: `${wall.text}# theirs` }, site.act);
  await page.reload();
  await press(page.getByRole("button", { name: "Save" }));
  await page.getByText("Their version").waitFor();
  await expectAccessible(page, "editor-conflict");
  expect((await (await QuestionResolver.of(site.course)).source("wall")).text).toMatch(/# theirs$/);
  await press(page.getByRole("button", { name: "Save over theirs" }));
  await page.waitForURL(/view/);
  expect((await (await QuestionResolver.of(site.course)).source("wall")).text).toMatch(/# mine$/);
});

browserTest("a question can be written without JavaScript", async () => {
  const site = await sampleSite();
  const page = await openPage(await site.as("instructor"), { javaScriptEnabled: false });
  await page.goto(`${PATH}/edit`);
  const text = `\n${await page.getByLabel("The question, in YAML").inputValue()}`;
  await page.getByLabel("The question, in YAML").fill(text);
  await page.getByRole("button", { name: "Preview and check" }).press("Enter");
  await expectText(page.locator("#findings"), "Nothing wrong or unfair");
  await page.getByLabel("Name").fill("slab");
  await page.getByLabel("Name").press("Enter");
  await page.waitForURL(/view/);
  expect((await (await QuestionResolver.of(site.course)).source("slab")).text).toBe(text);
});

browserTest("an instructor reads the statistics and compares the papers", async () => {
  const site = await sampleSite();
  await satAssignment(site);
  const page = await openPage(await site.as("instructor"));
  await page.goto("/courses/heat/assignments/slabs/statistics");
  expect(await page.getByRole("img", { name: "Number of students by score" }).count()).toBe(1);
  await expectAccessible(page, "statistics");
  await press(page.getByRole("button", { name: "Compare the papers" }));
  await page.waitForURL(/matches\?job/, { timeout: 90_000 });
  await expectText(page.locator("main"), "and the key of Zoë Sample");
  await expectAccessible(page, "matches");
});
