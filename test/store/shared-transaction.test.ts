import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { inSharedTransaction } from "../../src/store/shared-transaction.js";
import { engines, freshLocation, openForTest } from "./fresh-database.js";

async function notebook(engine: string) {
  const location = await freshLocation(engine);
  const [db, other] = [await openForTest(location), await openForTest(location)];
  await sql`create table note (word text)`.execute(db);
  const write = (word: string, then = () => word) =>
    inSharedTransaction(db, async (db) => {
      await sql`insert into note values (${word})`.execute(db);
      return then();
    });
  const committed = async () => {
    const { rows } = await sql`select word from note order by word`.execute(other);
    return rows.map(({ word }) => word);
  };
  return { write, committed };
}

function failWith(error: Error) {
  return () => {
    throw error;
  };
}

describe.each(engines)("work that arrives together on %s", (engine) => {
  test("is committed before any of it resolves, each with its own result", async () => {
    const { write, committed } = await notebook(engine);
    const check = async (word: string) => {
      expect(await write(word)).toBe(word);
      expect(await committed()).toContain(word);
    };
    await Promise.all(["a", "b", "c"].map(check));
  });

  test("is kept when a neighbour fails, which alone is undone", async () => {
    const { write, committed } = await notebook(engine);
    const reason = new Error("refused");
    const outcomes = await Promise.allSettled([
      write("a"),
      write("b", failWith(reason)),
      write("c"),
    ]);
    expect(outcomes.map((each) => each.value ?? each.reason)).toEqual(["a", reason, "c"]);
    expect(await committed()).toEqual(["a", "c"]);
  });
});

test("a full disk refuses all that shared the transaction, and later work is saved", async () => {
  const { write, committed } = await notebook("SQLite");
  const reason = Object.assign(new Error("database or disk is full"), { errcode: 13 });
  const outcomes = await Promise.allSettled([write("a"), write("b", failWith(reason)), write("c")]);
  expect(outcomes.map((each) => each.reason)).toEqual([reason, reason, reason]);
  await write("d");
  expect(await committed()).toEqual(["d"]);
});
