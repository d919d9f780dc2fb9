import { describe, expect, test } from "vitest";
import { startClock } from "../../src/course/answering/sitting.js";
import { studentAssignments } from "../../src/course/answering/student-view.js";
import { accommodate } from "../../src/course/assignments/accommodate.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { closeAssignment } from "../../src/course/assignments/release.js";
import { auditLog } from "../../src/course/audit.js";
import { copyCourse } from "../../src/course/copy-course.js";
import { paperOf } from "../../src/course/papers/printed-paper.js";
import { enrol } from "../../src/course/people/enrol.js";
import { mergeStudents } from "../../src/course/people/merge/merge-students.js";
import { findStudent } from "../../src/course/people/roster.js";
import { previewStanding, setStanding } from "../../src/course/people/standing.js";
import { act, draft, NOW, sampleCourse, winter } from "../course/sample-course.js";
import { engines } from "../store/fresh-database.js";
import { sampleSite } from "./sample-site.js";

const HOMEWORK = "opens: 2027-02-01 09:00\ndue: 2027-02-08 23:59\n";
const LATER_B = `${HOMEWORK}sections: { b: { opens: 2027-02-03 09:00, due: 2027-02-10 23:59 } }\n`;
const EXAM = "kind: exam\nopens: 2027-02-02 10:00\ndue: 2027-02-02 11:00\n";
const at = (time) => ({ ...act, now: winter(time) });

describe.each(engines)("dates by section on %s", (engine) => {
  /** Ana has the class's dates, and Ben is in section B. */
  async function withSections(text = LATER_B) {
    const sample = await sampleCourse(engine, text);
    await setStanding(sample.course, sample.ben, { section: "B" }, act);
    return sample;
  }

  test("a section opens, is due and is printed by its own dates", async () => {
    const { course, assignment, ben, view, submit, work } = await withSections();
    expect(await studentAssignments(course, ben, NOW)).toEqual([]);
    await expect(view(NOW, ben)).rejects.toMatchObject({ status: 404 });
    const last = winter("2027-02-10T23:59:59");
    expect((await submit({ a: "1" }, last, ben)).parts[0].verdict).toBe("wrong");
    await expect(submit({ a: "1" }, last)).rejects.toMatchObject({ status: 403 });
    const printed = paperOf(course, assignment, await work(ben));
    expect(printed.subtitle).toBe("Due Wed 10 Feb 2027, 23:59 CET");
  });

  test("the late period follows the section's deadline, and an extension follows both", async () => {
    const sample = await withSections(`${LATER_B}closes: 2027-02-09 23:59`);
    const { course, assignment, ben, view } = sample;
    const now = winter("2027-02-04T10:00");
    expect((await view(now, ben)).closes).toBe(winter("2027-02-11T23:59"));
    const extend = (due) => accommodate(course, assignment, ben, { due: winter(due) }, act);
    await expect(extend("2027-02-09T12:00")).rejects.toThrow("the deadline for their section");
    await extend("2027-02-12T12:00");
    expect((await view(now, ben)).closes).toBe(winter("2027-02-13T12:00"));
  });

  test("solutions wait for the last section, which a closing does not stop", async () => {
    const { course, assignment, ben, view } = await withSections();
    await closeAssignment(course, assignment, at("2027-02-08T12:00"));
    const waiting = await view(winter("2027-02-09T10:00"));
    expect(waiting).toMatchObject({ state: "closed", waitsForSection: true });
    expect(waiting.questions[0].solution).toBeUndefined();
    expect((await view(winter("2027-02-09T10:00"), ben)).state).toBe("open");
    expect((await view(winter("2027-02-11T00:00"))).questions[0].solution).toBeDefined();
  });

  test("a class list that would move a grade leaves that to a previewed, logged move", async () => {
    const sample = await sampleCourse(engine, `${LATER_B}late: { penalty: 50% }`);
    const { course, ana, ben, submit, right, grade } = sample;
    const later = at("2027-02-09T12:00");
    await submit({ a: `${(await right()).flux} W/m^2` }, later.now);
    const { score } = await grade();
    expect(score).toBeGreaterThan(0);
    const list = [ana, ben].map(({ studentId, name }) => ({ studentId, name, section: "B" }));
    const { notices } = await enrol(course, list, later);
    expect(notices).toEqual([expect.stringContaining("(s1) is not moved to section B")]);
    expect((await findStudent(course, "s2")).section).toBe("B");
    expect((await grade()).score).toBe(score);

    const { assignments, token } = await previewStanding(course, ana, { section: "B" }, later.now);
    expect(assignments[0].effects.moves[0].after.score).toBe(2 * score);
    await setStanding(course, ana, { section: "B" }, later, { expect: token });
    expect((await grade()).score).toBe(2 * score);
    expect((await auditLog(course))[0].summary).toContain("late penalty was 50% and is 0%");
  });

  test("a section without students is named, and a copy moves its dates", async () => {
    const { course, republish } = await sampleCourse(engine, HOMEWORK);
    expect((await republish(LATER_B)).notices.join()).toContain("No student is in section b");
    const copy = await copyCourse(course, { slug: "next", title: "Next", days: 7 }, act);
    expect((await getAssignment(copy, "hw")).rules.sections).toEqual([
      { section: "b", opens: winter("2027-02-10T09:00"), due: winter("2027-02-17T23:59") },
    ]);
  });
});

test.each([
  [`${HOMEWORK}sections: { B: { opens: 2027-02-09 } }`, "for section B, `due` is not after"],
  ["sections: { B: { due: soon } }", '"soon" is not a date'],
  ["sections: { B: { due: 2027-02-09 }, b: { due: 2027-02-10 } }", "listed twice"],
  ["sections: { B: {} }", "has no dates"],
  ["sections: { B: { attempts: 2 } }", "attempts"],
  ["kind: exam\nsections: { B: { opens: 2027-02-09 } }", "on paper only"],
])("%j is refused", (text, problem) => {
  expect(() => draft(text)).toThrow(problem);
});

describe.each(engines)("a time factor on %s", (engine) => {
  test("lengthens a running clock past the closing time, and extra minutes come on top", async () => {
    const { course, assignment, ana, view } = await sampleCourse(engine, `${EXAM}time_limit: 60`);
    await startClock(course, ana, "hw", NOW);
    await setStanding(course, ana, { timeFactor: 1.5 }, at("2027-02-02T10:20"));
    const ends = winter("2027-02-02T11:30");
    expect(await view()).toMatchObject({ minutes: 90, ends, timeFactor: 1.5 });
    await accommodate(course, assignment, ana, { extraMinutes: 10 }, act);
    expect(await view()).toMatchObject({ minutes: 100, ends: winter("2027-02-02T11:40") });
  });

  test.each([
    [EXAM, "2027-02-02T11:30"],
    [HOMEWORK, "2027-02-08T23:59"],
    [`kind: exam\n${HOMEWORK}`, "2027-02-08T23:59"],
    [`${HOMEWORK}time_limit: 25 min`, "2027-02-09T00:12"],
  ])("holds for %j, published later", async (text, due) => {
    const { course, ana, view, republish } = await sampleCourse(engine);
    await setStanding(course, ana, { timeFactor: 1.5 }, act);
    await republish(text);
    expect((await view()).due).toBe(winter(due));
  });

  test("outlasts a merge of two records", async () => {
    const { course, ana, ben, view } = await sampleCourse(engine, `${EXAM}time_limit: 60`);
    await setStanding(course, ben, { timeFactor: 2 }, act);
    await mergeStudents(course, ben, ana, act);
    expect((await view()).minutes).toBe(120);
  });
});

const hidden = ({ html }) =>
  Object.fromEntries(
    [...html.matchAll(/type="hidden" name="([^"]+)" value="([^"]*)"/g)].map((box) => box.slice(1)),
  );

test("the page of dates by section previews, saves, and refuses a stale form", async () => {
  const site = await sampleSite();
  await setStanding(site.course, site.student, { section: "A" }, site.act);
  const instructor = await site.as("instructor");
  const path = "/courses/heat/assignments/homework/sections";
  const form = hidden(await instructor.get(path));
  const wrong = await instructor.post(path, { ...form, "opens.0": "2027-03-01T09:00" });
  expect(wrong.text).toMatch(/for section A, .due. is not after .opens./i);
  expect(wrong.html).toContain('value="2027-03-01T09:00"');

  const preview = await instructor.post(path, { ...form, "due.0": "2027-02-01T12:00" });
  expect(preview.text).toContain("It closes at once for 1 student.");
  const state = async () => (await site.api.get("/api/v1/assignments/homework")).json.state;
  expect(await state()).toBe("open");
  const hub = await instructor.open((await instructor.post(path, hidden(preview))).location);
  expect(hub.text).toContain("Open (section A: closed)");
  expect(await state()).toBe("closed");
  expect((await instructor.post(path, form)).status).toBe(409);
});

test("time and a half is previewed, and then shown to staff and to the student", async () => {
  const site = await sampleSite();
  const instructor = await site.as("instructor");
  const path = "/courses/heat/roster/s1/standing";
  expect((await instructor.post(path, { timeFactor: "50" })).text).toContain("from 1 to 5");
  const preview = await instructor.post(path, { timeFactor: "1,5" });
  expect(preview.text).toContain("90 minutes (was 60)");
  await instructor.post(path, hidden(preview));
  expect((await instructor.get("/courses/heat/roster")).text).toContain("Zoë Sample Time ×1.5");
  const page = await (await site.as("student")).get("/assignments/exam");
  expect(page.text).toContain("You have time and a half.");
  expect(page.text).toContain("You have 90 minutes");
});
