// Loaded into a command by --import. It reports each write to the database on standard error, and
// kills the process just after the write whose number is DIE_AT_WRITE.
import { writeSync } from "node:fs";
import process from "node:process";
import pg from "pg";
import { openConnection } from "../../dist/src/store/sqlite-connection.js";

let writes = 0;

function executed(text) {
  const statement = /^(insert into|update|delete from|truncate) "\w+"/.exec(text)?.[0];
  if (!statement) return;
  writeSync(2, `write ${++writes}: ${statement}\n`);
  if (writes === Number(process.env.DIE_AT_WRITE)) process.kill(process.pid, "SIGKILL");
}

const statement = Object.getPrototypeOf(openConnection(":memory:").prepare("select 1"));
for (const name of ["run", "all"]) {
  const original = statement[name];
  statement[name] = function (...values) {
    const result = original.apply(this, values);
    executed(this.sourceSQL);
    return result;
  };
}

const { query } = pg.Client.prototype;
pg.Client.prototype.query = async function (text, values) {
  const result = await query.call(this, text, values);
  executed(text.text ?? text);
  return result;
};
