import type { BrowserContextOptions, Page, Route } from "playwright-core";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { reviewQueue } from "../../src/course/hand-ins/review/review-queue.js";
import { sampleSite } from "../server/sample-site.js";
import { openPage } from "./browser.js";

export const EXAM = "kind: exam\nopens: 2027-02-01\ntime_limit: 60 min";
export const HOUR = 3_600_000;
export const PATIENTLY = { timeout: 30_000 };
export const SAVES = /\/questions\/\d+\?/;

export const heatRate = (page: Page) => page.getByRole("textbox", { name: /At what rate/ });
export const temperature = (page: Page) => page.getByRole("textbox", { name: /How warm/ });

/** A student at the assignment `quiz`, on a server whose clock runs. Timed work is started. */
export async function sitting(rules: string, options?: BrowserContextOptions) {
  const site = await sampleSite();
  const { clock, course, api } = site;
  let offset = clock.now - Date.now();
  Object.defineProperty(clock, "now", {
    get: () => Date.now() + offset,
    set: (now) => (offset = now - Date.now()),
  });
  const publishQuiz = (questions: string) =>
    site.publishYaml("quiz", `title: Quiz\nquestions: [${questions}]\n${rules}`);
  await publishQuiz("wall, every-part");
  const page = await openPage(await site.as("student"), options);
  if (rules.includes("time_limit")) await api.postJson("/api/v1/assignments/quiz/start", {});
  const view = async () => (await api.get("/api/v1/assignments/quiz")).json;
  const ends = Date.parse((await view()).ends);

  return {
    ...site,
    ...{ page, view, ends, publishQuiz },
    main: page.locator("main"),
    bar: page.locator(".progress"),
    open: () => page.goto("/assignments/quiz"),
    /** Lets time pass as it does for a sleeping laptop: only the device's date moves. */
    async sleep(ms: number) {
      clock.now += ms;
      await setDateForward(page, ms);
    },
    saved: async (question = 1): Promise<string[]> =>
      (await view()).questions[question - 1].parts.map(({ typed }: never) => typed),
    inReview: async () => (await reviewQueue(course, await getAssignment(course, "quiz"))).delayed,
  };
}

export function setDateForward(page: Page, ms: number) {
  return page.evaluate((ms) => {
    const before = Date.now;
    Date.now = () => before() + ms;
  }, ms);
}

/** Holds back the next save, and lets later ones through. */
export async function holdNextSave(page: Page) {
  const held: Route[] = [];
  await page.route(SAVES, (route) => (held.length ? route.continue() : void held.push(route)));
  return held;
}
