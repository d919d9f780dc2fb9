import { expect, test } from "vitest";
import { issueCodes, revokeCode } from "../../src/course/people/access/codes.js";
import { enrol } from "../../src/course/people/enrol.js";
import { Client } from "./client.js";
import { PASSWORD, sampleSite } from "./sample-site.js";
import { joinFluids } from "./second-course.js";

async function inBothCourses() {
  const site = await sampleSite();
  const browser = await site.as("student");
  const heatToken = await browser.csrf();
  const fluidsCode = await joinFluids(site);
  const { location } = await browser.post("/sign-in", {
    code: fluidsCode,
    next: "/assignments/homework",
  });
  const copy = Object.assign(new Client(site.url), { cookies: new Map(browser.cookies) });
  const statuses = (client: Client) =>
    Promise.all(
      ["heat", "fluids"].map(
        async (slug) => (await client.get(`/assignments?course=${slug}`)).status,
      ),
    );
  return { ...site, browser, heatToken, fluidsCode, location, copy, statuses };
}

test("each address stays in its course, and a plain link finds the course that has it", async () => {
  const { browser, location } = await inBothCourses();
  expect((await browser.open(location)).text).toContain("Fluids homework");
  expect((await browser.get("/assignments/homework")).text).toContain("Homework 1");
  expect((await browser.get("/assignments/lab")).text).toContain("Fluids lab");
  expect((await browser.get("/assignments")).text).toContain("Also signed in to Fluids");
});

test("one course's form is not taken in the other", async () => {
  const { browser, heatToken } = await inBothCourses();
  const fields = { csrf: heatToken, "answer.a": "2400" };
  const address = "/assignments/homework/questions/1";
  expect((await browser.post(`${address}?course=fluids`, fields)).status).toBe(403);
  expect((await browser.post(address, fields)).status).toBe(303);
});

test("the same student signing in again keeps every open form, for two more weeks", async () => {
  const { browser, heatToken, code, clock, statuses } = await inBothCourses();
  clock.now += 13 * 86_400_000;
  await browser.post("/sign-in", { code });
  expect([await browser.csrf(), await statuses(browser)]).toEqual([heatToken, [200, 200]]);
  clock.now += 2 * 86_400_000;
  expect(await statuses(browser)).toEqual([200, 303]);
});

test("a form of a session that has ended is not taken for the other course's", async () => {
  const { browser, heatToken, course, student, act } = await inBothCourses();
  await revokeCode(course, student, act);
  const fields = { csrf: heatToken, "answer.a": "2400" };
  expect((await browser.post("/assignments/homework/questions/1", fields)).status).toBe(401);
});

test.each(["a classmate", "staff", "signing out"])("%s ends every earlier session", async (who) => {
  const { browser, copy, classmateCode, statuses } = await inBothCourses();
  expect(await statuses(copy)).toEqual([200, 200]);
  if (who === "a classmate") await browser.post("/sign-in", { code: classmateCode });
  else if (who === "signing out") await browser.post("/sign-out");
  else await browser.post("/staff/sign-in", { email: "ta@example.edu", password: PASSWORD });
  expect(await statuses(copy)).toEqual([303, 303]);
});

test("another person's sign-in to another course ends the first person's session", async () => {
  const site = await sampleSite();
  const browser = await site.as("classmate");
  await browser.post("/sign-in", { code: await joinFluids(site) });
  expect((await browser.get("/assignments/homework")).text).toContain("Fluids homework");
  expect((await browser.get("/assignments?course=heat")).status).toBe(303);
});

test("another person who has the same id in another course is not taken for the first", async () => {
  const { as, otherCourse, act } = await sampleSite();
  await enrol(otherCourse, [{ studentId: "s1", name: "Bo Sample", email: "bo@example.edu" }], act);
  const browser = await as("student");
  await browser.post("/sign-in", { code: (await issueCodes(otherCourse, act))[0].code });
  expect((await browser.get("/assignments")).text).toContain("Bo Sample");
  expect((await browser.get("/assignments?course=heat")).status).toBe(303);
});
