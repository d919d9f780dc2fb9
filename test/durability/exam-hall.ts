import { join } from "node:path";
import { expect } from "vitest";
import { publish } from "../../src/course/assignments/publish.js";
import { createCourse } from "../../src/course/course.js";
import { issueCodes } from "../../src/course/people/access/codes.js";
import { terminal } from "../cli/run.js";
import { act, draft, roster } from "../course/sample-course.js";
import { Client } from "../server/client.js";
import { freshFolder, freshLocation, openForTest } from "../store/fresh-database.js";

export const ANSWERS = "/api/v1/assignments/hw/answers";

/** A terminal whose commands use an empty database. */
export async function emptyPlace(engine: string) {
  const cwd = freshFolder();
  const location =
    engine === "SQLite" ? { folder: join(cwd, "gradeflux-data") } : await freshLocation(engine);
  /** Left open, a test's connection would spare a killed server the work of recovering. */
  const inspect = async (read) => {
    const db = await openForTest(location);
    return read(db).finally(() => db.destroy());
  };
  return { ...terminal(cwd, { DATABASE_URL: location.url ?? "" }), location, inspect };
}

/** A class with the homework "hw", whose one question has the answer 1150 W. */
export async function examHall(engine: string, { rules = "", students = 8 } = {}) {
  const place = await emptyPlace(engine);
  const codes: string[] = await place.inspect(async (db) => {
    const course = await createCourse(db, { slug: "heat" }, act.now);
    const ids = Array.from({ length: students }, (_, n) => `s${n + 1}`);
    await publish(course, draft(`questions: [fixed]\n${rules}`), act, { roster: roster(...ids) });
    return (await issueCodes(course, act)).map(({ code }) => code);
  });

  /** Each answer is a number of its own, which is also its Idempotency-Key. */
  const submit = (url: string, answer: number, code = codes[0]) =>
    new Client(url, { authorization: `Bearer ${code}` }).postJson(
      ANSWERS,
      { question: 1, answers: { a: String(answer) } },
      { "idempotency-key": String(answer) },
    );
  return { ...place, codes, submit, stored: () => place.inspect(storedAnswers) };
}

export async function storedAnswers(db): Promise<number[]> {
  const rows = await db
    .selectFrom("submission")
    .select("typed")
    .where("source", "=", "online")
    .execute();
  return inOrder(rows.map(({ typed }) => Number(JSON.parse(typed).a)));
}

export function inOrder(answers: number[]) {
  return answers.toSorted((a, b) => a - b);
}

/** The whole class answers wrongly without pause. Who gets no reply sends the same again in the next rush. */
export function crowd({ codes, submit }: Awaited<ReturnType<typeof examHall>>) {
  const acknowledged: number[] = [];
  const unanswered = new Map<string, number>();
  let last = 0;

  async function answerUntil(url: string, code: string, isOver: () => boolean) {
    do {
      const answer = unanswered.get(code) ?? --last;
      unanswered.set(code, answer);
      const reply = await submit(url, answer, code).catch(() => undefined);
      if (!reply) return;
      expect(reply.status).toBe(200);
      unanswered.delete(code);
      acknowledged.push(answer);
    } while (!isOver());
  }

  /** Until `isOver`, which is asked after each reply, or until the server is gone. */
  const rush = (url: string, isOver: () => boolean) =>
    Promise.all(codes.map((code) => answerUntil(url, code, isOver)));

  /** Keeps the rush up for as long as `work` takes. */
  async function during<T>(url: string, work: () => Promise<T>) {
    let isOver = false;
    const [result] = await Promise.all([
      work().finally(() => (isOver = true)),
      rush(url, () => isOver),
    ]);
    return result;
  }
  return { acknowledged, unanswered, rush, during };
}
