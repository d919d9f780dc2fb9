import { mkdirSync } from "node:fs";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import {
  chromium,
  type Browser,
  type BrowserContextOptions,
  type Locator,
  type Page,
} from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { found } from "../needs.js";
import type { Client } from "../server/client.js";
import { sweepsInFull } from "../sweep.js";

/** Every run plays the whole term. The tests of single pages make a sweep. */
export const termTest = test.runIf(found.chromium);
export const browserTest = test.runIf(found.chromium && sweepsInFull);

const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--no-pings",
  // Pages of the browser's own, which it would load for each window.
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIReloadButton,InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,PaintHolding,HttpsUpgrades",
];
/** One for all the tests of this process, with which it ends. Each page has a context of its own. */
let launched: Promise<Browser> | undefined;

/**
 * A phone-sized page, signed in as the client is. The test fails on a script error, a breach of
 * the content security policy, a missing style sheet or script, or a request to another site.
 */
export async function openPage(client: Client, options: BrowserContextOptions = {}) {
  const browser = await (launched ??= chromium.launch({
    executablePath: found.chromium,
    args: QUIET,
  }));
  const viewport = { width: 360, height: 740 };
  const context = await browser.newContext({ baseURL: client.url, viewport, ...options });
  await context.addCookies(
    [...client.cookies].map(([name, value]) => ({ name, value, url: client.url })),
  );

  const page = await context.newPage();
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) faults.push(message.text());
  });
  page.on("request", (request) => {
    if (!/^(http:\/\/(127\.0\.0\.1|localhost):|data:|blob:)/.test(request.url()))
      faults.push(request.url());
  });
  page.on("response", (response) => {
    const isAsset = ["stylesheet", "script", "font"].includes(response.request().resourceType());
    if (isAsset && response.status() >= 400) faults.push(response.url());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  return page;
}

/** Saves NAME-375.png and NAME-1280.png: the page on a phone and on a laptop. */
async function saveScreenshots(page: Page, folder: string, name: string) {
  mkdirSync(folder, { recursive: true });
  const before = page.viewportSize()!;
  for (const width of [375, 1280]) {
    await page.setViewportSize({ width, height: before.height });
    // A bar that sticks to the screen would else lie across the middle of the picture.
    await page.evaluate(() => scrollTo(0, 0));
    const path = join(folder, `${name}-${width}.png`);
    await page.screenshot({ path, fullPage: true, caret: "initial" });
  }
  await page.setViewportSize(before);
}

let checked = 0;

/**
 * No axe violation and no sideways scrolling, on each page in a full sweep and else on every eighth.
 * With SCREENSHOTS=DIR it also saves pictures.
 */
export async function expectAccessible(page: Page, name: string) {
  await page.waitForLoadState();
  if (process.env.SCREENSHOTS) await saveScreenshots(page, process.env.SCREENSHOTS, name);
  if (!sweepsInFull && checked++ % 8 > 0) return;
  // Without the legacy mode, each check would open a second page.
  const axe = new AxeBuilder({ page }).setLegacyMode();
  const { violations } = await axe
    .options({ preload: false, resultTypes: ["violations"] })
    .analyze();
  expect(
    violations.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].html.slice(0, 200)}`),
  ).toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(overflow, `${name} is wider than the screen`).toBeLessThanOrEqual(0);
}

/** Presses Tab until the target has the focus. */
export async function tabTo(target: Locator) {
  await target.waitFor();
  for (let presses = 0; presses < 200; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press("Tab");
  }
  expect.fail(`Tab never reaches ${target}`);
}

/** Waits for the text to appear. */
export async function expectText(target: Locator, text: string | RegExp) {
  const shown = async () => (await target.innerText()).replace(/\s+/g, " ");
  await expect.poll(shown, { timeout: 30_000 }).toMatch(text);
}
