import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { feedbackPaper } from "../../src/course/grades/feedback.js";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import { openPaper } from "../../src/course/hand-ins/entry/paper-entry.js";
import { loadWork } from "../../src/course/papers/load-work.js";
import { requireTypesetting } from "../../src/course/questions/typesetting.js";
import { loadQuestion } from "../../src/question/read/load.js";
import { engines } from "../store/fresh-database.js";
import { linksIn, valuesIn } from "./marking-site.js";
import { SLAB, writtenSite } from "./written-site.js";

type Site = Awaited<ReturnType<typeof writtenSite>>;

const TEXT = readFileSync(new URL("../fixtures/server/derivation.yaml", import.meta.url), "utf8");
const source = (text: string) => ({ id: "derivation", file: "derivation.yaml", text });

/** Zoë gets the first item, and Sam both. */
async function markedSite(engine?: string) {
  const site = await writtenSite(undefined, engine);
  for (const student of [site.zoe, site.sam])
    await student.post("/assignments/slab/questions/1", { "answer.a": "Parabolic" });
  await (await site.open("s1")).save(["1"], { comment: "Mind the <i>wall</i>" });
  await (await site.open("s2")).save(["1", "2"]);
  return site;
}

async function preview({ ta, part }: Site, rows: Record<"id" | "text" | "points", string[]>) {
  const address = `${part}/rubric`;
  const fields = { ...rows, seen: valuesIn(await ta.get(address), "seen") };
  const page = await ta.post(address, fields);
  return { page, save: () => ta.post(address, { ...fields, expect: valuesIn(page, "expect") }) };
}

const REPOINTED = { id: ["1", "2"], text: ["The energy balance", "Both"], points: ["1,5", "1.5"] };

test("a part is worth its rubric, and a file that says otherwise is refused", () => {
  const withKey = (line: string) => source(TEXT.replace("    rubric:", `    ${line}\n    rubric:`));
  expect(loadQuestion(source(TEXT)).parts[0].points).toBe(3);
  expect(loadQuestion(withKey("points: 3")).parts[0].points).toBe(3);
  expect(() => loadQuestion(withKey("points: 4"))).toThrow(/yaml:8.*rubric adds up to 3/);
  expect(() => loadQuestion(source(TEXT.replace("$L$", "{{L}}")))).toThrow("student's values");
});

describe.each(engines)("rubrics on %s", (engine) => {
  test("an item's new points reach all who got it, as the preview showed", async () => {
    const site = await markedSite(engine);
    expect(await site.scores("slab")).toEqual([2, 3]);
    const { page, save } = await preview(site, REPOINTED);
    expect(page.text).toMatch(/moves 1 grade.*Zoë Sample s1 2 \/ 3 1.5 \/ 3.*rubric has changed/);
    expect(await site.scores("slab")).toEqual([2, 3]);
    await save();
    expect(await site.scores("slab")).toEqual([1.5, 3]);
    expect((await site.log()).join()).toMatch(/Sample ta.*2\/3 → 1.5\/3/);
    expect(await site.review()).toContain("No answer waits");
    expect((await save()).status).toBe(409);

    expect((await site.zoe.get("/assignments/slab")).text).toMatch(
      /Got The energy balance 1.5 of 1.5 Missed Both 0 of 1.5.*Mind the <i>wall<\/i>/,
    );
    const assignment = await getAssignment(site.course, "slab");
    const [work] = await loadWork(site.course, assignment);
    const [{ marks, solution }] = feedbackPaper(site.course, assignment, work).questions;
    expect(marks).toMatchObject([{ points: 1.5, rubric: [{ got: true }, { got: false }] }]);
    expect(solution.parts[0].rubric[0]).toEqual({ text: "The energy balance", points: 1.5 });
    expect((await openPaper(site.course, assignment, "s1")).parts[0].entered).toBe("1.5");
  });
});

test("a preview is void once someone has marked meanwhile, and bad rows are named", async () => {
  const site = await markedSite();
  const { save } = await preview(site, REPOINTED);
  await (await site.open("s2")).save(["2"]);
  expect((await save()).status).toBe(409);
  const { page } = await preview(site, { ...REPOINTED, points: ["1", "7"] });
  expect([page.status, valuesIn(page, "text")[0]]).toEqual([400, "The energy balance"]);
  expect(page.text).toContain('Item 2 cannot be worth "7". Give from 0 to 3.');
});

test("an item that cannot be typeset is refused, from the browser and from a file", async () => {
  const { page } = await preview(await writtenSite(), { ...REPOINTED, text: ["$\\oops$", "b"] });
  expect([page.status, page.text]).toEqual([400, expect.stringContaining("annot typeset")]);
  const question = loadQuestion(source(TEXT.replace("$L$", () => "$L^$")));
  await expect(requireTypesetting(question)).rejects.toThrow(/yaml:10.*cannot typeset/);
});

test("a rubric scales with its question, and outlasts publishing again", async () => {
  const site = await markedSite();
  await (await preview(site, REPOINTED)).save();
  await site.publish("due: 2027-02-02 11:59", "{ question: derivation, points: 10 }");
  expect(await site.scores("slab")).toEqual([5, 10]);
  const edit = { ...REPOINTED, points: ["4", "6"] };
  await (await preview(site, edit)).save();
  expect(await site.scores("slab")).toEqual([4, 10]);
});

test("a regrade follows items that the file has moved and repointed", async () => {
  const site = await markedSite();
  const [head, first, second] = TEXT.split(/(?=^ {6}- \{)/m);
  const text = head + second.replace("points: 1", "points: 2.5") + first.replace("2", "0.5");
  await applyRegrade(site.course, "slab", [source(text)], site.act);
  expect(await site.scores("slab")).toEqual([0.5, 3]);
});

test("a part without a rubric can be given one", async () => {
  const site = await writtenSite();
  const [part] = linksIn(
    await site.ta.get("/courses/heat/assignments/homework/by-hand"),
    /written\//,
  );
  await site.zoe.post("/assignments/homework/questions/2", { "answer.c": "Still air" });
  const rows = { id: ["", ""], text: ["Air conducts badly", ""], points: ["0.5", ""] };
  const { page, save } = await preview({ ...site, part }, rows);
  expect(page.text).toContain("the rubric cannot give full points");
  await save();
  const form = await site.ta.get(`${part}?student=s1`);
  const name = `item.${site.student.id}`;
  const fields = { answer: valuesIn(form, "answer"), [name]: valuesIn(form, name) };
  await site.ta.post(`${part}?student=s1`, fields);
  expect(await site.scores("homework")).toEqual([0.5, null]);
});

test("a second marker is told of the first, and plain points and undoing remain", async () => {
  const site = await markedSite();
  const [mine, theirs] = [
    await site.open("s1"),
    await site.open("s1", await site.as("instructor")),
  ];
  await theirs.save(["2"]);
  const refused = await mine.save(["1", "2"], { comment: "Mine" });
  expect([refused.status, await site.scores("slab")]).toEqual([409, [1, 3]]);
  expect(refused.text).toMatch(/It has 1 point from Sample instructor/);
  expect(refused.html).toMatch(/checked[^]*checked[^]*value="Mine"/);

  expect((await (await site.open("s1")).save(["1"], { points: "1" })).status).toBe(400);
  await (await site.open("s1")).save([], { points: "2.25" });
  await (await site.open("s2")).save([], { undo: "yes" });
  expect(await site.scores("slab")).toEqual([2.25, 0]);
  expect(await site.review()).toContain("1 to mark");
});

test("a paper exam is marked with nothing entered, and its items wait for the release", async () => {
  const site = await writtenSite("kind: exam");
  const saved = await (await site.open("s1")).save(["1"]);
  expect(saved.location).toBe(`${site.part}?student=s2&from=s1`);
  expect((await site.ta.get(saved.location)).text).toMatch(/1 of 2 marked.*student's paper/);
  expect((await (await site.open("s2")).save([])).location).toBe(site.part);
  expect(await site.scores("slab")).toEqual([2, 0]);
  expect((await site.zoe.get("/assignments/slab")).status).toBe(404);
});

test("blank answers of an online exam get 0 at once, but not one written meanwhile", async () => {
  const { ta, zoe, sam } = await writtenSite();
  for (const student of [zoe, sam]) {
    await student.post("/assignments/exam/start");
    await student.post("/assignments/exam/questions/2", { "answer.a": "B" });
  }
  const exam = SLAB.replace("slab", "exam");
  const [part] = linksIn(await ta.get(`${exam}/review`), /written/);
  const blanks = async () =>
    valuesIn({ html: /\/blanks"[^]*?<\/form>/.exec((await ta.get(part)).html)[0] }, "answer");
  const both = await blanks();
  await sam.post("/assignments/exam/questions/2", { "answer.c": "Still air" });
  expect((await ta.post(`${part}/blanks`, { answer: both })).status).toBe(409);
  await ta.post(`${part}/blanks`, { answer: await blanks() });
  expect((await ta.get(part)).text).toContain("1 of 2 marked");
  expect((await zoe.get("/assignments/exam")).text).not.toContain("Nothing was handed in");
});
