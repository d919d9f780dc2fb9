// Each test issues work with the built product, and then serves it from a copy whose code differs.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { publish } from "../../src/course/assignments/publish.js";
import { loadWork } from "../../src/course/papers/load-work.js";
import { saveQuestion } from "../../src/course/questions/library.js";
import { packagePath } from "../../src/package-path.js";
import { started } from "../cli/run.js";
import { act, draft } from "../course/sample-course.js";
import { Client } from "../server/client.js";
import { finishJob } from "../server/finish-job.js";
import { formFields } from "../server/form-fields.js";
import { sampleSite } from "../server/sample-site.js";
import { freshFolder } from "../store/fresh-database.js";
import { sweep, sweepsInFull } from "../sweep.js";

const TUBE = readFileSync(new URL("../fixtures/course/tube.yaml", import.meta.url), "utf8");
const RELATION = "dist/src/solver/internal-flow/turbulent.js";
const LOADER = "dist/src/question/read/load.js";
const LOADS = "const written = yaml.parse(questionSchema);";

function laterRelease(file: string, from: string, to: string) {
  const root = freshFolder();
  for (const name of ["dist/src", "dist/server", "package.json"])
    cpSync(packagePath(name), join(root, name), { recursive: true });
  for (const name of ["node_modules", "templates", "question-bank", "dist/vendor", "dist/browser"])
    symlinkSync(packagePath(name), join(root, name));
  // The bundled commands would not have the change.
  symlinkSync(join(root, "dist/src/cli/commands"), join(root, "dist/commands"));
  const code = readFileSync(join(root, file), "utf8");
  expect(code).toContain(from);
  writeFileSync(join(root, file), code.replace(from, to));
  return join(root, "dist/src/cli/main.js");
}

/** Zoë has part (a) right in two assignments: `past` shows its solution, and `open` takes answers. */
async function upgraded(...change: Parameters<typeof laterRelease>) {
  const site = await sampleSite();
  const { course, student, location, clock } = site;
  const tube = { id: "tube", file: "tube.yaml", text: TUBE };
  const nusselt: Record<string, number> = {};
  for (const [slug, rules] of [
    ["past", "due: 2020-01-01"],
    ["open", ""],
  ]) {
    const { assignment } = await publish(
      course,
      draft(`questions: [tube]\n${rules}`, () => tube, slug),
      act,
    );
    const [work] = await loadWork(course, assignment, { student: student.id });
    const { Re, Pr } = work.questions[0].variant.given;
    nusselt[slug] = 0.023 * Re ** 0.8 * Pr ** 0.4;
    await submitAnswers(
      course,
      student,
      slug,
      { question: 1, answers: { a: `${nusselt[slug]}` } },
      0,
    );
  }
  clock.now = Date.now();
  const before = (await site.api.get("/api/v1/assignments/past")).json;
  const [staff, zoe] = [await site.as("instructor"), await site.as("student")];

  const server = started(
    [laterRelease(...change), "serve", "--port", "0", "--data", location.folder],
    {},
  );
  await server.says("stdout", /listening on \S+\n/);
  const url = /http:\/\/127\.0\.0\.1:\d+/.exec(server.output.stdout)![0];
  const moved = (client: Client) =>
    Object.assign(new Client(url, client.headers), { cookies: client.cookies });
  return {
    course,
    tube,
    before,
    nusselt,
    api: moved(site.api),
    staff: moved(staff),
    zoe: moved(zoe),
  };
}

const REGRADE = "/courses/heat/assignments/open/regrade";
const STAFF_PAGES = [
  ...[
    "overview",
    "gradebook",
    "questions",
    "students/s1",
    "students/s1/past",
    "students/s1/past/marked.pdf",
  ],
  ...["", "/edit", "/regrade", "/review", "/mistakes", "/statistics", "/entry?code=s1"].map(
    (page) => `assignments/open${page}`,
  ),
];

test.each(
  sweep(
    [
      [
        "a relation's result changes",
        RELATION,
        "0.023 * Re",
        "1.25 * 0.023 * Re",
        "gives other keys",
      ],
      [
        "a relation refuses its inputs",
        RELATION,
        "0.023 * Re",
        "NaN * Re",
        "can no longer be solved",
      ],
      [
        "the loader refuses the question",
        LOADER,
        LOADS,
        `${LOADS} if (written.title.includes("tube")) yaml.fail(["title"], "a new rule", "");`,
        "no longer loads (a new rule)",
      ],
      [
        "the loader gives other points",
        LOADER,
        LOADS,
        `${LOADS} for (const part of written.parts) part.points = 5;`,
        "",
      ],
    ],
    1,
  ),
)("where %s, all that was issued stands", async (_, file, from, to, offer) => {
  const { before, nusselt, api, staff, zoe } = await upgraded(file, from, to);
  expect(before).toMatchObject({ score: 1, max: 2, questions: [{ solution: {} }] });
  expect((await api.get("/api/v1/assignments/past")).json).toEqual(before);
  for (const page of ["", "/open", "/past", "/past/solutions.pdf"])
    expect((await zoe.get(`/assignments${page}`)).status, page).toBe(200);
  for (const page of STAFF_PAGES)
    expect((await staff.get(`/courses/heat/${page}`)).status, page).toBe(200);
  const { text } = await staff.get("/courses/heat/overview");
  if (offer) expect(text).toContain(offer);
  else expect(text).not.toContain("until you apply a regrade");

  // h = Nu k / D = 30 Nu. Without its question, an answer is kept unmarked.
  const answer = (answers: object) =>
    api.postJson("/api/v1/assignments/open/answers", { question: 1, answers });
  expect((await answer({ b: "1" })).status).toBe(200);
  const { parts, max } = (await answer({ b: `${30 * nusselt.open}` })).json;
  expect([parts[1].verdict, max]).toEqual([offer.includes("loads") ? "pending" : "correct", 2]);
});

async function regrade(staff: Client, falls: string) {
  const preview = await finishJob(
    staff,
    staff.post(REGRADE, formFields((await staff.get(REGRADE)).html, "/regrade")),
  );
  const job = /job=([\w-]+)/.exec(preview.html)![1];
  await finishJob(
    staff,
    staff.post(`${REGRADE}/preview?job=${job}`, { falls, reason: "An upgrade" }),
  );
  return preview.text;
}

test.runIf(sweepsInFull)("a regrade takes up a changed relation", async () => {
  const { api, staff } = await upgraded(RELATION, "0.023 * Re", "1.25 * 0.023 * Re");
  expect(await regrade(staff, "yes")).toMatch(/gives other keys to tube.*1 would fall/);
  expect((await api.get("/api/v1/assignments/open")).json.score).toBe(0);
  expect((await staff.get("/courses/heat/assignments/open")).text).not.toContain("other keys");
});

test.runIf(sweepsInFull)(
  "a regrade replaces a question that no longer loads, marks what waited, and serves a newcomer",
  async () => {
    const { course, tube, nusselt, api, staff } = await upgraded(
      LOADER,
      LOADS,
      `${LOADS} if (written.title.includes("tube")) yaml.fail(["title"], "a new rule", "");`,
    );
    await api.postJson("/api/v1/assignments/open/answers", {
      question: 1,
      answers: { b: `${30 * nusselt.open}` },
    });
    expect((await staff.get("/courses/heat/assignments/open/review")).text).toContain("1 unmarked");
    expect(
      (await staff.post("/courses/heat/roster", { student_id: "s3", name: "Cy Sample" })).status,
    ).toBe(303);
    await saveQuestion(
      course,
      { ...tube, text: TUBE.replace("Water in a tube", "Water in a pipe") },
      act,
    );
    await regrade(staff, "yes");
    expect((await api.get("/api/v1/assignments/open")).json.score).toBe(2);
    expect((await staff.get("/courses/heat/students/s3/open")).text).toContain("Water in a pipe");
  },
);
