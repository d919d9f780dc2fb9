import { expect } from "vitest";
import { DUE, JPEG, writtenSite } from "../marking-pages/written-site.js";
import { browserTest, expectAccessible, openPage } from "./browser.js";

const photo = (name: string) => ({ name, mimeType: "image/jpeg", buffer: JPEG });

browserTest("files go up and come off while what is typed stays", async () => {
  const site = await writtenSite();
  const page = await openPage(site.zoe);
  await page.goto("/assignments/slab");
  await page.getByRole("textbox").fill("See the photos");
  await page.getByLabel("Add your working").setInputFiles([photo("a.jpg"), photo("b.jpg")]);
  await page.getByRole("button", { name: "Remove a.jpg" }).click();
  await page.getByRole("link", { name: "a.jpg" }).waitFor({ state: "detached" });
  expect(await page.locator(".files a").allTextContents()).toEqual(["b.jpg"]);
  expect(await page.getByRole("textbox").inputValue()).toBe("See the photos");
  await expectAccessible(page, "upload");
});

browserTest("without scripts, an upload answers in another tab", async () => {
  const site = await writtenSite();
  const page = await openPage(site.zoe, { javaScriptEnabled: false });
  await page.goto("/assignments/slab");
  await page.getByRole("textbox").fill("See the photo");
  await page.getByLabel("Add your working").setInputFiles(photo("a.jpg"));
  const opened = page.context().waitForEvent("page");
  await page.getByRole("button", { name: "Upload" }).click();
  await (await opened).getByText("“a.jpg” is handed in.").waitFor();
  expect(await page.getByRole("textbox").inputValue()).toBe("See the photo");
});

browserTest("a class is marked by keyboard alone", async () => {
  const site = await writtenSite();
  for (const student of [site.zoe, site.sam])
    await student.post("/assignments/slab/questions/1", { "answer.a": "Parabolic" });
  site.clock.now = DUE + 1;
  const page = await openPage(site.ta, { viewport: { width: 1280, height: 800 } });
  await page.goto(`${site.part}?student=s1`);
  async function press(...keys: string[]) {
    const loaded = page.waitForEvent("load");
    for (const key of keys) await page.keyboard.press(key);
    await loaded;
  }
  await expectAccessible(page, "written-answer");
  await press("1", "2", "1", "c", "2", "Enter");
  expect(await site.scores("slab")).toEqual([1, 0]);
  await press("ArrowLeft");
  expect(await page.getByLabel("Comment").inputValue()).toBe("2");
  await press("1", "Enter");
  await press("1", "p", "1", ".", "5", "Enter");
  expect(await site.scores("slab")).toEqual([3, 1.5]);
  await expectAccessible(page, "written-part");
});
