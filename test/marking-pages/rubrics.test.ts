import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { accommodate } from "../../src/course/assignments/accommodate.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { feedbackPaper } from "../../src/course/grades/feedback.js";
import { describePartMove } from "../../src/course/grades/moves.js";
import { applyRegrade, previewRegrade } from "../../src/course/grades/regrade/regrade.js";
import { openPaper } from "../../src/course/hand-ins/entry/paper-entry.js";
import { loadWork } from "../../src/course/papers/load-work.js";
import { requireTypesetting } from "../../src/course/questions/typesetting.js";
import { loadQuestion } from "../../src/question/read/load.js";
import { engines } from "../store/fresh-database.js";
import { linksIn, valuesIn } from "./marking-site.js";
import { DUE, SLAB, writtenSite } from "./written-site.js";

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

describe("a regrade never guesses which item a tick is for", () => {
  const [SHELL, BOTH] = ["The shell balance", "Both boundary conditions, at $x = 0$ and $L$"];
  const file = (items: Record<string, number>) => {
    const rubric = Object.entries(items).map(([text, points]) => ({ text, points }));
    return [source(`${TEXT.split("rubric:")[0]}rubric: ${JSON.stringify(rubric)}\n`)];
  };
  async function regrade(site: Site, items: Record<string, number>) {
    const { notices, token } = await previewRegrade(site.course, "slab", file(items));
    await applyRegrade(site.course, "slab", file(items), site.act, { expect: token });
    return notices.join(" ");
  }

  test.each([
    ["one is reworded in place", { Balance: 4, [BOTH]: 1 }, [4, 5], 0],
    ["one is inserted", { Assumptions: 1, [SHELL]: 4, [BOTH]: 1 }, [4, 5], 0],
    ["one is removed", { [BOTH]: 1 }, [0, 1], 0],
    ["both are moved and reworded", { Conditions: 1, Balance: 4 }, [2, 3], 2],
    ["both are reworded", { Balance: 4, Conditions: 1 }, [2, 3], 2],
    ["one is inserted and one reworded", { Assumptions: 1, Balance: 4, [BOTH]: 1 }, [2, 3], 2],
    ["one that Zoë missed is moved and reworded", { Conditions: 1, [SHELL]: 4 }, [4, 3], 1],
  ])("%s", async (_, items, scores, waiting) => {
    const site = await markedSite();
    const notices = await regrade(site, items);
    expect(await site.scores("slab")).toEqual(scores);
    expect(notices).toMatch(waiting ? `The ticks of ${waiting} answer` : /^$/);
    expect(await site.review()).toContain(waiting ? `${waiting} to mark` : "No answer waits");
  });

  test("the marker is told why, and marks it again from the points that it had", async () => {
    const site = await markedSite();
    await (await preview(site, REPOINTED)).save();
    await regrade(site, { Conditions: 1, Balance: 2 });
    expect(await site.scores("slab")).toEqual([1.5, 3]);
    const { page, save } = await site.open("s1");
    expect(page.text).toMatch(/rubric has changed since it got 1.5 points.*The energy balance/);
    expect([
      page.html.includes(" checked"),
      valuesIn(page, `points.${site.student.id}`).join(""),
    ]).toEqual([false, ""]);
    await save(["2"]);
    expect(await site.scores("slab")).toEqual([2, 3]);
    expect(await site.review()).toContain("1 to mark");
  });

  test("the file's words count behind a rewording, and a replaced edit stays replaced", async () => {
    const site = await markedSite();
    await (await preview(site, REPOINTED)).save();
    await (await site.open("s2")).save(["2"]);
    expect(await regrade(site, { [BOTH]: 1, [SHELL]: 2 })).toContain("edited in the browser");
    expect(await site.scores("slab")).toEqual([2, 1]);
    expect(await regrade(site, { [SHELL]: 2, [BOTH]: 1 })).toBe("");
    expect(await site.scores("slab")).toEqual([2, 1]);
  });

  test("an item that was removed in the browser comes back with its ticks", async () => {
    const site = await markedSite();
    await (await preview(site, { id: ["1"], text: [SHELL], points: ["3"] })).save();
    await regrade(site, { [SHELL]: 4, [BOTH]: 1 });
    expect(await site.scores("slab")).toEqual([4, 5]);
  });

  test("putting the rubric back gives the ticks back", async () => {
    const site = await markedSite();
    await regrade(site, { Conditions: 1, Balance: 2 });
    await regrade(site, { [SHELL]: 4, [BOTH]: 1 });
    expect(await site.scores("slab")).toEqual([4, 5]);
    expect(await site.review()).toContain("No answer waits");
  });

  test("items that change rows in the browser, and then their words, keep their ticks", async () => {
    const site = await markedSite();
    const points = ["1", "2"];
    await (await preview(site, { id: ["1", "2"], text: [BOTH, SHELL], points })).save();
    const id = valuesIn(await site.ta.get(`${site.part}/rubric`), "id").slice(0, 2);
    await (await preview(site, { id, text: ["Conditions", "Balance"], points })).save();
    expect(await site.scores("slab")).toEqual([2, 3]);
  });
});

test("a student who changes a marked answer is told that it will be marked again", async () => {
  const site = await markedSite();
  const page = async () => (await site.zoe.get("/assignments/slab")).text;
  expect(await page()).not.toContain("marked again");
  site.clock.now += 1000;
  await site.zoe.post("/assignments/slab/questions/1", { "answer.a": "Linear" });
  expect(await page()).toContain("will be marked again");
});

test("after new numbers, an answer is shown its own items, though the earlier ones count", async () => {
  const site = await markedSite();
  site.clock.now = DUE + 60_000;
  await site.zoe.get("/assignments/slab");
  const [assignment, act] = [
    await getAssignment(site.course, "slab"),
    { ...site.act, now: site.clock.now },
  ];
  await accommodate(site.course, assignment, site.student, { due: DUE + 3_600_000 }, act);
  await site.zoe.post("/assignments/slab/questions/1", { "answer.a": "Linear" });
  await (await site.open("s1")).save(["2"]);
  expect(await site.scores("slab")).toEqual([2, 3]);
  expect((await site.zoe.get("/assignments/slab")).text).toMatch(
    /Missed The [^]* 0 of 2 Got [^]* 1 of 1/,
  );
});

test("a preview prints points to two decimals, and no quotes round an answer of files", () => {
  const move = { question: 1, part: "b", typed: "", before: 5.000001, after: 8.333334, why: "so" };
  expect(describePartMove(move)).toBe("1b: 5 → 8.33 (so)");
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
