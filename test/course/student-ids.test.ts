import { describe, expect, test } from "vitest";
import { auditLog } from "../../src/course/audit.js";
import { checkCode, issueCodes } from "../../src/course/people/access/codes.js";
import { personInSession, startSession } from "../../src/course/people/access/sessions.js";
import { correctStudentId } from "../../src/course/people/correct-id.js";
import { enrol, previewRoster } from "../../src/course/people/enrol.js";
import { getStudent, listStudents } from "../../src/course/people/roster.js";
import { engines } from "../store/fresh-database.js";
import { importSheet } from "./import-sheet.js";
import { act, NOW, sampleCourse } from "./sample-course.js";

const ANA = { studentId: "s1", name: "Ana Lima" };
const BEN = { studentId: "s2", name: "Ben Roth" };

async function named(engine = "SQLite", details = {}) {
  const sample = await sampleCourse(engine);
  await enrol(sample.course, [{ ...ANA, ...details }, BEN], act);
  const ids = async () => (await listStudents(sample.course)).map(({ studentId }) => studentId);
  return { ...sample, ids };
}

describe.each(engines)("on %s, a corrected id", (engine) => {
  test("keeps the numbers, the work, the code and the session, and is logged", async () => {
    const { course, ana, submit, right, work, grade } = await named(engine);
    const [{ code }] = await issueCodes(course, act, ana);
    const session = await startSession(course.db, { student: ana.id }, NOW);
    await submit({ a: `${(await right()).flux}` });
    const before = await work();

    await correctStudentId(course, ana, " s9 ", act);
    const after = await getStudent(course, "s9");
    expect((await work(after)).questions).toEqual(before.questions);
    expect((await grade(after)).score).toBe(2);
    expect(await checkCode(course.db, code, { address: "here", now: NOW })).toEqual(after);
    expect(await personInSession(course.db, session, NOW)).toMatchObject({ student: after });
    expect((await auditLog(course, { student: ana.id }))[0].summary).toBe(
      "Corrected the id of Ana Lima from s1 to s9.",
    );
    await expect(getStudent(course, "s1")).rejects.toThrow("former id of Ana Lima (s9)");
  });

  test("frees the id for someone who gets other numbers, and no sheet is guessed at", async () => {
    const { course, ana, work, grade, right } = await named(engine);
    await correctStudentId(course, ana, "s9", act);
    const { flux, q } = await right();
    await importSheet(course, `student_id,1a\ns1,${flux}`);
    expect((await grade()).score).toBe(2);

    await enrol(course, [{ studentId: "s1", name: "Cy New" }], act);
    const cy = await getStudent(course, "s1");
    expect((await work(cy)).questions[0].variant.given).not.toEqual(
      (await work()).questions[0].variant.given,
    );
    const { rows } = await importSheet(course, `student_id,1b\ns1,${q}`);
    expect(rows[0].suggestions.map(({ name }) => name)).toEqual(["Cy New", "Ana Lima"]);
    await importSheet(course, `student_id,name,1b\ns1,Ana Lima,${q}`);
    expect([(await grade()).score, (await grade(cy)).attempted]).toEqual([3, false]);
  });
});

test.each([
  ["S2", "belongs to Ben Roth. If that is the same person, merge"],
  ["../x", "not safe as a file name"],
  [" ", "Give a new one"],
])("the new id %j is refused", async (id, message) => {
  const { course, ana } = await named();
  await expect(correctStudentId(course, ana, id, act)).rejects.toThrow(message);
});

describe("a roster with a new id", () => {
  test.each([{ email: "ana@example.edu" }, { login: "alima" }, { lmsId: "77" }])(
    "corrects it for the one missing student with the same %j",
    async (detail) => {
      const { course, ids, submit, right, grade } = await named("SQLite", detail);
      await submit({ a: `${(await right()).flux}` });
      const entries = [{ studentId: "s9", name: "Ana Lima", ...detail }];
      const { notices } = await previewRoster(course, entries, act.now);
      expect(notices).toEqual([expect.stringContaining("Ana Lima changes from s1 to s9")]);
      expect(await ids()).toEqual(["s1", "s2"]);
      expect(await enrol(course, entries, act, { dropMissing: true })).toMatchObject({ notices });
      expect(await ids()).toEqual(["s9"]);
      expect((await grade(await getStudent(course, "s9"))).score).toBe(2);
    },
  );

  test("corrects it by the name alone on the list of the whole class", async () => {
    const { course, ids } = await named();
    await enrol(course, [{ ...ANA, studentId: "s9" }, BEN], act);
    expect(await ids()).toEqual(["s9", "s2"]);
  });

  test("corrects it by the address alone on the list of the whole class", async () => {
    const { course, ids } = await named("SQLite", { email });
    await enrol(course, [{ studentId: "s9", name: "Ana Roth", email }, BEN], act);
    expect(await ids()).toEqual(["s9", "s2"]);
  });

  const namesake = { ...ANA, studentId: "s9" };
  const email = "ana@example.edu";
  test.each([
    ["on part of the class", [namesake]],
    ["with another name, on part of the class", [{ studentId: "s9", name: "Cy Lima", email }]],
    ["with another address", [{ ...namesake, email: "other@example.edu" }, BEN]],
    ["in two rows", [namesake, { ...namesake, studentId: "s8" }, BEN]],
    [
      "by an address that two rows have",
      [
        { studentId: "s9", name: "Cy", email },
        { ...BEN, email },
      ],
    ],
    ["who is listed too", [{ studentId: "s9", name: "Cy", email }, ANA, BEN]],
  ])("adds a lookalike %s, and says so", async (_, entries) => {
    const { course, ids } = await named("SQLite", { email });
    const { notices } = await enrol(course, entries, act);
    expect(notices[0]).toMatch(/\(s9\) counts as a new student.*Ana Lima \(s1\).*merge/);
    expect((await ids()).slice(0, 3)).toEqual(["s1", "s2", "s9"]);
  });

  test("takes no address for an id where the list has no ids", async () => {
    const { course, ids } = await named("SQLite", { email });
    await enrol(course, [{ studentId: email, name: "Ana Lima", email, lacksId: true }], act);
    expect(await ids()).toEqual(["s1", "s2"]);
  });

  test("is not undone by the old roster, even once the old id is someone else's", async () => {
    const { course, ana, ids } = await named();
    await correctStudentId(course, ana, "s9", act);
    const { notices } = await enrol(course, [ANA, BEN], act, { dropMissing: true });
    expect(notices).toEqual(["s1 is a former id of Ana Lima (s9), who keeps their present one."]);
    expect(await ids()).toEqual(["s9", "s2"]);

    await enrol(course, [{ studentId: "s1", name: "Cy New" }], act);
    await enrol(course, [ANA, BEN], act);
    expect((await getStudent(course, "s1")).name).toBe("Cy New");
  });
});
