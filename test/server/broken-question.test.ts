import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { versionHash } from "../../src/course/questions/versions.js";
import { finishJob } from "./finish-job.js";
import { formFields } from "./form-fields.js";
import { sampleSite } from "./sample-site.js";

const WALL = readFileSync(new URL("../fixtures/server/wall.yaml", import.meta.url), "utf8");
const COURSE = "/courses/heat";
const QUIZ = `${COURSE}/assignments/quiz`;

/** The quiz's stored question has a text that today's loader refuses. */
async function brokenSite(hash: string, text: string, keepsOutline: boolean) {
  const site = await sampleSite();
  const { db } = site;
  const quiz = await site.publishYaml("quiz", "title: Quiz\nquestions: [wall]");
  const issued = quiz.slots[0].from[0].hash;
  const row = await db
    .selectFrom("questionVersion")
    .selectAll()
    .where("hash", "=", issued)
    .executeTakeFirstOrThrow();
  const outline = keepsOutline ? row.outline : null;
  await db
    .insertInto("questionVersion")
    .values({ ...row, hash, text, outline })
    .execute();
  await db.updateTable("variant").set({ hash }).where("hash", "=", issued).execute();
  for (const { id, slots } of await db.selectFrom("assignment").selectAll().execute())
    await db
      .updateTable("assignment")
      .set({ slots: slots.replaceAll(issued, hash) })
      .where("id", "=", id)
      .execute();
  return { ...site, client: await site.as("instructor") };
}

test.each([
  ["an unknown key", `${WALL}\nretired_key: 1\n`, true],
  ["an unknown key and no outline", `${WALL}\nretired_key: 2\n`, false],
  ["broken YAML", `${WALL}\nnotes: *nowhere\n`, true],
])(
  "a stored question with %s spoils no page, and a regrade replaces it",
  async (_, text, keepsOutline) => {
    const hash = versionHash({ id: "wall", file: "wall.yaml", text });
    const { client, course } = await brokenSite(hash, text, keepsOutline);
    const pages = {
      [`${COURSE}/questions`]: "No longer loads",
      [`${COURSE}/questions/view?id=wall`]: /Error.*(unknown key|alias)/,
      [`${COURSE}/questions/download?id=wall`]: "title:",
      [`${COURSE}/questions/edit?id=wall`]: "title:",
      [`${COURSE}/new-assignment?question=wall`]: "no longer loads",
      [`${COURSE}/overview`]: "Quiz",
      [`${COURSE}/gradebook`]: "Quiz",
      [`${COURSE}/students/s1/quiz`]: "Quiz",
      [QUIZ]: "Quiz",
      [`${QUIZ}/edit`]: "no longer loads",
      [`${QUIZ}/statistics`]: "Quiz",
      [`${QUIZ}/regrade`]: "No longer loads",
    };
    for (const [path, words] of Object.entries(pages)) {
      const { status, text } = await client.get(path);
      expect.soft([status, text], path).toEqual([200, expect.stringMatching(words)]);
    }

    const form = formFields((await client.get(`${QUIZ}/edit`)).html, "/edit");
    await finishJob(
      client,
      client.post(`${QUIZ}/edit`, { ...form, title: "Renamed", command: "publish" }),
    );
    expect((await getAssignment(course, "quiz")).title).toBe("Renamed");

    const editor = formFields(
      (await client.get(`${COURSE}/questions/edit?id=wall`)).html,
      "/questions/edit",
    );
    const mended = `${WALL}\n# Mended.\n`;
    expect(
      (await client.post(`${COURSE}/questions/save`, { ...editor, text: mended })).status,
    ).toBe(303);
    const preview = await finishJob(client, client.post(`${QUIZ}/regrade`, { question: "wall" }));
    const action = /action="([^"]*regrade\/preview[^"]*)"/
      .exec(preview.html)![1]
      .replace("&#x3D;", "=");
    await finishJob(client, client.post(action, { falls: "no", reason: "Mended" }));
    expect((await client.get(`${QUIZ}/regrade`)).text).not.toContain("No longer loads");
  },
);
