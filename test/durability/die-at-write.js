// Loaded into a command by --import. It reports each write to the database on standard error, and
// kills the process just after the write whose number is DIE_AT_WRITE.
import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";
import pg from "pg";
import { sqliteBinding } from "../../dist/src/store/sqlite-connection.js";

let writes = 0;

function executed(text) {
  const statement = /^(insert into|update|delete from|truncate) "\w+"/.exec(text)?.[0];
  if (!statement) return;
  writeSync(2, `write ${++writes}: ${statement}\n`);
  if (writes === Number(process.env.DIE_AT_WRITE)) process.kill(process.pid, "SIGKILL");
}

// The binding's methods cannot be replaced on their prototype, so each new statement gets its own.
const spied = (connection) => {
  const { prepare } = Object.getPrototypeOf(connection);
  const value = (text) => {
    const statement = prepare.call(connection, text);
    for (const name of ["run", "all"]) {
      const original = statement[name].bind(statement);
      const value = (...values) => {
        const result = original(...values);
        executed(text);
        return result;
      };
      Object.defineProperty(statement, name, { value });
    }
    return statement;
  };
  return Object.defineProperty(connection, "prepare", { value });
};
const binding = sqliteBinding();
const original = binding.DatabaseSync;
function DatabaseSync(...options) {
  return spied(new original(...options));
}
const loaded = Object.values(createRequire(import.meta.url).cache);
const vendored = loaded.find(({ exports }) => exports === binding);
if (vendored) vendored.exports = { DatabaseSync };
else binding.DatabaseSync = DatabaseSync;

const { query } = pg.Client.prototype;
pg.Client.prototype.query = async function (text, values) {
  const result = await query.call(this, text, values);
  executed(text.text ?? text);
  return result;
};
