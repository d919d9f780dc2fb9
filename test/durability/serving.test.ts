import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { openConnection } from "../../src/store/sqlite-connection.js";
import { sqliteFile } from "../../src/store/open.js";
import { source } from "../course/sample-course.js";
import { Client } from "../server/client.js";
import { engines } from "../store/fresh-database.js";
import { sweep, sweepsInFull } from "../sweep.js";
import { ANSWERS, crowd, emptyPlace, examHall, inOrder, storedAnswers } from "./exam-hall.js";

/** Resolves once the server has the request in hand, with the function that sends its body. */
async function beginAnswer(url: string, code: string) {
  const headers = { authorization: `Bearer ${code}`, "content-type": "application/json" };
  const held = request(url + ANSWERS, {
    method: "POST",
    headers: { ...headers, expect: "100-continue" },
  });
  await once(held, "continue");
  return async (answer: number) => {
    held.end(JSON.stringify({ question: 1, answers: { a: String(answer) } }));
    return (await once(held, "response"))[0].resume().statusCode;
  };
}

describe.each(engines)("on %s", { timeout: 300_000 }, (engine) => {
  test("after SIGKILL under load, again and again, each acknowledged answer is there once", async () => {
    const hall = await examHall(engine);
    const { rush, acknowledged, unanswered } = crowd(hall);
    for (const replies of sweep([1, 40, 7, 23], 2)) {
      const { url, kill, ended } = await hall.serve();
      const enough = acknowledged.length + replies;
      await rush(url, () => {
        if (acknowledged.length >= enough) void kill("SIGKILL");
        return false;
      });
      expect([(await ended).signal, unanswered.size]).toEqual(["SIGKILL", hall.codes.length]);
    }
    // Those who had no reply try again, whether or not their answer was saved.
    await rush((await hall.serve()).url, () => true);
    expect(unanswered.size).toBe(0);
    expect(await hall.stored()).toEqual(inOrder(acknowledged));
  });

  test("SIGTERM finishes the request in hand, and takes no new one", async () => {
    const hall = await examHall(engine);
    const server = await hall.serve();
    const finish = await beginAnswer(server.url, hall.codes[0]);
    const stopped = server.kill("SIGTERM");
    await server.says("stderr", /"stopping"/);
    await expect(hall.submit(server.url, 2)).rejects.toThrow("fetch failed");
    expect(await finish(1)).toBe(200);
    expect(await stopped).toMatchObject({ status: 0 });
    expect(await hall.stored()).toEqual([1]);
  });

  test.runIf(sweepsInFull)(
    "the command line publishes, grades and regrades while a class is answering",
    async () => {
      const hall = await examHall(engine);
      const { during, acknowledged, unanswered } = crowd(hall);
      hall.write("fixed.yaml", source("fixed", (text) => text.replace("V * I", "2 * V * I")).text);
      for (const name of ["hw", "quiz"])
        hall.write(`${name}.yaml`, "title: T\nquestions: [./fixed.yaml]");
      hall.write("answers.csv", "student_id,1a\ns1,2300\n");
      await during((await hall.serve()).url, async () => {
        for (const line of [
          "publish quiz.yaml",
          "grade quiz.yaml answers.csv --out marked",
          "regrade hw.yaml --apply",
        ]) {
          expect(await hall.start(line).ended).toMatchObject({ status: 0 });
        }
      });
      expect(unanswered.size).toBe(0);
      expect(await hall.stored()).toEqual(inOrder(acknowledged));
      expect(hall.read("marked/grades.csv")).toContain("s1,Student s1,1,1");
    },
  );

  test.runIf(sweepsInFull)(
    "a backup under load holds all that was acknowledged before it, and the same grades",
    async () => {
      const hall = await examHall(engine);
      const { url } = await hall.serve();
      const { during, rush, acknowledged } = crowd(hall);
      await hall.submit(url, 1150.5);
      await rush(url, () => acknowledged.length > 20);
      const before = [...acknowledged];
      const gradebook = "gradebook --format csv --out grades.csv";
      const backup = await during(url, () => hall.start("backup course.backup").ended);
      expect(backup.status).toBe(0);
      expect(acknowledged.length).toBeGreaterThan(before.length);

      const elsewhere = await emptyPlace(engines.at(-1)!);
      expect(elsewhere.run("restore", join(hall.cwd, "course.backup")).status).toBe(0);
      const restored = await elsewhere.inspect(storedAnswers);
      expect(restored).toEqual(expect.arrayContaining(before));
      expect(await hall.stored()).toEqual(expect.arrayContaining(restored));
      for (const place of [hall, elsewhere]) place.run(gradebook);
      expect(elsewhere.read("grades.csv")).toBe(hall.read("grades.csv"));
      expect(elsewhere.read("grades.csv")).toMatch(/^s1,.*,1\b/m);
      expect((await hall.submit((await elsewhere.serve()).url, 0.5)).status).toBe(200);
    },
  );
});

test("while another process holds the SQLite file, pages are served and answers keep their time", async () => {
  const hall = await examHall("SQLite");
  const { url } = await hall.serve();
  const importer = openConnection(sqliteFile(hall.location.folder));
  importer.exec("begin immediate");

  const finish = await beginAnswer(url, hall.codes[0]);
  const waiting = finish(1);
  const reader = new Client(url, { authorization: `Bearer ${hall.codes[1]}` });
  for (let pages = 0; pages < 3; pages++) {
    expect((await reader.get("/api/v1/assignments/hw")).status).toBe(200);
  }
  const released = Date.now();
  importer.exec("commit");
  expect(await waiting).toBe(200);
  const { submittedAt } = importer.prepare("select submittedAt from submission").get();
  expect(submittedAt).toBeLessThanOrEqual(released);
  importer.close();
});
