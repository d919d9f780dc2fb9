// Parses a sheet of responses and inserts its cells, as durably as Gradeflux does.
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { openConnection } from "../../../dist/src/store/sqlite-connection.js";

const [sheet, file] = process.argv.slice(2);
const [header, ...rows] = parse(readFileSync(sheet));
const db = openConnection(file);
db.exec("pragma journal_mode = WAL");
db.exec("pragma synchronous = FULL");
db.exec("create table cell (student text, part text, typed text)");
const insert = db.prepare("insert into cell values (?, ?, ?)");
db.exec("begin");
for (const row of rows) {
  for (let column = 2; column < row.length; column += 1) {
    insert.run(row[0], header[column], row[column]);
  }
}
db.exec("commit");
db.close();
