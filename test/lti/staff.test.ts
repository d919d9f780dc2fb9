import { describe, expect, test } from "vitest";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { listStaff, setRole } from "../../src/course/people/access/staff.js";
import { enrol } from "../../src/course/people/enrol.js";
import { listStudents } from "../../src/course/people/roster.js";
import { fetchRoster } from "../../src/lti/roster.js";
import { engines } from "../store/fresh-database.js";
import { LECTURER, linkedSite, LMS, ZOE } from "./linked-site.js";
import { ASSISTANT, LEARNER, TEACHER, TEST_STUDENT } from "./mock-lms.js";

const TUTOR = { id: "t1", roles: TEACHER, nonEditing: true, name: "Sample Tutor", sis: "T1" };
const EDITOR = { id: "t2", roles: TEACHER, name: "Sample Editor", sis: "T2" };

async function openSite(options: Parameters<typeof linkedSite>[0] = {}) {
  const rule = { newcomers: "enrol", staff: "same" };
  const site = await linkedSite({ kind: "moodle", rule, ...options });
  site.lms.state.roster = [ZOE, TUTOR, EDITOR];
  const ids = async () => (await listStudents(site.course)).map(({ studentId }) => studentId);
  const staffNamed = async ({ name }: { name: string }) =>
    (await listStaff(site.course)).find((account) => account.name === name);
  return { ...site, ids, staffNamed, fetch: () => fetchRoster(site.course, site.act) };
}

describe.each(engines)("on %s", (engine) => {
  test("Moodle's non-editing teacher is a TA, and no student", async () => {
    const { launch, fetch, ids, staffNamed, lmsPage } = await openSite({ engine });
    for (const user of [TUTOR, EDITOR]) await launch({ user });
    expect((await staffNamed(TUTOR))?.role).toBe("ta");
    expect((await staffNamed(EDITOR))?.role).toBe("instructor");
    expect(await fetch()).toMatchObject({ listed: 1, joined: 1 });
    expect(await ids()).toEqual(["s1", "s2"]);
    expect(await lmsPage()).not.toContain("cannot get in");
  });

  test("a teacher who was enrolled before we knew them is dropped, with the refused grade", async () => {
    const { launch, ids, course, clock, drain, lmsPage } = await openSite({ engine });
    await launch({ user: { ...EDITOR, roles: LEARNER }, assignment: "homework" });
    const [, , enrolled] = await listStudents(course);
    await submitAnswers(
      course,
      enrolled,
      "homework",
      { question: 1, answers: { a: "2400" } },
      clock.now,
    );
    await drain();
    expect(await lmsPage()).toContain(
      "400: Incorrect score received. Moodle takes grades only for",
    );

    await launch({ user: EDITOR });
    await drain();
    expect(await ids()).toEqual(["s1", "s2"]);
    expect(await lmsPage()).not.toContain("not sent");
  });

  test("the roster, too, shows that someone who was enrolled is a teacher", async () => {
    const { launch, fetch, ids } = await openSite({ engine });
    await launch({ user: { ...EDITOR, roles: LEARNER } });
    expect(await ids()).toContain("T2");
    await fetch();
    expect(await ids()).not.toContain("T2");
  });

  test("someone who waits can be dismissed for good, and still be joined by hand", async () => {
    const { fetch, instructor, lmsPage, launch } = await openSite({ engine, rule: {} });
    await fetch();
    const member = /name="member" value="(\d+)">Dismiss/.exec((await instructor.get(LMS)).html)![1];
    await instructor.post(`${LMS}/dismiss`, { member });
    await fetch();
    expect(await lmsPage()).not.toContain("cannot get in");
    await instructor.post(`${LMS}/join`, { member, studentId: "s2" });
    expect((await launch({ user: { ...TUTOR, roles: LEARNER } })).text).toContain("Sam</b> Sample");
    expect((await instructor.post(`${LMS}/dismiss`, { member })).status).toBe(409);
  });
});

test("without Moodle's roster a teacher comes in as a TA, until they are promoted here", async () => {
  const { launch, lms, staffNamed, course, act } = await openSite();
  lms.state.intercept = (_req, res) => res.sendStatus(403);
  await launch({ user: EDITOR });
  const account = (await staffNamed(EDITOR))!;
  expect(account.role).toBe("ta");
  await setRole(course, account, "instructor", act);
  await launch({ user: EDITOR });
  expect((await staffNamed(EDITOR))?.role).toBe("instructor");
});

test("a TA who has an account here is not enrolled from the roster", async () => {
  const { lms, fetch, ids } = await openSite();
  lms.state.roster = [{ ...TUTOR, email: "TA@example.edu" }];
  await fetch();
  expect(await ids()).toEqual(["s1", "s2"]);
});

test("switching role to student gives staff a preview, and nobody else any rights", async () => {
  const { launch, ids, staffNamed } = await openSite();
  const { client } = await launch({ user: EDITOR });
  const switched = { user: { ...EDITOR, roles: LEARNER }, assignment: "homework" };
  expect((await launch(switched, client)).text).toMatch(
    /This is a preview.*Heat loss through a wall/,
  );

  const signedOut = await launch(switched);
  expect(signedOut.text).toContain("leads a student to Homework 1");
  expect((await signedOut.client.get("/courses/heat/staff")).status).toBe(303);
  expect(await ids()).toEqual(["s1", "s2"]);
  expect((await staffNamed(EDITOR))?.role).toBe("instructor");
});

test("former staff who are joined by hand are students, and lose their role", async () => {
  const { launch, instructor, staffNamed } = await openSite();
  await launch({ user: TUTOR });
  const member = /<option value="(\d+)">Sample Tutor/.exec((await instructor.get(LMS)).html)![1];
  await instructor.post(`${LMS}/join`, { member, studentId: "s1" });
  expect((await launch({ user: { ...TUTOR, roles: LEARNER } })).text).toContain("Zoë Sample");
  expect(await staffNamed(TUTOR)).toBeUndefined();
});

test("names on Moodle's roster are read as HTML, also those that were stored so", async () => {
  const { lms, fetch, course, act } = await openSite();
  await enrol(course, [{ studentId: "s3", name: "Old &amp; Sample" }], act);
  const named = (name: string, sis: string) => ({ id: sis, roles: LEARNER, name, sis });
  lms.state.roster = [named("Old & Sample", "s3"), named("<New> & Sample", "s4")];
  await fetch();
  const names = (await listStudents(course)).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(["Old & Sample", "<New> & Sample"]));
});

test("Canvas's Test Student gets a preview, and an unexpanded variable is no id", async () => {
  const { launch, lms, fetch, ids, instructor } = await openSite({ kind: "canvas" });
  const user = { id: "x1", roles: TEST_STUDENT, name: "Test Student" };
  expect((await launch({ user, assignment: "homework" }, instructor)).text).toContain("a preview");
  lms.state.roster = [user];
  expect((await fetch()).listed).toBe(0);

  for (const id of ["n1", "n2"]) await launch({ user: { id, roles: LEARNER } });
  const madeUp = expect.stringMatching(/^lms-/);
  expect((await ids()).sort()).toEqual([madeUp, madeUp, "s1", "s2"]);
});

test("with our developer key, Canvas tells a teacher who is also a TA from a TA", async () => {
  const { launch, lms, instructor, registration, staffNamed } = await openSite({ kind: "canvas" });
  lms.tool.custom = JSON.parse(
    /"custom_fields": (\{.*?\})/.exec((await instructor.get(registration)).text)![1],
  );
  await launch({
    user: { ...LECTURER, roles: ASSISTANT, enrolments: "TaEnrollment,TeacherEnrollment" },
  });
  await launch({ user: { ...TUTOR, roles: ASSISTANT, enrolments: "TaEnrollment" } });
  expect((await staffNamed(LECTURER))?.role).toBe("instructor");
  expect((await staffNamed(TUTOR))?.role).toBe("ta");
});
