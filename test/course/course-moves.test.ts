import { expect, test } from "vitest";
import { effectLines } from "../../src/cli/previewing.js";
import { accommodate, previewTerms } from "../../src/course/assignments/accommodate.js";
import { deleteAssignment, makeDraft } from "../../src/course/assignments/arrange.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { changeWorth, previewWorth } from "../../src/course/assignments/change-worth.js";
import { needsPreview } from "../../src/course/assignments/effects.js";
import { previewPublication, publish } from "../../src/course/assignments/publish.js";
import {
  previewSectionDates,
  setSectionDates,
} from "../../src/course/assignments/section-dates.js";
import { auditLog } from "../../src/course/audit.js";
import { overridePoints } from "../../src/course/grades/overrides.js";
import { StalePreviewError } from "../../src/course/grades/preview.js";
import { applyRegrade, previewRegrade } from "../../src/course/grades/regrade/regrade.js";
import { setScheme } from "../../src/course/grades/scheme/set-scheme.js";
import { studentCourseGrade } from "../../src/course/grades/scheme/student-grade.js";
import { previewStanding, setStanding } from "../../src/course/people/standing.js";
import { act, draft, NOW, sampleCourse, source, winter } from "./sample-course.js";

const PAST = "due: 2027-02-01";
const LATER = winter("2027-02-09T12:00");
const SCHEME = [
  { name: "Homework", weight: 50, dropLowest: 1 },
  { name: "Exams", weight: 50, dropLowest: 0 },
];
const file = (slug: string, rules: string) =>
  draft(`questions: [{ question: wall, points: 30 }]\n${rules}`, source, slug);

/** s1 has 90%, 60% and a missing homework, which is dropped: 75%. s2 has handed in nothing: 0%. */
async function gradedCourse() {
  const { course, ana, ben } = await sampleCourse("SQLite", "kind: practice");
  async function add(slug: string, rules: string, percent?: number) {
    const { assignment } = await publish(course, file(slug, rules), act);
    const given = Object.entries({ a: 20, b: 10 }).map(([part, max]) => ({
      ...{ student: ana.id, question: 1, part, points: (max * (percent ?? 0)) / 100 },
    }));
    if (percent !== undefined) await overridePoints(course, assignment, given, act);
    return assignment;
  }
  const one = await add("one", PAST, 90);
  await add("two", PAST, 60);
  await add("three", PAST);
  await setScheme(course, SCHEME, act);

  const logged = async () =>
    (await auditLog(course)).filter(({ summary }) => summary.startsWith("Course grade"));
  const percents = () =>
    Promise.all(
      [ana, ben].map(
        async (each) => (await studentCourseGrade(course, each, NOW, { forStaff: true }))?.percent,
      ),
    );
  /** The preview, the log and the gradebook must all have just these moves. */
  async function expectMoves(preview, apply, moves: Record<string, [number, number]>) {
    const shown = preview.courseMoves.map((move) => [
      move.student.studentId,
      [move.before, move.after],
    ]);
    expect(Object.fromEntries(shown)).toEqual(moves);
    const [earlier, before] = [await logged(), await percents()];
    await apply({ expect: preview.token });
    expect(await percents()).toEqual([moves.s1?.[1] ?? before[0], moves.s2?.[1] ?? before[1]]);
    const added = (await logged()).filter(({ id }) => !earlier.some((row) => row.id === id));
    expect(added.map(({ summary }) => summary).sort()).toEqual(
      Object.values(moves)
        .map(([from, to]) => `Course grade: ${from}% → ${to}%`)
        .sort(),
    );
  }
  async function expectOfPublishing(slug: string, rules: string, moves) {
    const { effects } = await previewPublication(course, file(slug, rules), NOW);
    expect(needsPreview(effects)).toBe(true);
    await expectMoves(effects, (seen) => publish(course, file(slug, rules), act, seen), moves);
    return effects;
  }
  async function expectOfTerms(slug: string, terms: object, moves) {
    const args = [course, await getAssignment(course, slug), ana, terms] as const;
    const preview = await previewTerms(...args, NOW);
    await expectMoves(preview, (seen) => accommodate(...args, act, seen), moves);
  }
  return { course, ana, one, add, logged, expectMoves, expectOfPublishing, expectOfTerms };
}

test("an extension or an excusal takes work out of the course grade, and says so", async () => {
  const { expectOfTerms } = await gradedCourse();
  await expectOfTerms("one", { due: LATER }, { s1: [75, 60] });
  await expectOfTerms("one", { due: undefined }, { s1: [60, 75] });
  await expectOfTerms("one", { extraAttempts: 1 }, {});
  // Without the 0, the 60% is dropped.
  await expectOfTerms("three", { excused: true }, { s1: [75, 90] });
});

test("excusing the only grade of undated work takes it out for the whole class", async () => {
  const { course, ana, add } = await gradedCourse();
  await add("exam", "kind: exam", 40);
  await setScheme(course, SCHEME.slice(1), act);
  const { courseMoves } = await previewTerms(
    course,
    await getAssignment(course, "exam"),
    ana,
    { excused: true },
    NOW,
  );
  expect(courseMoves.map(({ before, after }) => [before, after])).toEqual([
    [40, undefined],
    [0, undefined],
  ]);
});

test("publishing shows what a deadline, a category or overdue new work does", async () => {
  const { expectOfPublishing } = await gradedCourse();
  const effects = await expectOfPublishing("one", "due: 2027-03-01", { s1: [75, 60] });
  expect(effectLines(effects)).toContain("s1  Student s1  75% → 60%");
  await expectOfPublishing("one", PAST, { s1: [60, 75] });
  // (90 + 60 + 0)/3, as only one of the two zeros is dropped.
  await expectOfPublishing("four", PAST, { s1: [75, 50] });
  await expectOfPublishing("four", `${PAST}\ndraft: true`, { s1: [50, 75] });
  // Half of 90 for the homework, and half of 0 for the exams.
  await expectOfPublishing("three", `${PAST}\ncategory: Exams`, { s1: [75, 45] });
});

test("a section's dates and a student's section move it", async () => {
  const { course, ana, one, expectMoves } = await gradedCourse();
  await setStanding(course, ana, { section: "B" }, act);
  const dates = [course, one, [{ section: "B", due: LATER }]] as const;
  await expectMoves(
    await previewSectionDates(...dates, NOW),
    (seen) => setSectionDates(...dates, act, seen),
    { s1: [75, 60] },
  );
  const standing = [course, ana, { section: "A" }] as const;
  await expectMoves(
    await previewStanding(...standing, NOW),
    (seen) => setStanding(...standing, act, seen),
    { s1: [60, 75] },
  );
});

test("full points for a question move it", async () => {
  const { course, expectMoves } = await gradedCourse();
  const full = [course, "two", new Map([["wall", { grade: "full" as const }]])] as const;
  const { effects } = await previewWorth(...full, NOW);
  await expectMoves(effects, (seen) => changeWorth(...full, act, seen), { s1: [75, 95] });
});

test("a regrade moves it, and not where no grade may fall", async () => {
  const { course, submit, right } = await sampleCourse("SQLite", "due: 2027-02-03");
  const { flux, q } = await right();
  await submit({ a: String(flux), b: String(q) });
  await setScheme(course, SCHEME, act);
  // The second part, with one of the three points, becomes wrong.
  const doubled = [source("wall", (text) => text.replace("flux * A", "2 * flux * A"))];
  const kept = await previewRegrade(course, "hw", doubled, { keepPoints: true }, LATER);
  expect(kept.courseMoves).toEqual([]);
  const { courseMoves, token } = await previewRegrade(course, "hw", doubled, {}, LATER);
  expect(courseMoves).toMatchObject([{ before: 100, after: expect.closeTo(200 / 3) }]);
  await applyRegrade(course, "hw", doubled, { ...act, now: LATER }, { expect: token });
  expect((await auditLog(course))[0].summary).toBe("Course grade: 100% → 66.67%");
});

test.each([deleteAssignment, makeDraft])("removing overdue work is logged: %o", async (remove) => {
  const { course, logged } = await gradedCourse();
  await expect(remove(course, "three", act, { expect: "" })).rejects.toThrow(StalePreviewError);
  await remove(course, "three", act);
  expect((await logged())[0].summary).toBe("Course grade: 75% → 90%");
});

test("a preview is outdated by a grade in another assignment", async () => {
  const { course, ana, one, add } = await gradedCourse();
  const { token } = await previewTerms(course, one, ana, { excused: true }, NOW);
  await add("four", PAST, 30);
  await expect(
    accommodate(course, one, ana, { excused: true }, act, { expect: token }),
  ).rejects.toThrow(StalePreviewError);
});
