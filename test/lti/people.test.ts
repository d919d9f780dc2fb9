import { describe, expect, test } from "vitest";
import { listStaff } from "../../src/course/people/access/staff.js";
import { dropStudent, enrol } from "../../src/course/people/enrol.js";
import { listStudents } from "../../src/course/people/roster.js";
import { fetchRoster } from "../../src/lti/roster.js";
import { finishJob } from "../server/finish-job.js";
import { engines } from "../store/fresh-database.js";
import { LECTURER, linkedSite, LMS, RULE, SAM, ZOE } from "./linked-site.js";
import { ASSISTANT, LEARNER, mockLms } from "./mock-lms.js";

const NOT_FOUND = "You were not found on this course's roster";
const BY_EMAIL = { id: "u3", roles: LEARNER, name: "Zoë Elsewhere", email: "S1@Example.edu" };

describe.each(engines)("on %s", (engine) => {
  test("a student is joined only by the rule that the instructor chose", async () => {
    const { launch, instructor, lmsPage } = await linkedSite({ engine });
    expect((await launch({ user: BY_EMAIL })).text).toContain(NOT_FOUND);
    expect(await lmsPage()).toContain("1 student cannot get in");

    await instructor.post(`${LMS}/rule`, { ...RULE, joinBy: "email" });
    expect((await launch({ user: SAM })).text).toContain(NOT_FOUND);
    expect((await launch({ user: BY_EMAIL })).text).toContain("Zoë Sample");
    expect(await lmsPage()).toContain("Zoë Sample (s1) E-mail");
  });

  test("the instructor can undo a join, which signs out, and make another", async () => {
    const { launch, instructor } = await linkedSite({ engine });
    const { client } = await launch({ user: ZOE });
    const member = /<option value="(\d+)">Zoë/.exec((await instructor.get(LMS)).html)![1];
    await instructor.post(`${LMS}/join`, { member, studentId: "" });
    expect((await client.get("/assignments")).status).toBe(303);
    expect((await launch({ user: ZOE })).text).toContain(NOT_FOUND);

    expect((await instructor.post(`${LMS}/join`, { member, studentId: "s7" })).status).toBe(404);
    await instructor.post(`${LMS}/join`, { member, studentId: "s2" });
    expect((await launch({ user: ZOE })).text).toContain("<b>Sam</b> Sample");
  });

  test.each(["canvas", "moodle"] as const)("%s's whole roster is fetched", async (kind) => {
    const site = await linkedSite({ engine, kind, rule: { newcomers: "enrol" } });
    const others = Array.from({ length: 120 }, (_, n) => ({
      id: `x${n}`,
      roles: LEARNER,
      sis: `n${n}`,
    }));
    const left = { id: "u4", roles: LEARNER, sis: "gone", status: "Inactive" };
    site.lms.state.roster = [LECTURER, left, ...others, ZOE];

    const { text } = await finishJob(site.instructor, site.instructor.post(`${LMS}/roster`));
    expect(text).toContain("Students in the LMS: 121. Joined to the roster: 121.");
    expect(text).toContain("joined to none of the LMS's students: <b>Sam</b> Sample (s2)");
    await fetchRoster(site.course, site.act);
    const ids = (await listStudents(site.course)).map(({ studentId }) => studentId);
    expect(ids).toEqual(["s1", "s2", ...others.map(({ sis }) => sis)]);
  });

  test("an LMS's teacher gets an account for this course alone, whatever their address", async () => {
    const site = await linkedSite({ engine, rule: { staff: "same" } });
    const { client, text } = await site.launch({
      user: { ...LECTURER, email: "outsider@example.edu" },
    });
    expect(text).toContain("Sample Lecturer");
    expect((await client.get(LMS)).status).toBe(200);
    expect((await client.get("/courses/fluids/staff")).status).toBe(403);
    expect((await client.get("/account")).text).not.toContain("outsider");
    const copy = await client.post("/courses/heat/copy", { title: "Next term", weeks: "52" });
    const fresh = await client.post("/courses", { title: "New", timeZone: "UTC", paperSize: "A4" });
    for (const { text } of [copy, fresh]) expect(text).toContain("cannot start a course");

    await site.instructor.post(`${LMS}/rule`, { ...RULE, staff: "ta" });
    expect((await client.get(LMS)).status).toBe(403);
    expect((await client.get("/courses/heat/staff")).status).toBe(200);
    await site.instructor.post(`${LMS}/unlink`, { sure: "on" });
    expect((await client.get("/courses/heat/staff")).status).toBe(403);
  });
});

test("nobody is joined to a student who is taken, in doubt or dropped", async () => {
  const rule = { joinBy: "email", newcomers: "enrol" };
  const { launch, course, act, student } = await linkedSite({ rule });
  await launch({ user: BY_EMAIL });
  expect((await launch({ user: { ...BY_EMAIL, id: "u5" } })).text).toContain(NOT_FOUND);

  await enrol(course, [{ studentId: "s3", name: "Twin Sample", email: "s2@example.edu" }], act);
  const twin = { id: "u6", roles: LEARNER, email: "s2@example.edu" };
  expect((await launch({ user: twin })).text).toContain(NOT_FOUND);
  expect((await launch({ user: { ...SAM, sis: "S2" } })).text).toContain(NOT_FOUND);

  await dropStudent(course, student, act);
  expect((await launch({ user: BY_EMAIL })).text).toContain("no longer on this course's roster");
  expect(await listStudents(course, { dropped: true })).toHaveLength(3);
});

test("a newcomer is enrolled with papers, even where the LMS tells nothing of them", async () => {
  const { launch } = await linkedSite({ rule: { newcomers: "enrol" } });
  const { text } = await launch({ user: { id: "u7", roles: LEARNER }, assignment: "homework" });
  expect(text).toContain("Heat loss through a wall");
});

test("unless the rule lets them in, staff use their own accounts", async () => {
  const site = await linkedSite();
  expect((await site.launch({ user: LECTURER })).text).toContain("Sign in as staff");
  const signedIn = await site.launch({ user: LECTURER, assignment: "homework" }, site.instructor);
  expect(signedIn.text).toContain("Sample instructor");
  expect(await listStaff(site.course)).toHaveLength(2);
});

test("the role is the one in this LMS course, at the latest launch", async () => {
  const { launch, course } = await linkedSite({ rule: { staff: "same" } });
  const roleNow = async () => (await listStaff(course)).find(({ name }) => name === ZOE.name)?.role;
  await launch({ user: { ...ZOE, roles: ASSISTANT } });
  expect(await roleNow()).toBe("ta");

  const elsewhere = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor";
  const { text } = await launch({ user: { ...ZOE, roles: [elsewhere, ...LEARNER] } });
  expect(text).toContain("Zoë Sample");
  expect(await roleNow()).toBeUndefined();
});

test("a token follows no redirect or page to another host, and half a roster is not used", async () => {
  const { lms, course, act, url, clock } = await linkedSite({ rule: { newcomers: "enrol" } });
  const unregistered = await mockLms("canvas", url, clock);
  const members = [{ user_id: "u8", roles: LEARNER }];

  lms.state.intercept = (_req, res) => res.redirect(307, `${unregistered.url}/roster`);
  await expect(fetchRoster(course, act)).rejects.toThrow("a redirect, which is not followed");
  lms.state.intercept = (_req, res) =>
    res.links({ next: `${unregistered.url}/roster` }).json({ members });
  await expect(fetchRoster(course, act)).rejects.toThrow("not one of its registered addresses");
  lms.state.intercept = (_req, res) => res.links({ next: "/roster" }).json({ members });
  await expect(fetchRoster(course, act)).rejects.toThrow("no last page");

  expect(unregistered.state.requests).toEqual([]);
  expect(await listStudents(course)).toHaveLength(2);
});
