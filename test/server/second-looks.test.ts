import { expect, test } from "vitest";
import { studentAssignment } from "../../src/course/answering/student-view.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { releaseMarks, withdrawMarks } from "../../src/course/assignments/release.js";
import { auditLog } from "../../src/course/audit.js";
import { overridePoints } from "../../src/course/grades/overrides.js";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import { countWaiting, reviewQueue } from "../../src/course/hand-ins/review/review-queue.js";
import { importResponses } from "../../src/course/hand-ins/sheets/import-responses.js";
import { issueSpares } from "../../src/course/papers/issue-spares.js";
import { loadWork } from "../../src/course/papers/load-work.js";
import { tieSpare } from "../../src/course/papers/spares.js";
import { mergeStudents } from "../../src/course/people/merge/merge-students.js";
import { QuestionResolver } from "../../src/course/questions/resolver.js";
import { engines } from "../store/fresh-database.js";
import { formFields } from "./form-fields.js";
import { sampleSite } from "./sample-site.js";

const AFTER_THE_EXAM = Date.parse("2027-02-04T10:00Z");

/** The student s1 and a TA at one assignment. Its first question has the keys 2400 W and 10 °C. */
async function scene(slug: string, engine?: string) {
  const site = await sampleSite({ engine });
  const { course, clock } = site;
  const [student, ta] = [await site.as("student"), await site.as("ta")];
  const [own, staff] = [`/assignments/${slug}`, `/courses/heat/assignments/${slug}`];
  const assignment = () => getAssignment(course, slug);
  const queue = async () => reviewQueue(course, await assignment());
  const view = (who = site.student) =>
    studentAssignment(course, who, slug, clock.now, { preview: true });
  const replyPath = async () => `${staff}/review/second-looks/${(await queue()).secondLooks[0].id}`;
  return {
    ...{ site, student, ta, own, staff, assignment, queue, view, replyPath },
    answer: (answers: object, question = 1) =>
      site.api.postJson(`/api/v1${own}/answers`, { question, answers }),
    async ask(part: string, reason = "Look at my sign", question = 1) {
      const { variant } = (await view()).questions[question - 1];
      return student.post(`${own}/second-looks`, { variant: String(variant), part, reason });
    },
    async reply(typed: object) {
      const path = await replyPath();
      return ta.post(path, { ...formFields((await ta.get(path)).html, "second-looks"), ...typed });
    },
  };
}

test.each(engines)(
  "a request goes to Review, and the reply back to the student, on %s",
  async (engine) => {
    const { site, student, ta, own, staff, answer, queue, reply, replyPath, view } = await scene(
      "homework",
      engine,
    );
    await answer({ a: "-2400" });
    const links = [...(await student.get(own)).html.matchAll(/href="([^"]*second-looks\?[^"]*)"/g)];
    expect(links).toHaveLength(1);
    const form = await student.get(links[0][1].replaceAll("&amp;", "&").replaceAll("&#x3D;", "="));
    expect(form.text).toMatch(/Your answer\s*-2400\s*Points\s*0 of 2/);
    const asked = { ...formFields(form.html, "second-looks"), reason: "<b>Inward</b> is positive" };
    for (let clicks = 0; clicks < 2; clicks++)
      expect((await student.post(`${own}/second-looks`, asked)).status).toBe(303);
    expect(countWaiting(await queue())).toBe(1);

    expect((await ta.get(`${staff}/review`)).text).toMatch(
      /second look 1 1a · Zoë Sample.*<b>Inward/,
    );
    expect((await ta.get(await replyPath())).text).toMatch(
      /concrete wall.*<b>Inward.*-2400.*Key\s*2400.*keep the key out/,
    );
    await reply({ reply: "Half for the sign", points: "1" });
    expect(countWaiting(await queue())).toBe(0);
    expect((await view()).score).toBe(1);
    expect((await auditLog(site.course))[0]).toMatchObject({
      ...{ summary: "Second look at 1a: 0 → 1", reason: "Half for the sign" },
      student: site.student.id,
    });

    // Staff who look through the student's eyes do not read it for them.
    await ta.get("/courses/heat/view-as/s1/homework");
    expect((await student.get("/assignments")).text).toContain("second look has a reply");
    const page = await student.get(own);
    expect(page.text).toMatch(/Read their reply.*Half for the sign The points went from 0 to 1/);
    expect(page.html).not.toContain("<b>Inward");
    expect((await student.get("/assignments")).text).not.toContain("has a reply");
    expect((await ta.get("/courses/heat/students/s1/homework")).text).toMatch(
      /is positive.*Half for the sign/,
    );
    expect((await (await site.as("classmate")).get(own)).text).not.toContain("Half for the sign");
  },
);

test("a part has one open request, which only its student can withdraw", async () => {
  const { site, student, ta, own, answer, ask, queue, replyPath } = await scene("homework");
  await answer({ a: "1" });
  await answer({ c: "Air insulates" }, 2);
  expect((await ask("b")).text).toContain("once you can see its mark");
  expect((await ask("c", "Kept words", 2)).text).toMatch(/already waits to be marked.*Kept words/);
  expect((await ask("z")).status).toBe(404);
  expect((await ask("a", " ")).text).toContain("reason is missing");
  expect((await ask("a", "x".repeat(2001))).text).toContain("Shorten it to 2000");
  await ask("a");
  expect((await ask("a", "Another")).text).toContain("already asked about 1a");

  const path = await replyPath();
  const stale = formFields((await ta.get(path)).html, "second-looks");
  const withdraw = `${own}/second-looks/${(await queue()).secondLooks[0].id}/withdraw`;
  expect((await (await site.as("classmate")).post(withdraw)).status).toBe(404);
  await student.post(withdraw);
  expect((await ta.post(path, { ...stale, reply: "Too late" })).text).toMatch(
    /has withdrawn.*Too late/,
  );
  expect((await ask("a", "Another")).status).toBe(303);
  expect((await queue()).secondLooks.map(({ reason }) => reason)).toEqual(["Another"]);
});

test("a stale reply undoes no newer points, and no other reply", async () => {
  const { site, ta, answer, ask, assignment, reply, replyPath, view } = await scene("homework");
  await answer({ a: "1" });
  await ask("a");
  const path = await replyPath();
  const stale = {
    ...formFields((await ta.get(path)).html, "second-looks"),
    reply: "My words",
    points: "0.5",
  };
  const change = { student: site.student.id, question: 1, part: "a", points: 2 };
  await overridePoints(site.course, await assignment(), [change], { ...site.act, reason: "Fine" });
  const refused = await ta.post(path, stale);
  expect([refused.status, formFields(refused.html, "second-looks").reply.trim()]).toEqual([
    409,
    "My words",
  ]);
  expect((await reply({ reply: "More", points: "3" })).text).toContain("Give from 0 to 2");
  await reply({ reply: "Already mended" });
  expect((await ta.post(path, stale)).text).toContain("has already replied");
  expect(await view()).toMatchObject({
    score: 2,
    secondLooks: [{ reply: { text: "Already mended", pointsAfter: 2 } }],
  });
});

test("an exam takes requests and shows replies only while its marks are released", async () => {
  const { site, student, own, assignment, answer, ask, reply } = await scene("exam");
  const act = { ...site.act, now: AFTER_THE_EXAM };
  await site.api.postJson(`/api/v1${own}/start`, {});
  await answer({ a: "2400", b: "99" });
  site.clock.now = AFTER_THE_EXAM;
  const [right, wrong] = [await ask("a"), await ask("b")];
  expect([right.status, right.text]).toEqual([409, wrong.text]);
  expect((await student.get(own)).text).not.toContain("second look");

  await releaseMarks(site.course, await assignment(), act);
  await ask("b");
  await withdrawMarks(site.course, await assignment(), act);
  await reply({ reply: "It earns one point", points: "1" });
  for (const path of ["/assignments", own, `${own}/second-looks`, `/api/v1${own}`])
    expect((await student.get(path)).html).not.toMatch(/earns one point|has a reply|NewReply/);
  await releaseMarks(site.course, await assignment(), act);
  expect((await student.get("/assignments")).text).toContain("has a reply");
});

test("a request about a paper exam follows its student to another paper", async () => {
  const { site, ask, assignment, queue, view } = await scene("final");
  const { course, act } = site;
  const final = await issueSpares(course, "final", 1);
  const [own, , spare] = await loadWork(course, final, { spares: true });
  await tieSpare(course, final, spare.paper.code, site.student, act);
  await importResponses(
    course,
    final,
    { file: "a.csv", bytes: Buffer.from("student_id,1a\ns1,7") },
    {},
    act,
  );
  await releaseMarks(course, final, act);
  await ask("b", "This is not my paper");

  await tieSpare(course, await assignment(), own.paper.code, site.student, act);
  await tieSpare(course, await assignment(), spare.paper.code, site.classmate, act);
  expect((await queue()).secondLooks).toMatchObject([
    { student: { studentId: "s1" }, label: "1b" },
  ]);
  expect((await view(site.classmate)).secondLooks).toEqual([]);
});

test("a request outlasts a regrade that replaces the numbers, and a merge", async () => {
  const { site, ta, answer, ask, reply, replyPath, view } = await scene("homework");
  const { course, act } = site;
  await answer({ a: "1234" });
  await ask("a");
  const source = await (await QuestionResolver.of(course)).source("wall");
  const corrected = { ...source, text: source.text.replace("L: 20 cm", "L: 40 cm") };
  await applyRegrade(
    course,
    "homework",
    [corrected],
    { ...act, reason: "A thicker wall" },
    { reissue: true },
  );
  await mergeStudents(course, site.student, site.classmate, act);

  expect((await ta.get(await replyPath())).text).toMatch(/Sam<\/b> Sample.*Look at my sign.*1234/);
  await reply({ reply: "For your trouble", points: "2" });
  expect(await view(site.classmate)).toMatchObject({
    score: 2,
    secondLooks: [{ question: 1, part: "a" }],
  });
});
