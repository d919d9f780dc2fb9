import { expect, test } from "vitest";
import { auditLog } from "../../src/course/audit.js";
import { setRole } from "../../src/course/people/access/staff.js";
import { sampleSite } from "./sample-site.js";

const password = "another long password";

async function siteWithLinks() {
  const site = await sampleSite();
  const instructor = await site.as("instructor");
  const ask = () => instructor.post(`/courses/heat/staff/${site.accounts.ta.id}/recovery`);
  const link = async () => /\/recovery\/[\w-]+/.exec((await ask()).html)[0];
  const use = async (path) => (await (await site.as("anonymous")).post(path, { password })).status;
  return { ...site, ask, link, use };
}

test("a colleague's newest link works once, and both steps are logged", async () => {
  const { course, link, use, as } = await siteWithLinks();
  const [older, newer] = [await link(), await link()];
  expect([await use(older), await use(newer), await use(newer)]).toEqual([404, 303, 404]);
  const credentials = { email: "ta@example.edu", password };
  expect((await (await as("anonymous")).post("/staff/sign-in", credentials)).status).toBe(303);
  const [used, made] = await auditLog(course);
  expect(used.summary).toContain("password of Sample ta was changed");
  expect(made.author).toContain("Sample instructor");
});

test("an account with rights in another's course gets no link, and an earlier one stops", async () => {
  const { otherCourse, accounts, act, ask, link, use } = await siteWithLinks();
  const earlier = await link();
  await setRole(otherCourse, accounts.ta, "ta", act);
  expect((await ask()).text).toContain("gradeflux access --recover ta@example.edu");
  expect(await use(earlier)).toBe(404);
  await setRole(otherCourse, accounts.instructor, "instructor", act);
  expect(await use(await link())).toBe(303);
});

test("a link ends after a day, or when its maker leaves the staff", async () => {
  const { course, accounts, act, clock, link, use } = await siteWithLinks();
  const old = await link();
  clock.now += 86_400_000;
  expect(await use(old)).toBe(404);
  const fresh = await link();
  await setRole(course, accounts.outsider, "instructor", act);
  await setRole(course, accounts.instructor, null, act);
  expect(await use(fresh)).toBe(404);
});
