// Real processes on one database. No test here measures time: each asks only what finishes first.
import { describe, expect, test } from "vitest";
import { importResponses } from "../../src/course/hand-ins/sheets/import-responses.js";
import { packagePath } from "../../src/package-path.js";
import { act, sampleCourse, source } from "../course/sample-course.js";
import { examHall } from "../durability/exam-hall.js";
import { Client } from "../server/client.js";
import { engines, freshLocation, openForTest } from "../store/fresh-database.js";
import { sweep } from "../sweep.js";

/** Stops a command for good in the middle of its slow work, so that whatever it has locked stays locked. */
const STALL = `--import ${packagePath("test/laws/stall.js")}`;
const CLASS = `student_id,name\n${Array.from({ length: 40 }, (_, n) => `n${n},Student ${n}`).join("\n")}`;

describe.each(engines)("staff work blocks no student, on %s", (engine) => {
  test.each(
    sweep(
      [
        ["enrolling a class", "publish other.yaml --roster class.csv", "", 60],
        ["a regrade", "regrade hw.yaml --apply", "", 4],
        ["adding a question", "publish hw.yaml", ", ./wall.yaml", 4],
      ],
      1,
    ),
  )(
    "a student starts and saves while %s is being worked out",
    async (_, command, added, variants) => {
      const hall = await examHall(engine, { rules: "time_limit: 60" });
      hall.write("class.csv", CLASS);
      hall.write("fixed.yaml", source("fixed").text.replace("V * I", "2 * V * I"));
      hall.write("wall.yaml", source("wall").text);
      hall.write("hw.yaml", `title: Sample\nquestions: [./fixed.yaml${added}]\ntime_limit: 60`);
      hall.write("other.yaml", "title: Other\nquestions: [./wall.yaml]");

      const { url } = await hall.serve();
      const env = { NODE_OPTIONS: STALL, STALL_AT: String(variants) };
      await hall.start(command, { env }).says("stderr", /stalled/);

      const student = new Client(url, { authorization: `Bearer ${hall.codes[0]}` });
      expect((await student.postJson("/api/v1/assignments/hw/start", {})).status).toBe(200);
      expect((await hall.submit(url, 1150)).json.score).toBe(1);
    },
  );

  test("a sheet is marked before the transaction that records it", async () => {
    const location = await freshLocation(engine);
    const { course, assignment } = await sampleCourse(await openForTest(location));
    const seen = [];
    const db = new Proxy(course.db, {
      get: (target, name) =>
        name === "transaction"
          ? () => (seen.push("transaction"), target.transaction())
          : (target[name]?.bind?.(target) ?? target[name]),
    });
    const upload = { file: "sheet.csv", bytes: Buffer.from("student_id,1a\ns1,1\ns2,2") };
    await importResponses(
      { ...course, db },
      assignment,
      upload,
      { onProgress: () => seen.push("marked") },
      act,
    );
    expect(seen).toEqual(["marked", "marked", "transaction"]);
  });
});
