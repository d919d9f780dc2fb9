import { describe, expect, test } from "vitest";
import { createCourse, listCourses } from "../../src/course/course.js";
import { offerFirstRun } from "../../src/course/people/access/first-run.js";
import { listStaff } from "../../src/course/people/access/staff.js";
import { engines } from "../store/fresh-database.js";
import { Client } from "./client.js";
import { emptySite, PASSWORD, sampleSite } from "./sample-site.js";

const person = { name: "Sample Teacher", email: "teacher@example.edu", password: PASSWORD };
const settings = {
  title: "Wärme 2027",
  timeZone: "Europe/Berlin",
  decimalMark: ",",
  paperSize: "Letter",
};

async function invitation(instructor: Client, role = "ta") {
  const { html } = await instructor.post("/courses/heat/staff/invitations", { role });
  return /\/invitation\/[\w-]+/.exec(html)![0];
}

describe.each(engines)("on %s", (engine) => {
  test("the first-run link makes one account and its course, and survives a mistake", async () => {
    const { url, db, clock } = await emptySite({ engine });
    const [older, link] = [
      await offerFirstRun(db, clock.now),
      await offerFirstRun(db, clock.now),
    ].map((token) => `/setup/${token}`);
    const client = new Client(url);
    expect((await client.get(link)).status).toBe(200);
    const mistake = await client.post(link, { ...person, ...settings, timeZone: "Mars" });
    expect(mistake.text).toContain('"Mars" is not a time zone');
    expect(mistake.html).toContain('value="Sample Teacher"');
    expect(mistake.html).not.toContain(PASSWORD);

    const { location } = await client.post(link, { ...person, ...settings });
    expect(location).toBe("/courses/warme-2027");
    expect((await client.open(location)).text).toContain("Your account and your course are ready.");
    expect(await listCourses(db)).toMatchObject([settings]);
    expect([(await client.get(link)).status, (await client.get(older)).status]).toEqual([404, 404]);
    expect(await offerFirstRun(db, clock.now)).toBeUndefined();
  });

  test("the first account takes over a course that the command line made", async () => {
    const { url, db, clock } = await emptySite({ engine });
    const course = await createCourse(db, { slug: "course" }, clock.now);
    await new Client(url).post(`/setup/${await offerFirstRun(db, clock.now)}`, {
      ...person,
      ...settings,
    });
    expect(await listCourses(db)).toMatchObject([
      { slug: "course", secret: course.secret, ...settings },
    ]);
    expect(await listStaff(course)).toMatchObject([{ email: person.email, role: "instructor" }]);
  });

  test("of two who race for an invitation, one joins", async () => {
    const { url, as, course } = await sampleSite({ engine });
    const link = await invitation(await as("instructor"));
    const join = (email: string) => new Client(url).post(link, { ...person, email });
    const replies = await Promise.all([join("one@example.edu"), join("two@example.edu")]);
    expect(replies.map(({ status }) => status).sort()).toEqual([303, 404]);
    expect((await listStaff(course)).map(({ role }) => role)).toEqual(["instructor", "ta", "ta"]);
  });
});

test("an invitation is no way into an existing account, nor into another kind of link", async () => {
  const { url, as } = await sampleSite();
  const link = await invitation(await as("instructor"));
  const client = new Client(url);
  const outsider = { ...person, email: "outsider@example.edu" };
  expect((await client.post(link, { ...outsider, password: "not their password" })).status).toBe(
    400,
  );
  expect((await client.post(link.replace("invitation", "recovery"), person)).status).toBe(404);
  await client.post(link, outsider);
  expect((await client.get("/courses")).text).toContain("Heat Transfer TA Fluids instructor");
});

test("an invitation ends when it is withdrawn, and after a week", async () => {
  const { as, clock } = await sampleSite();
  const instructor = await as("instructor");
  const withdrawn = await invitation(instructor);
  await instructor.post("/courses/heat/staff/invitations/withdraw");
  expect((await instructor.get(withdrawn)).status).toBe(404);
  const expired = await invitation(instructor);
  clock.now += 7 * 86_400_000;
  expect((await instructor.get(expired)).status).toBe(404);
});

test("a removed TA is out at once, and the last instructor cannot leave", async () => {
  const { as, accounts } = await sampleSite();
  const [instructor, ta] = [await as("instructor"), await as("ta")];
  await instructor.post(`/courses/heat/staff/${accounts.ta.id}/remove`);
  expect((await ta.get("/courses/heat/staff")).status).toBe(403);
  const refused = await instructor.post(`/courses/heat/staff/${accounts.instructor.id}/remove`);
  expect([refused.status, refused.text]).toEqual([
    409,
    expect.stringContaining("needs an instructor"),
  ]);
});

test("an instructor starts a second course of the same title, and changes its settings", async () => {
  const { as, db } = await sampleSite();
  const instructor = await as("instructor");
  expect((await instructor.post("/courses", { ...settings, title: "Heat" })).location).toBe(
    "/courses/heat-2",
  );
  await instructor.post("/courses/heat-2/settings", { ...settings, decimalMark: "" });
  expect((await listCourses(db)).at(-1)).toMatchObject({ ...settings, decimalMark: null });
});

test("the navigation shows only what the person may open", async () => {
  const { as } = await sampleSite();
  const link = 'href="/courses/heat/settings"';
  expect((await (await as("instructor")).get("/courses/heat/staff")).html).toContain(link);
  expect((await (await as("ta")).get("/courses/heat/staff")).html).not.toContain(link);
});
