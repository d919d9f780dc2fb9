import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { publish } from "../../src/course/assignments/publish.js";
import { listCourses } from "../../src/course/course.js";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import { saveQuestion } from "../../src/course/questions/library.js";
import { QuestionResolver } from "../../src/course/questions/resolver.js";
import { sourceAt } from "../../src/course/questions/versions.js";
import { terminal } from "../cli/run.js";
import { act, draft, source } from "../course/sample-course.js";
import { openForTest } from "../store/fresh-database.js";
import { sweepsInFull } from "../sweep.js";

const FAULTY = source("wall").text.replace("flux * A", "2 * flux * A");
const file = (due: string, title = "Sample") =>
  `title: ${title}\nquestions: [./wall.yaml]\ndue: ${due}\n`;

/** Published from a file with a faulty key. The key and the deadline are then corrected in the browser. */
async function correctedInBrowser() {
  const place = terminal();
  place.write("wall.yaml", FAULTY);
  place.write("hw.yaml", file("2099-02-08 23:59"));
  place.write("roster.csv", "student_id,name\ns1,Ana Sample\n");
  expect(place.run("publish hw.yaml --roster roster.csv --time-zone Europe/Berlin").status).toBe(0);
  const [course] = await listCourses(
    await openForTest({ folder: join(place.cwd, "gradeflux-data") }),
  );
  await saveQuestion(course, source("wall"), { ...act, now: Date.now() });
  await applyRegrade(course, "hw", [source("wall")], act);
  await publish(course, draft("due: 2099-02-10 12:00"), act);
  const due = async () => new Date((await getAssignment(course, "hw")).rules.due!).toISOString();
  const issued = async () =>
    (await sourceAt(course, (await getAssignment(course, "hw")).slots[0].from[0].hash)).text;
  return { ...place, course, due, issued };
}

test.runIf(sweepsInFull)(
  "a reprint keeps the browser's deadline and key, and no regrade restores the faulty one",
  async () => {
    const { run, write, due, issued } = await correctedInBrowser();
    const { stderr } = run("generate hw.yaml --out out");
    expect(stderr).toContain("Kept due as it was set in the browser");
    expect(stderr).not.toContain("gradeflux regrade");
    expect(run("regrade hw.yaml --apply").stdout).toContain(
      "Kept wall as it was corrected in the browser",
    );
    write("hw.yaml", file("2099-02-08 23:59", "Renamed"));
    expect(run("publish hw.yaml").stdout).toContain("Published Renamed");
    expect([await due(), await issued()]).toEqual([
      "2099-02-10T11:00:00.000Z",
      source("wall").text,
    ]);

    run("publish hw.yaml --overwrite");
    expect(await due()).toBe("2099-02-08T22:59:00.000Z");
  },
);

test("where both changed, the file wins and the command says what it replaces", async () => {
  const { run, write, due, issued, course } = await correctedInBrowser();
  const tripled = FAULTY.replace("2 * flux", "3 * flux");
  write("hw.yaml", file("2099-02-12 12:00"));
  write("wall.yaml", tripled);
  const { stdout } = run("publish hw.yaml --dry-run");
  expect(await due()).toBe("2099-02-10T11:00:00.000Z");
  const { stderr } = run(`publish hw.yaml --expect ${/--expect (\w+)/.exec(stdout)![1]}`);
  expect(stderr).toMatch(
    /replaces due, which was set in the browser: Tue 10 Feb.* becomes Thu 12 Feb/,
  );
  expect(await due()).toBe("2099-02-12T11:00:00.000Z");
  expect(run("regrade hw.yaml --apply").stdout).toContain(
    "replaces the correction that was made in the browser",
  );
  expect([await issued(), (await (await QuestionResolver.of(course)).source("wall")).text]).toEqual(
    [tripled, tripled],
  );
});

test("TeX that does not typeset is refused when it is published, with its file and line", () => {
  const { run, write } = terminal();
  write("bad-tex.yaml", readFileSync(new URL("../fixtures/course/bad-tex.yaml", import.meta.url)));
  write("hw.yaml", "title: Sample\nquestions: [./bad-tex.yaml]\n");
  expect(run("publish hw.yaml")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/bad-tex\.yaml:12:[^]*fracc/),
  });
});

test.runIf(sweepsInFull)("a paper exam is released, and withdrawn, on the command line", () => {
  const { run, write } = terminal();
  write("fixed.yaml", source("fixed").text);
  write("exam.yaml", "title: Final\nkind: exam\nquestions: [./fixed.yaml]\n");
  write("roster.csv", "student_id,name\ns1,Ana Sample\n");
  write("answers.csv", "student_id,1a\ns1,1150\n");
  run("publish exam.yaml --roster roster.csv");
  run("grade exam.yaml answers.csv --out marked");
  expect(run("release exam.yaml --dry-run").stdout).toContain("s1  Ana Sample  1/1");
  expect(run("release exam.yaml --expect 0")).toMatchObject({ status: 1 });
  expect(run("release exam.yaml").stdout).toContain("Released the marks of Final to 1 student.");
  expect(run("release exam.yaml --withdraw").stdout).toContain("Withdrew");
});

test.runIf(sweepsInFull)(
  "a new assignment gets the browser's correction, and an older one is told of it",
  async () => {
    const { run, write, course } = await correctedInBrowser();
    const issued = async (slug) =>
      (await sourceAt(course, (await getAssignment(course, slug)).slots[0].from[0].hash)).text;
    write("next.yaml", file("2099-03-01"));
    expect(run("publish next.yaml").stderr).toContain(
      "Kept wall as it was corrected in the browser",
    );
    expect(await issued("next")).toBe(source("wall").text);
    expect(run("regrade next.yaml").stdout).toContain("No question was edited");

    write("forced.yaml", file("2099-03-01"));
    run("publish forced.yaml --overwrite");
    expect(await issued("forced")).toBe(FAULTY);

    const retitled = source("wall", (text) => text.replace("a wall", "a pane"));
    await saveQuestion(course, retitled, { ...act, now: Date.now() });
    for (const command of ["regrade next.yaml", "publish next.yaml"]) {
      const { stdout, stderr } = run(command);
      expect(stdout + stderr).toContain("wall has been edited in the browser");
    }
  },
);
